package org.kineticising.formats.file;

import org.kineticising.steps.layout.PatternOptions;

/**
 * What a format of levels needs of the reader's options.
 *
 * @param part the variable or platform to read, or empty text
 */
public record SeriesSettings(PatternOptions series, String part, double neuropil, boolean allRegions, Strand strand) {}

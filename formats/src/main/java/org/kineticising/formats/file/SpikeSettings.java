package org.kineticising.formats.file;

import java.util.Optional;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;

/**
 * What a format of spikes needs of the reader's options.
 *
 * @param part the variable or table to read, or empty text
 * @param cut whether to cut the recording to its intervals, or empty to decide from the spikes
 */
public record SpikeSettings(SpikeOptions spikes, String part, Optional<Boolean> cut, PatternOptions.UnitsAs unitsAs) {}

package org.kineticising.formats;

import org.kineticising.steps.table.Table;

/**
 * What a reader gives.
 *
 * @param data the spikes or the series, which any step takes without reading them again
 * @param unitInfo what the file says of each unit, those left out included
 * @param account one line on how the input was understood
 */
public record Recording(Table data, Table unitInfo, String account) {}

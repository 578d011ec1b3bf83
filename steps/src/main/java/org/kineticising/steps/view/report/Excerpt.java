package org.kineticising.steps.view.report;

import java.util.Map;

/**
 * What a report takes from a recording for one network: a view of the whole, and the evidence for some pairs.
 *
 * @param overview shared by the wells of a plate
 * @param evidence by the edges' positions
 */
record Excerpt(Overview overview, Map<Integer, LagCounts> evidence) {}

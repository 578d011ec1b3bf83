package org.kineticising.engine.scan;

import org.kineticising.engine.spikes.SpikeTrains;

/** Spikes with their true connections, {@code weights[source][target]}. */
record Recording(SpikeTrains spikes, double[][] weights) {}

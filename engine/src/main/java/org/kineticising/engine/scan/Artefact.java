package org.kineticising.engine.scan;

/** What spike sorting has done to a pair of units. The lags that it touches are left out of the pair's test. */
public enum Artefact {
    NONE,
    /** A gap on one or both sides of lag 0, where spikes that overlap on one electrode were lost. */
    SHADOW,
    /** The units share an electrode with spikes that were counted twice, so their overlaps are sorted wrongly too. */
    OVERLAP,
    /** A needle near lag 0 that is too narrow and early for a synapse: some spikes went to both units. */
    COUNTED_TWICE,
    /** Most spikes of each unit are the other's too. */
    SAME_CELL,
    /** One of the two is a second copy of a third unit, which has the connections. The pair is not tested. */
    COPY,
    /**
     * One unit follows the other as exactly and indifferently as a second electrode on its axon would. No lag is left
     * out, so the pair may be called.
     *
     * @since 0.3.0
     */
    AXON,
    /**
     * The units share a refractory period, and one follows the other as the later spikes of a burst do. No lag is left
     * out, so the pair may be called.
     *
     * @since 0.3.0
     */
    SPLIT_CELL
}

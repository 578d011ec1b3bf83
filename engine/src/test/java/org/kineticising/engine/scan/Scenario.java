package org.kineticising.engine.scan;

/** A kind of recording, of which each seed gives another. */
interface Scenario {
    Recording simulate(long seed);
}

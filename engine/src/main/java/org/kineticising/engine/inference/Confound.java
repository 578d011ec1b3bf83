package org.kineticising.engine.inference;

/** A cause of correlation that is no coupling. */
public enum Confound {
    /** Fields that change slowly, or from trial to trial. */
    DRIFT,
    /** A unit that remembers more than one step of its own past. */
    SLOW_STATE,
    /** An unrecorded input to many units. */
    SHARED_DRIVE
}

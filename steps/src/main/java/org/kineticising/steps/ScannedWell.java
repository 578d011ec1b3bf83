package org.kineticising.steps;

import java.util.stream.Stream;
import org.kineticising.engine.scan.Artefact;
import org.kineticising.engine.scan.DelayedCoupling;
import org.kineticising.engine.scan.ScanResult;

/** A well, and what the scan found in it. */
record ScannedWell(ScanWell well, ScanResult result) {
    /** The pairs with this artefact, each in one of its two directions. */
    Stream<DelayedCoupling> pairs(Artefact artefact) {
        return result.couplings().stream().filter(pair -> pair.artefact() == artefact && pair.source() < pair.target());
    }

    /** An artefact's name in tables. */
    static String word(Artefact artefact) {
        return switch (artefact) {
            case NONE -> "";
            case SHADOW -> "sorting shadow";
            case OVERLAP -> "overlapping spikes";
            case COUNTED_TWICE -> "spikes counted twice";
            case SAME_CELL -> "same cell";
            case COPY -> "copy of another unit";
        };
    }
}

package org.kineticising.steps;

import java.util.stream.LongStream;
import org.kineticising.steps.run.BadInputException;

/** The rule that work across trials needs trials to work across. */
final class Repeats {
    static final String ADVICE = "No time occurs in more than one trial here: name the trial column with"
            + " --trial-column, and let the time start afresh in each trial or use --row-order.";

    private Repeats() {}

    static void require(LongStream trialsPerTime, String flag) {
        if (trialsPerTime.allMatch(trials -> trials < 2)) {
            throw new BadInputException("%s needs at least 2 trials. %s", flag, ADVICE);
        }
    }
}

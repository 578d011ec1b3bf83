package org.kineticising.steps.method.infer;

import java.util.stream.LongStream;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Phrase;

/** The rule that work across trials needs trials to work across. */
public final class Repeats {
    public static final Phrase ADVICE = Phrase.of(
            "No time occurs in more than one trial here: name the trial column with %s, and let the time start"
                    + " afresh in each trial or use %s.",
            PatternOptions.TRIAL_COLUMN, PatternOptions.ROW_ORDER);

    private Repeats() {}

    public static void require(LongStream trialsPerTime, Key option) {
        if (trialsPerTime.allMatch(trials -> trials < 2)) {
            throw new BadInputException("%s needs at least 2 trials. %s", option, ADVICE);
        }
    }
}

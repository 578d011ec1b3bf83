package org.kineticising.steps.method.infer;

import java.util.Arrays;
import org.kineticising.engine.inference.InferenceException;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;

/** Says why an inference failed, in the user's names and with the way out. */
public record InferenceErrors(Evidence evidence, InferSettings options, int slice) {

    public BadInputException explain(InferenceException failure) {
        String when = options.timing() == InferSettings.Timing.PER_TIME
                ? evidence.times().phrase(slice)
                : "";
        if (failure instanceof InferenceException.Singular singular) {
            return new BadInputException(
                    "The correlation matrix C is singular%s: %s follows exactly from other units, so their"
                            + " effects cannot be told apart. Remove that unit, record for longer, or use %s.",
                    when, name(singular.unit()), Keys.SHRINKAGE.is("auto"));
        }
        if (failure instanceof InferenceException.UpdatesTooRare rare) {
            return new BadInputException(
                    "%s changes more%s than an %s of %s allows. Raise it.",
                    name(rare.unit()), when, Keys.UPDATE_PROBABILITY, options.updateProbability());
        }
        return tooFew(((InferenceException.TooFewTransitions) failure).needed());
    }

    private BadInputException tooFew(long needed) {
        String units = Words.count(evidence.units().size(), "unit");
        boolean single = Arrays.stream(evidence.transitions()).allMatch(count -> count < 2);
        Phrase advice = options.timing() != InferSettings.Timing.POOLED && single
                ? Repeats.ADVICE
                : Phrase.of("Record more, select fewer units, or use %s.", Keys.SHRINKAGE.is("auto"));
        return switch (options.timing()) {
            case POOLED ->
                new BadInputException(
                        "Too few transitions: the data have %,d, and a network of %s needs at least %,d. %s",
                        evidence.transitions()[0], units, needed, advice);
            case PER_TIME ->
                new BadInputException(
                        "Too few trials%s: that step has %,d, and a network of %s needs at least %,d trials. %s",
                        evidence.times().phrase(slice), evidence.transitions()[slice], units, needed, advice);
            case STIMULUS_LOCKED ->
                new BadInputException(
                        "Too few trials: a network of %s with fields at %s needs at least %,d transitions, and"
                                + " the data have"
                                + " %,d. %s",
                        units,
                        Words.count(evidence.times().count(), "time"),
                        needed,
                        Arrays.stream(evidence.transitions()).sum(),
                        advice);
        };
    }

    private String name(int unit) {
        return Words.quote(evidence.units().get(unit));
    }
}

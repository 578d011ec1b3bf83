package org.kineticising.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.method.infer.Repeats;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Naming;
import org.kineticising.steps.run.Phrase;

class NamingTest {
    private static final Naming TITLES = new Naming() {
        @Override
        public String of(Key key) {
            return "'" + key.words() + "'";
        }

        @Override
        public String of(Key key, String value) {
            return "'" + key.words() + ": " + value + "'";
        }
    };

    @Test
    void aLimitIsWordedForEachHost() {
        Infer.Options options = new Infer.Options();
        options.maxQ = 2;
        BadInputException fault = catchThrowableOfType(BadInputException.class, () -> Infer.OPTIONS.check(options));
        assertThat(fault).hasMessage("--max-q must be above 0 and at most 1, not 2.");
        assertThat(fault.message(TITLES)).isEqualTo("'Max q' must be above 0 and at most 1, not 2.");
    }

    @Test
    void aUsersTextStaysEvenIfItLooksLikeAFlagOrAFormat() {
        BadInputException fault = catchThrowableOfType(BadInputException.class, () -> Infer.METHOD.parse("--top %s"));
        assertThat(fault.message(TITLES)).startsWith("'Method': \"--top %s\" is not one of");
    }

    @Test
    void optionsInsideAdviceAreWordedToo() {
        List<String> warnings = new ArrayList<>();
        new Context(Work.onThreads(1), warnings::add, TITLES)
                .part(0, 1, "Testing")
                .warn("%s", Phrase.join(" ", List.of(Repeats.ADVICE, Infer.SHRINKAGE.is("auto"))));
        assertThat(warnings.get(0))
                .contains("'Trial column'", "'Row order'", "'Shrinkage: auto'")
                .doesNotContain("--");
    }
}

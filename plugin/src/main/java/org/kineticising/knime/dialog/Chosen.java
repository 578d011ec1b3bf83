package org.kineticising.knime.dialog;

import java.util.Arrays;
import org.kineticising.steps.run.Spelling;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;

/** Marks a drop-down list, and holds while one of some choices is selected in it. */
public abstract class Chosen implements ParameterReference<String>, EffectPredicateProvider {
    private final Enum<?>[] choices;

    protected Chosen(Enum<?>... choices) {
        this.choices = choices.clone();
    }

    /** The class that marks the list, if it is another. A field takes only one mark. */
    protected Class<? extends Chosen> list() {
        return getClass();
    }

    public final boolean includes(Enum<?> choice) {
        return Arrays.asList(choices).contains(choice);
    }

    @Override
    public final EffectPredicate init(PredicateInitializer dialog) {
        return Arrays.stream(choices)
                .map(choice -> dialog.getString(list()).isEqualTo(Spelling.of(choice)))
                .reduce(EffectPredicate::or)
                .orElseThrow();
    }
}

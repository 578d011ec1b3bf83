package org.kineticising.knime.dialog;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;

/** The headings of the dialogs. A node's own options come first, without one. */
public interface Sections {
    @Section(title = "Input table")
    interface Input {}

    @Section(title = "If the file is misread")
    @After(Input.class)
    @Advanced
    interface File {}

    @Section(title = "Columns of the network")
    @After(File.class)
    @Advanced
    interface Network {}

    /** For a network at an optional first port. */
    @Section(title = "Columns of the network")
    @After(Network.class)
    @Advanced
    @Effect(predicate = HasNetwork.class, type = EffectType.SHOW)
    interface GivenNetwork {}

    @Section(title = "Columns of the true network")
    @After(GivenNetwork.class)
    @Advanced
    interface Truth {}

    @Section(title = "If the recording is spikes")
    @After(Truth.class)
    @Advanced
    @Effect(predicate = HasRecording.class, type = EffectType.SHOW)
    interface Spikes {}

    @Section(title = "If the recording is levels or patterns")
    @After(Spikes.class)
    @Advanced
    @Effect(predicate = HasRecording.class, type = EffectType.SHOW)
    interface Series {}

    @Section(title = "Output")
    @After(Series.class)
    interface Output {}

    final class HasNetwork implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getConstant(input -> input.getInTableSpec(0).isPresent());
        }
    }

    final class HasRecording implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getConstant(input -> input.getInTableSpec(1).isPresent());
        }
    }
}

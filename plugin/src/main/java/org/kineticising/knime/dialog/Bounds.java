package org.kineticising.knime.dialog;

import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.Range;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;

/** Where the arrows of a number stop. The step checks again, since a flow variable passes the dialog by. */
public final class Bounds {
    private Bounds() {}

    /** The least that an option allows. */
    public abstract static class Least extends MinValidation {
        private final Range range;

        protected Least(Option<?, ?> option) {
            range = option.syntax().range();
        }

        @Override
        protected final double getMin() {
            return range.least();
        }
    }

    /** The most that an option allows. */
    public abstract static class Most extends MaxValidation {
        private final Range range;

        protected Most(Option<?, ?> option) {
            range = option.syntax().range();
        }

        @Override
        protected final double getMax() {
            return range.most();
        }
    }

    /** Zero or more. */
    public static class FromZero extends MinValidation {
        @Override
        protected double getMin() {
            return 0;
        }
    }

    /** More than zero. */
    public static final class AboveZero extends FromZero {
        @Override
        public boolean isExclusive() {
            return true;
        }
    }

    /** One or more. */
    public static final class FromOne extends MinValidation {
        @Override
        protected double getMin() {
            return 1;
        }
    }

    /** One or less. */
    public static final class ToOne extends MaxValidation {
        @Override
        protected double getMax() {
            return 1;
        }
    }
}

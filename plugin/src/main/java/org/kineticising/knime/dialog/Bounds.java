package org.kineticising.knime.dialog;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;

/** Where the arrows of a number stop. The step checks again, since a flow variable passes the dialog by. */
public final class Bounds {
    private Bounds() {}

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

package org.kineticising.knime.links;

import java.util.List;
import java.util.Optional;
import org.kineticising.knime.dialog.Bounds;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.dialog.Optionals;
import org.kineticising.knime.dialog.PatternLayout;
import org.kineticising.knime.dialog.Sections;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.Links;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Table;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;

@LoadDefaultsForAbsentFields
final class LinksParameters implements StepParameters {
    private static final Links.Options DEFAULTS = new Links.Options();

    @Widget(title = "Pixel size (microns)", description = """
            The width of a pixel, if the positions are in pixels. Otherwise it is what the file says, or else 1.
            """)
    @NumberInputWidget(minValidation = Bounds.AboveZero.class)
    @Effect(predicate = HasPositions.class, type = EffectType.SHOW)
    Optional<Double> pixelSize = Optionals.boxed(DEFAULTS.pixelSize);

    @Widget(title = "Skip pairs closer than (microns)", description = """
            Cells closer than this share light, and are not tested. 0 says that no cells share light.
            """)
    @NumberInputWidget(minValidation = Bounds.FromZero.class)
    double minDistance = DEFAULTS.minDistance;

    @Widget(title = "Scan order of the microscope", description = """
            How the microscope takes a frame. Most two-photon microscopes scan <i>towards larger y</i>, and a camera
            takes it <i>all at once</i>. If that is <i>unknown</i>, no link gets a direction.
            """)
    @ChoicesProvider(Orders.class)
    String scanOrder = Spelling.of(DEFAULTS.scanOrder);

    @Layout(Sections.Input.class)
    PatternLayout series = new PatternLayout();

    private Links.Options options() {
        Links.Options options = Controls.read(this, Links.OPTIONS);
        options.series = series.options();
        return options;
    }

    @Override
    public List<Output> preview(Inputs inputs) {
        return outputs(Links.preview(series(inputs), positions(inputs), events(inputs), options()));
    }

    @Override
    public List<Output> run(Inputs inputs, Context context) {
        return outputs(Links.run(series(inputs), positions(inputs), events(inputs), options(), context));
    }

    private static List<Output> outputs(Links.Result result) {
        return Output.tables(result.edges(), result.units(), result.components());
    }

    private static Table series(Inputs inputs) {
        return inputs.table(0, "the series table");
    }

    private static Optional<Table> positions(Inputs inputs) {
        return inputs.optional(1, "the table of positions");
    }

    private static Optional<Table> events(Inputs inputs) {
        return inputs.optional(2, "the log of events");
    }

    static final class HasPositions implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            // A reader's columns are not known until it has run, and until then it may still bring positions.
            return dialog.getConstant(input -> input.getInTableSpec(1).isPresent()
                    || input.getInTableSpec(0).isEmpty());
        }
    }

    static final class Orders extends Choices<Links.ScanOrder> {
        Orders() {
            super(Links.ScanOrder.class);
        }

        @Override
        protected String label(Links.ScanOrder choice) {
            return switch (choice) {
                case UNKNOWN -> "Unknown";
                case Y -> "Towards larger y";
                case X -> "Towards larger x";
                case NONE -> "All at once";
            };
        }
    }
}

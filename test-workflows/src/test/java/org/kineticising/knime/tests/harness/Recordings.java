package org.kineticising.knime.tests.harness;

import java.util.Random;

/** Small inputs with a known answer. */
public final class Recordings {
    public static final int STEPS = 400;

    private Recordings() {}

    /** Two spins at each step. The second copies the first one step later, four times in five. */
    public static int[][] spins() {
        var random = new Random(1);
        int[][] spins = new int[STEPS][2];
        for (int step = 0; step < STEPS; step++) {
            spins[step][0] = random.nextBoolean() ? 1 : -1;
            spins[step][1] = step == 0 ? 1 : spins[step - 1][0] * (random.nextInt(5) == 0 ? -1 : 1);
        }
        return spins;
    }

    /** Those spins, in two columns as {@link Sheet#withColumns} takes them. */
    public static Sheet patterns(String source, String target) {
        Sheet sheet = Sheet.withColumns(source, target);
        for (int[] step : spins()) {
            sheet.row(step[0], step[1]);
        }
        return sheet;
    }

    public static Sheet patterns() {
        return patterns("A:int", "B:int");
    }

    /** The same as spikes, in the middle of bins of 5 ms. */
    public static Sheet spikes() {
        Sheet sheet = Sheet.withColumns("unit", "time:double");
        int[][] spins = spins();
        for (int unit = 0; unit < 2; unit++) {
            for (int step = 0; step < STEPS; step++) {
                if (spins[step][unit] > 0) {
                    sheet.row(unit == 0 ? "A" : "B", (step + 0.5) * 0.005);
                }
            }
        }
        return sheet;
    }

    /** A minute of two calcium traces at 10 Hz, which jump together. */
    public static Sheet traces() {
        Sheet sheet = Sheet.withColumns("time:double", "A:double", "B:double");
        var random = new Random(1);
        double level = 0;
        for (int frame = 0; frame < 600; frame++) {
            level = 0.8 * level + (random.nextInt(10) == 0 ? 5 : 0);
            sheet.row(frame / 10.0, level + random.nextGaussian(), level + random.nextGaussian());
        }
        return sheet;
    }

    private static Sheet course() {
        return Sheet.withColumns("time:double", "A:double", "B:double")
                .row(0.0, 1.5, 2.5)
                .row(1.0, 3.5, 1.5)
                .row(2.0, 2.5, 4.5);
    }

    public static Sheet couplings() {
        return Sheet.withColumns("target", "field:double", "A:double", "B:double")
                .row("A", 0, 0, 0)
                .row("B", 0, 0.7, 0);
    }

    public static Sheet edges() {
        return Sheet.withColumns("source", "target", "coupling:double", "q:double")
                .row("A", "B", 0.7, 0.001)
                .row("B", "A", -0.02, 0.8);
    }

    /** Adds a node with its defaults, behind a suitable input. */
    public static WorkflowNode feeding(Workflow workflow, OurNode node) throws Exception {
        return switch (node) {
            case READ_SPIKES -> workflow.add(node).choose(spikes().write());
            case READ_SERIES -> workflow.add(node).choose(patterns().write());
            case GENERATE -> workflow.add(node);
            case EPOCHS ->
                workflow.add(spikes())
                        .then(node)
                        .input(
                                1,
                                workflow.add(Sheet.withColumns("start:double", "stop:double")
                                        .row(0.0, 1.0)),
                                0);
            case UNIT_GROUPS ->
                workflow.add(edges())
                        .then(node)
                        .input(
                                1,
                                workflow.add(Sheet.withColumns("unit", "area")
                                        .row("A", "V1")
                                        .row("B", "V2")
                                        .row("C", "V2")),
                                0);
            case GROUPS ->
                workflow.add(Sheet.withColumns("line", "rate:double")
                                .row("A", 1.0)
                                .row("B", 2.0))
                        .then(node)
                        .set("by", "line");
            case BIN, SCAN, ACTIVITY -> workflow.add(spikes()).then(node);
            case BINARIZE, CORRELATE, INFER, LEVELS -> workflow.add(patterns()).then(node);
            case REGULATORS ->
                workflow.add(course())
                        .then(node)
                        .set("minTargets", 1)
                        .input(
                                1,
                                workflow.add(Sheet.withColumns("source", "target")
                                        .row("A", "B")
                                        .row("B", "A")),
                                0);
            case LINKS -> workflow.add(traces()).then(node);
            case THRESHOLD, PLOT, SUMMARIZE, REPORT -> workflow.add(edges()).then(node);
            case CONTRAST -> {
                WorkflowNode infer = feeding(workflow, OurNode.INFER);
                yield infer.then(1, node).input(1, infer, 1);
            }
            case INTERVENE -> {
                WorkflowNode infer = feeding(workflow, OurNode.INFER);
                yield infer.then(1, node).input(1, infer, 2);
            }
            case FORWARD -> workflow.add(couplings()).then(node);
            case SCORE -> workflow.add(couplings()).then(node).input(1, workflow.add(patterns()), 0);
            case COMPARE -> workflow.add(edges()).then(node).input(1, workflow.add(couplings()), 0);
        };
    }
}

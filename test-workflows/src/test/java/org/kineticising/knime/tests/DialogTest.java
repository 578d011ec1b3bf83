package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.CORRELATE;
import static org.kineticising.knime.tests.harness.OurNode.GENERATE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kineticising.knime.tests.harness.Dialog;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.Recordings;
import org.kineticising.knime.tests.harness.SavedOptions;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.ConfigEntries;

class DialogTest extends NodeTests {
    @ParameterizedTest
    @CsvSource({
        "GENERATE, degree, topology, regular, dense",
        "BIN, spikes/samplingRate, spikes/timeUnit, samples, ms",
        "SCAN, spikes/unitColumn, spikes/layout, long, wide",
        "BINARIZE, threshold, rule, above, mean",
        "CORRELATE, patterns/timeColumn, patterns/unitsAs, auto, rows",
        "INFER, variance, method, tap, nmf",
        "INFER, sharedVariance, method, mf, ml",
        "THRESHOLD, fdr, rule, fdr, top",
        "THRESHOLD, minAbs, rule, min-abs, fdr",
        "THRESHOLD, top, rule, top, min-abs"
    })
    void anOptionAppearsOnlyWhenItApplies(OurNode kind, String option, String list, String applies, String other)
            throws Exception {
        WorkflowNode node = Recordings.feeding(workflow, kind);
        assertThat(Dialog.open(node.set(list, applies)).shows(option)).isTrue();
        assertThat(Dialog.open(node.set(list, other)).shows(option)).isFalse();
    }

    @Test
    void givenCouplingsHideTheRandomNetwork() throws Exception {
        assertThat(Dialog.open(workflow.add(GENERATE)).shows("beta")).isTrue();
        Dialog dialog = Dialog.open(feed(Recordings.couplings(), GENERATE).set("topology", "regular"));
        assertThat(List.of("units", "beta", "topology", "degree", "noFields")).noneMatch(dialog::shows);
        assertThat(dialog.shows("network/targetColumn")).isTrue();
    }

    @Test
    void anEdgesColumnsComeInTheOrderInWhichItIsRead() throws Exception {
        assertThat(Dialog.open(workflow.add(OurNode.THRESHOLD)).controls())
                .map(control -> control.get("scope").asText().replaceFirst(".*/", ""))
                .containsSequence("sourceColumn", "targetColumn", "couplingColumn", "fieldColumn");
    }

    @Test
    void correlationsHideTheLayoutOfPatterns() throws Exception {
        assertThat(Dialog.open(feed(Recordings.patterns(), INFER)).shows("patterns/rowOrder"))
                .isTrue();
        Dialog dialog = Dialog.open(feed(Recordings.patterns(), CORRELATE).then(INFER));
        assertThat(List.of("patterns/rowOrder", "patterns/timeColumn")).noneMatch(dialog::shows);
    }

    @Test
    void cutEpochsShowsTheColumnsOfItsKindOfRecording() throws Exception {
        WorkflowNode cut = feed(Recordings.spikes(), OurNode.EPOCHS);
        List<String> both = List.of("spikes/timeUnit", "series/rowOrder");
        assertThat(both).filteredOn(Dialog.open(cut)::shows).containsExactly("spikes/timeUnit");
        assertThat(both)
                .filteredOn(Dialog.open(cut.set("kind", "series"))::shows)
                .containsExactly("series/rowOrder");
        assertThat(both)
                .filteredOn(Dialog.open(feed(Recordings.patterns(), OurNode.EPOCHS))::shows)
                .containsExactly("series/rowOrder");
    }

    @Test
    void thePixelSizeIsAskedOnlyWithPositions() throws Exception {
        WorkflowNode links = feed(Recordings.patterns(), OurNode.LINKS);
        assertThat(Dialog.open(links).shows("pixelSize")).isFalse();
        links.input(1, workflow.add(Sheet.withColumns("unit:string", "x:double", "y:double")), 0);
        assertThat(Dialog.open(links).shows("pixelSize")).isTrue();
    }

    @Test
    void aHiddenTickDoesNotStopTheNode() throws Exception {
        WorkflowNode infer = feed(Recordings.patterns(), INFER).set("sharedVariance", true, "method", "nmf");
        assertThat(infer.sheet(2).texts("method")).containsOnly("nmf");
    }

    @Test
    void listsOfferTheInputsColumnsAndTheCommandLinesChoices() throws Exception {
        Dialog dialog = Dialog.open(feed(Recordings.patterns(), INFER));
        assertThat(dialog.choices("method")).containsExactly("auto", "mf", "tap", "nmf", "ml");
        assertThat(dialog.choices("patterns/timeColumn")).containsExactly("<usual>", "A", "B");
        assertThat(dialog.choices("patterns/ignoreColumns")).containsExactly("A", "B");
    }

    @Test
    void aPickerNamesTheColumnThatWasFound() throws Exception {
        Dialog dialog = Dialog.open(feed(Sheet.withColumns("cluster_id:int", "Time (ms):double"), BIN));
        assertThat(dialog.labels("spikes/unitColumn")).startsWith("Automatic: cluster_id");
        assertThat(dialog.labels("spikes/timeColumn")).startsWith("Automatic: Time (ms)");
        assertThat(dialog.labels("spikes/trialColumn")).startsWith("Automatic (none found)");
    }

    @ParameterizedTest
    @CsvSource({
        "BIN, width, 0, true,",
        "THRESHOLD, fdr, 0, true, 1",
        "BINARIZE, floor, 0, false,",
        "GENERATE, trials, 1, false, 2147483647"
    })
    void aNumberHasLimits(OurNode kind, String key, double min, boolean exclusive, Double max) throws Exception {
        JsonNode limits = Dialog.open(Recordings.feeding(workflow, kind)).limits(key);
        assertThat(limits.at("/min/parameters/min").asDouble(-1)).isEqualTo(min);
        assertThat(limits.at("/min/parameters/isExclusive").asBoolean()).isEqualTo(exclusive);
        if (max != null) {
            assertThat(limits.at("/max/parameters/max").asDouble()).isEqualTo(max);
        }
    }

    /** The steps own the limits, so the dialog must stop where they refuse, and nowhere else. */
    @ParameterizedTest
    @EnumSource
    void theLimitsAreTheStepsOwn(OurNode kind) throws Exception {
        WorkflowNode node = Recordings.feeding(workflow, kind);
        Dialog dialog = Dialog.open(node);
        NodeSettings defaults = node.settings();
        for (String key : SavedOptions.entries(defaults).keySet()) {
            ConfigEntries type = key.contains("/")
                    ? ConfigEntries.config
                    : defaults.getEntry(key).getType();
            if (type == ConfigEntries.xint || type == ConfigEntries.xdouble || key.matches("\\w+Rate|floor")) {
                for (String end : List.of("min", "max")) {
                    JsonNode limit = dialog.limits(key).path(end).path("parameters");
                    double outward = (end.equals("min") ? -1 : 1) * (type == ConfigEntries.xint ? 1 : 1e-4);
                    double value = limit.path(end).asDouble(1e13 * outward);
                    boolean open = limit.path("isExclusive").asBoolean();
                    assertThat(refuses(node, key, open ? value - outward : value, defaults))
                            .as("%s %s", key, value)
                            .isFalse();
                    if (Math.abs(value) < 1e9) {
                        assertThat(refuses(node, key, open ? value : value + outward, defaults))
                                .as("%s past %s", key, value)
                                .isTrue();
                    }
                }
            }
        }
    }

    private static boolean refuses(WorkflowNode node, String key, double value, NodeSettings defaults)
            throws Exception {
        node.edit(defaults::copyTo).set(key, value);
        // Only the option that applies is checked.
        switch (key) {
            case "minAbs" -> node.set("rule", "min-abs");
            case "top" -> node.set("rule", "top");
            case "degree" -> node.set("topology", "regular");
            default -> {}
        }
        return node.message().matches("'[^']+' must be (above|at least|at most|between) -?\\d.*");
    }

    @Test
    void theListOfShrinkagesKeepsASavedAmount() throws Exception {
        WorkflowNode infer = feed(Recordings.patterns(), INFER);
        assertThat(Dialog.open(infer).choices("shrinkage")).containsExactly("0", "auto", "0.05", "0.2", "0.5");
        assertThat(Dialog.open(infer.set("shrinkage", "0.37")).choices("shrinkage"))
                .endsWith("0.37");
    }

    @Test
    void whatIsTypedReachesTheStep() throws Exception {
        WorkflowNode bin = feed(Recordings.spikes(), BIN);
        Dialog dialog = Dialog.open(bin);
        dialog.values().put("width", 0.25).put("stop", 1);
        dialog.ok();
        assertThat(bin.sheet(0).numbers("time")).containsExactly(0, 0.25, 0.5, 0.75);
    }
}

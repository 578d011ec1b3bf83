package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.BINARIZE;
import static org.kineticising.knime.tests.harness.OurNode.COMPARE;
import static org.kineticising.knime.tests.harness.OurNode.FORWARD;
import static org.kineticising.knime.tests.harness.OurNode.INFER;
import static org.kineticising.knime.tests.harness.OurNode.LEVELS;
import static org.kineticising.knime.tests.harness.OurNode.READ_SERIES;
import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;
import static org.kineticising.knime.tests.harness.OurNode.THRESHOLD;

import java.net.URL;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kineticising.knime.tests.harness.Dialog;
import org.kineticising.knime.tests.harness.NodeKind;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.OldNode;
import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.Recordings;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeSettings;

/** What holds for each node of the extension. */
class EveryNodeTest extends NodeTests {
    @Test
    void theCategoryHoldsAllNodes() {
        assertThat(extensions("categories", "level-id", "kinetic-ising", "name"))
                .containsExactly("Kinetic Ising");
        assertThat(extensions("nodes", "category-path", "/community/kinetic-ising", "factory-class"))
                .containsExactlyElementsOf(
                        Stream.<NodeKind>concat(Arrays.stream(OurNode.values()), Arrays.stream(OldNode.values()))
                                .map(NodeKind::factoryClass)
                                .toList());
    }

    private static Stream<String> extensions(String point, String attribute, String value, String wanted) {
        return Arrays.stream(Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.knime.workbench.repository." + point))
                .filter(element -> value.equals(element.getAttribute(attribute)))
                .map(element -> element.getAttribute(wanted));
    }

    @ParameterizedTest
    @EnumSource
    void hasAnIconAndSaysWhichWayAnEdgePoints(OurNode kind) throws Exception {
        var node = workflow.add(kind).container().getNode();
        NodeDescription description = node.invokeGetNodeDescription();
        assertThat(description.getNodeName()).isEqualTo(kind.title());
        assertThat(description.getIntro().orElseThrow()).contains("An edge points from its source to its target");
        URL icon = node.getFactory().getIcon();
        assertThat(icon.getPath()).contains("kineticising");
        assertThat(ImageIO.read(icon).getWidth()).isEqualTo(16);
        assertThat(description.getDialogOptionGroups().get(0).getOptions())
                .hasSameSizeAs(Dialog.open(workflow.add(kind)).controls())
                .allSatisfy(option -> assertThat(option.getDescription()).isNotBlank());
    }

    @ParameterizedTest
    @EnumSource
    void runsAfterItsDialogIsOpenedAndClosedUntouched(OurNode kind) throws Exception {
        WorkflowNode node = Recordings.feeding(workflow, kind);
        NodeSettings before = node.settings();
        Dialog.open(node).ok();
        assertThat(node.settings()).isEqualTo(before);
        assertThat(node.run().executed()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void announcesItsColumnsUnlessOnlyTheRowsTellThem(OurNode kind) throws Exception {
        WorkflowNode node = Recordings.feeding(workflow, kind);
        var ports = IntStream.range(1, node.container().getNrOutPorts())
                .mapToObj(node.container()::getOutPort)
                .toList();
        var announced = ports.stream().map(port -> port.getPortObjectSpec()).toList();
        node.run();
        for (int port = 0; port < ports.size(); port++) {
            // The rows of a series without a trial column may turn out to hold several trials.
            if (Set.of(READ_SPIKES, READ_SERIES, BIN, OurNode.EPOCHS, OurNode.ACTIVITY)
                            .contains(kind)
                    || kind == BINARIZE && port == 0
                    || Set.of(THRESHOLD, LEVELS).contains(kind) && port == 1) {
                assertThat(announced.get(port)).isNull();
            } else if (announced.get(port) instanceof DataTableSpec spec) {
                assertThat(spec.equalStructure(node.spec(port)))
                        .as("%s against %s", spec, node.spec(port))
                        .isTrue();
                assertThat(node.sheet(port).rows()).extracting(DataRow::getKey).doesNotHaveDuplicates();
            } else if (Set.of(OurNode.PLOT, OurNode.GROUPS).contains(kind) && port >= 2
                    || kind == OurNode.INTERVENE && port == 3
                    || kind == OurNode.REGULATORS && port == 5) {
                assertThat(announced.get(port)).isNotNull();
                assertThat(node.svg(port)).contains("<svg", ">A<", ">B<");
            } else {
                assertThat(announced.get(port)).isNotNull();
                assertThat(node.image(port).getWidth()).isGreaterThan(300);
            }
        }
    }

    @Test
    void unusedPortsGiveEmptyTables() throws Exception {
        assertThat(Recordings.feeding(workflow, INFER).sheet(3).rows()).isEmpty();
        assertThat(Recordings.feeding(workflow, FORWARD).sheet(1).rows()).isEmpty();
        assertThat(Recordings.feeding(workflow, COMPARE).sheet(1).rows()).isEmpty();
    }
}

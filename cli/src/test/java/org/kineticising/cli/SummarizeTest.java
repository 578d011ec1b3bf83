package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Measures against closed forms, and names in every format that we draw or export. */
class SummarizeTest extends CommandTest {
    private void summarize(String edges) {
        shell.write("edges.csv", "source,target,coupling\n" + edges.replace(' ', '\n'));
        shell.run("summarize edges.csv --out s/");
    }

    private double whole(String measure) {
        return shell.csv("s/network_summary.csv").numbers(measure)[0];
    }

    private Shell.Csv units() {
        return shell.csv("s/unit_summary.csv");
    }

    @Test
    void aStarWithEdgesBothWays() {
        summarize("h,a,1 h,b,2 h,c,3 a,h,-1 b,h,-1 c,h,0.5");
        assertThat(units().column("unit")).containsExactly("a", "b", "c", "h");
        assertThat(units().numbers("betweenness")).containsExactly(0, 0, 0, 1);
        assertThat(units().numbers("in_degree")).containsExactly(1, 1, 1, 3);
        assertThat(units().numbers("in_strength")).containsExactly(1, 2, 3, 2.5);
        assertThat(units().numbers("out_strength")).containsExactly(1, 1, 0.5, 6);
        assertThat(units().column("effect")).containsExactly("inhibits", "inhibits", "excites", "excites");
        assertThat(whole("density")).isEqualTo(0.5);
        assertThat(whole("inhibitory_share")).isEqualTo(1 / 3.0);
        assertThat(whole("clustering")).isZero();
        // No other network has these degrees.
        assertThat(List.of(whole("reciprocity"), whole("reciprocity_rewired"), whole("reciprocity_p")))
                .containsOnly(1.0);
    }

    @Test
    void aRingOfFive() {
        summarize("a,b,1 b,c,1 c,d,1 d,e,1 e,a,1");
        assertThat(units().numbers("betweenness")).containsOnly(0.5);
        assertThat(whole("reciprocity")).isZero();
    }

    @Test
    void twoTrianglesAndABridge() {
        summarize("a,b,1 b,c,1 c,a,1 d,e,1 e,f,1 f,d,1 c,d,-1");
        assertThat(units().numbers("module")).containsExactly(1, 1, 1, 2, 2, 2);
        assertThat(units().cell("unit", "c", "effect")).isEqualTo("both");
        assertThat(whole("modularity")).isCloseTo(6 / 7.0 - 0.5, within(1e-12));
        assertThat(whole("clustering")).isCloseTo((4 + 2 / 3.0) / 6, within(1e-12));
    }

    @Test
    void separatePartsAreModules() {
        summarize("a,b,1 b,c,1 c,a,1 d,e,1");
        assertThat(units().numbers("module")).containsExactly(1, 1, 1, 2, 2);
        assertThat(whole("modularity")).isCloseTo(1 - 9 / 16.0 - 1 / 16.0, within(1e-12));
    }

    /** Greedy merging starts below 0 and stops no earlier than at one module, whose modularity is 0. */
    @Test
    void everySmallGraphHasModules() {
        Random random = new Random(1);
        for (int graph = 0; graph < 40; graph++) {
            summarize(random.ints(1 + graph, 0, 400)
                    .filter(pair -> pair / 20 != pair % 20)
                    .distinct()
                    .mapToObj(pair -> "u" + pair / 20 + ",u" + pair % 20 + ",1 ")
                    .collect(Collectors.joining("", "", "a,b,1")));
            assertThat(whole("modularity")).isBetween(0.0, 1.0);
        }
    }

    /** Of the nine derangements of four units, three are two swaps and the rest are rings. */
    @Test
    void rewiringGivesEveryNetworkWithTheseDegreesItsShare() {
        shell.write("edges.csv", "source,target,coupling\na,b,1\nb,a,1\nc,d,1\nd,c,1\n");
        shell.run("summarize edges.csv --rewirings 2000 --threads 1 --out s/");
        assertThat(whole("reciprocity_rewired")).isCloseTo(1 / 3.0, within(0.04));
        shell.run("summarize edges.csv --rewirings 2000 --threads 3 --out three/");
        assertThat(shell.text("three/network_summary.csv")).isEqualTo(shell.text("s/network_summary.csv"));
    }

    @Test
    void eachWellHasItsRowAndOnlySignificantEdgesCount() {
        shell.write(
                "edges.csv",
                "well,source,target,coupling,q\nB1,1,2,1,0.01\nB1,2,1,1,0.9\nA1,1,2,1,0.9\nA1,2,1,1,0.9\n");
        assertThat(shell.run("summarize edges.csv --out s/").warnings()).isEmpty();
        assertThat(shell.csv("s/network_summary.csv").column("well")).containsExactly("A1", "B1");
        assertThat(shell.csv("s/network_summary.csv").numbers("density")).containsExactly(0, 0.5);
    }

    private List<String> texts(String file, String element)
            throws ParserConfigurationException, IOException, SAXException {
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(shell.path(file).toFile())
                .getElementsByTagName(element);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(node -> nodes.item(node).getTextContent())
                .toList();
    }

    @Test
    void namesStayText() throws ParserConfigurationException, IOException, SAXException {
        summarize("<script>,=1+1,1 a&b\u0007c,<script>,1");
        shell.run("plot edges.csv --out p/");
        for (List<String> texts : List.of(
                texts("s/network.graphml", "data"), texts("p/graph.svg", "text"), texts("p/heatmap.svg", "text"))) {
            assertThat(texts).contains("<script>", "=1+1", "a&b c");
        }
        assertThat(texts("s/network.graphml", "edge")).hasSize(2);
        assertThat(units().column("unit")).contains("<script>", "'=1+1");
    }

    @Test
    void longNamesGetLabelsOfTheirOwn() throws ParserConfigurationException, IOException, SAXException {
        String name = "experiment_2026_plate_%s_electrode_17_sorted_unit";
        shell.write("edges.csv", "source,target,coupling\n" + name.formatted("A") + "," + name.formatted("B") + ",1\n");
        shell.run("plot edges.csv --out p/");
        assertThat(texts("p/graph.svg", "text"))
                .anyMatch(text -> text.contains("plate_A"))
                .anyMatch(text -> text.contains("plate_B"));
    }

    @Test
    void aScriptThatNoFontHasIsNamed() {
        shell.write("edges.csv", "source,target,coupling\n" + Character.toString(0x10FFF0) + ",b,1\n");
        assertThat(shell.run("plot edges.csv --out p/").err()).contains("font cannot draw", "#2");
    }

    @Test
    void positionsPlaceTheUnits() {
        shell.write("edges.csv", "source,target,coupling\na,b,1\nb,c,1\n");
        shell.write("at.csv", "unit,x,y\nb,0,0\na,50,10\nc,,\n");
        assertThat(shell.run("plot edges.csv --positions at.csv --out p/").err())
                .contains("no position for 1 unit");
        ToDoubleFunction<String> across = unit -> {
            Matcher place = Pattern.compile("matrix\\([^,]*,[^,]*,[^,]*,[^,]*,([^,]*),[^>]*><text[^>]*>" + unit + "<")
                    .matcher(shell.text("p/graph.svg"));
            assertThat(place.find()).isTrue();
            return Double.parseDouble(place.group(1));
        };
        assertThat(across.applyAsDouble("a")).isGreaterThan(across.applyAsDouble("b") + 100);
        shell.refuse("plot edges.csv --positions edges.csv", "\"unit\", \"x\" and \"y\"");
    }

    @Test
    void aReportRefusesAnotherRecording() {
        shell.write("edges.csv", "source,target,coupling\na,b,1\n");
        shell.write("spikes.csv", "unit,time\nx,0.5\ny,0.7\n");
        shell.refuse("report edges.csv --spikes spikes.csv", "none of the network's units");
    }
}

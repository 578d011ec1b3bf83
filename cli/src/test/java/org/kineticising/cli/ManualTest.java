package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's commands run, its links and pictures hold, and its options are the declared ones. */
class ManualTest extends CommandTest {
    private static final Path ROOT =
            Path.of(System.getProperty("kineticising.root")).toAbsolutePath().normalize();

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
            return all.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    static Stream<Path> guide() throws IOException {
        return Stream.concat(Stream.of(ROOT.resolve("README.md")), files("docs/guide", ".md").stream());
    }

    /** A line is a command of ours, or names the folder of an example's data. Only the README runs Maven. */
    @ParameterizedTest
    @MethodSource("guide")
    void everyCommandRuns(Path page) throws IOException {
        String data = "";
        for (String block : found("(?s)```\\w*\\n(.*?)```", Files.readString(page))) {
            for (String line :
                    block.replace("\\\n", "").replaceAll(" +#.*", "").lines().toList()) {
                if (line.startsWith("data=")) {
                    data = line.substring("data=".length());
                } else if (!line.equals("mvn verify")) {
                    assertThat(line).startsWith("./kinetic-ising ");
                    run(line.replace("$data", data));
                }
            }
        }
    }

    private void run(String line) {
        String[] words = Arrays.stream(line.split(" +"))
                .skip(1)
                .map(word -> word.startsWith("results")
                        ? shell.path(word).toString()
                        : word.contains("/") ? ROOT.resolve(word).toString() : word)
                .toArray(String[]::new);
        var said = new PrintWriter(new StringWriter());
        var complaints = new StringWriter();
        assertThat(Main.run(words, said, new PrintWriter(complaints, true)))
                .as(() -> line + "\n" + complaints)
                .isZero();
        assertThat(complaints.toString()).as(line).doesNotContain("Moved ");
    }

    @Test
    void everyLinkHoldsAndEveryPictureIsShown() throws IOException {
        List<Path> pages = new ArrayList<>(files("docs", ".md"));
        Stream.of("", "benchmarks", "examples", "licenses")
                .forEach(folder -> pages.add(ROOT.resolve(folder).resolve("README.md")));
        Set<Path> reached = new HashSet<>();
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (String link : found("(?:]\\(|src=\")(?!https?:)([^)\"\\s]+)", Files.readString(page))) {
                String[] parts = link.split("#");
                Path target = parts[0].isEmpty()
                        ? page
                        : page.resolveSibling(parts[0]).normalize();
                if (!target.equals(page)) {
                    reached.add(target);
                }
                if (!Files.exists(target)
                        || parts.length > 1 && !anchors(target).contains(parts[1])) {
                    broken.add(ROOT.relativize(page) + ": " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
        assertThat(files("docs", ""))
                .filteredOn(file -> !reached.contains(file))
                .isEmpty();
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.*)", Files.readString(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void theOptionsAreTheDeclaredOnes() throws IOException {
        Path page = ROOT.resolve("docs/reference/options.md");
        if (System.getProperty("manual.rewrite") != null) {
            Files.writeString(page, OptionsPage.text());
        }
        assertThat(page)
                .as("Write the page anew: run this test with -Dmanual.rewrite")
                .hasContent(OptionsPage.text());
    }

    @Test
    void everyStepIsListed() throws IOException {
        assertThat(found("\\| `([a-z-]+)` \\|", Files.readString(ROOT.resolve("docs/reference/steps.md"))))
                .containsExactlyInAnyOrderElementsOf(OptionsPage.commands().keySet());
    }

    /** One cell from each row and each column of the guide's table, for speed. */
    @ParameterizedTest
    @CsvSource({"0.5, 60, 2", "2, 20, 1", "5, 5, 0"})
    void theLengthsOfRecordingsAreTheScansOwn(String hertz, int minutes, int column) throws IOException {
        String page = Files.readString(ROOT.resolve("docs/guide/questions.md"));
        String row = found("(?m)^\\| " + hertz + " Hz (.*)", page).get(0);
        assertThat(smallestFactor(Double.parseDouble(hertz), 60 * minutes))
                .isCloseTo(Double.parseDouble(found("([\\d.]+)", row).get(column)), withinPercentage(10));
    }

    private double smallestFactor(double hertz, int seconds) {
        var random = new SplittableRandom(1);
        var spikes = new StringBuilder("unit,time\n");
        for (int unit = 0; unit < 10; unit++) {
            for (double time :
                    random.doubles((long) (hertz * seconds), 0, seconds).toArray()) {
                spikes.append(unit).append(',').append(time).append('\n');
            }
        }
        shell.write("spikes.csv", spikes.toString());
        shell.run("scan spikes.csv --out scanned/");
        double[] couplings = shell.csv("scanned/edges.csv").numbers("detectable");
        Arrays.sort(couplings);
        return Math.exp(4 * couplings[couplings.length / 2]);
    }
}

package org.kineticising.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.kineticising.benchmarks.accuracy.AccuracyReport;
import org.kineticising.benchmarks.accuracy.ConfoundReport;
import org.kineticising.benchmarks.accuracy.Contrasts;
import org.kineticising.benchmarks.accuracy.Silencing;
import org.kineticising.benchmarks.accuracy.StudyReport;
import org.kineticising.benchmarks.figures.Figures;
import org.kineticising.benchmarks.levels.LevelsAccuracy;
import org.kineticising.benchmarks.levels.LevelsSpeed;
import org.kineticising.benchmarks.levels.LinksAccuracy;
import org.kineticising.benchmarks.regulators.RegulatorsAccuracy;
import org.kineticising.benchmarks.speed.Readers;
import org.kineticising.benchmarks.speed.Scale;
import org.kineticising.benchmarks.speed.Speed;

/** What {@code benchmarks/run} starts. Each part prints Markdown tables for the docs. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException {
        List<String> rest = Arrays.stream(arguments).skip(1).toList();
        switch (arguments.length == 0 ? "" : arguments[0]) {
            case "accuracy" -> AccuracyReport.print();
            case "confounds" -> ConfoundReport.print();
            case "late" -> ConfoundReport.printLate();
            case "interventions" -> Silencing.print();
            case "study" -> StudyReport.print();
            case "contrast" -> Contrasts.print();
            case "levels" -> LevelsAccuracy.print(rest);
            case "links" -> LinksAccuracy.print();
            case "levels-speed" -> LevelsSpeed.print(rest);
            case "regulators" -> RegulatorsAccuracy.print(rest);
            case "figures" ->
                Figures.draw(
                        rest.contains("--quick"),
                        Path.of(rest.stream()
                                .filter(word -> !word.equals("--quick"))
                                .findFirst()
                                .orElse("figures")));
            case "speed" -> Speed.print(rest);
            case "readers" -> Readers.print(rest);
            case "scale" -> Scale.print(rest);
            case "kernels" -> org.openjdk.jmh.Main.main(rest.toArray(String[]::new));
            default -> {
                System.err.println("Usage: benchmarks/run accuracy | confounds | late | contrast | interventions"
                        + " | study | levels | levels-speed | links | regulators [simulated | real]"
                        + " | figures [--quick] [DIR] | speed [NAME...] | readers [phy | csv] | scale"
                        + " [NAME...] | kernels");
                System.exit(2);
            }
        }
    }
}

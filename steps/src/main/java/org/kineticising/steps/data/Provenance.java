package org.kineticising.steps.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.run.Versions;
import org.kineticising.steps.table.Numbers;

/**
 * What made a graph. Empty text stands for what is not known, and nothing is claimed of that.
 *
 * @param history the version, the recording's fingerprint, and each step with the options that were off their
 *     defaults, with semicolons between them
 */
public record Provenance(String method, OptionalDouble timeStep, String history) {
    public static final Provenance NONE = new Provenance("", OptionalDouble.empty(), "");

    /** The method that tests each pair once, and not in each direction. */
    public static final String LINKS = "links";

    public static final String REGULATORS = "regulators";

    private static final Pattern OURS = Pattern.compile("\\d+\\.\\d+\\.\\d+\\S*; .+");
    private static final Pattern FINGERPRINT = Pattern.compile("; (\\w+) (\\p{XDigit}{8}) of (\\d{1,9}) units");
    private static final Pattern LEVEL = Pattern.compile("; threshold -+fdr ([\\d.E-]+)");

    public static Provenance of(String method, Recording recording, String step) {
        return new Provenance(method, recording.timeStep(), "")
                .then(recording.fingerprint().toString())
                .then(step);
    }

    /** Whether a cell holds a history that a step wrote, and not a user's note. */
    public static boolean isHistory(String text) {
        return OURS.matcher(text).matches();
    }

    /** A step as a history names it: its command line, without the defaults. */
    public static <O> String step(String command, OptionSet<O> set, O options) {
        return command
                + set.options().stream()
                        .filter(option -> option.use() != Option.Use.DIALOG)
                        .filter(option -> !option.text(options).equals(option.text(set.defaults())))
                        .map(option -> " "
                                + (option.syntax().kind() == Syntax.Kind.SWITCH
                                        ? option
                                        : option.is(option.text(options))))
                        .collect(Collectors.joining());
    }

    public Provenance then(String step) {
        return new Provenance(method, timeStep, (history.isEmpty() ? Versions.product() : history) + "; " + step);
    }

    /** Whether the units are not a recording's, but whichever genes were candidates. */
    public boolean listsCandidates() {
        return method.equals(REGULATORS);
    }

    /** What a positive and a negative coupling do. A gene is not excited. */
    public List<String> verbs() {
        return listsCandidates() || method.equals("levels")
                ? List.of("raises", "lowers")
                : List.of("excites", "inhibits");
    }

    public String version() {
        return history.split(";")[0];
    }

    public List<String> steps() {
        return Stream.of(FINGERPRINT.matcher(history).replaceFirst("").split("; "))
                .skip(1)
                .toList();
    }

    public boolean has(String command) {
        return steps().stream().anyMatch(step -> step.split(" ")[0].equals(command));
    }

    public Optional<Recording.Fingerprint> fingerprint() {
        return FINGERPRINT
                .matcher(history)
                .results()
                .findFirst()
                .map(found ->
                        new Recording.Fingerprint(found.group(1), found.group(2), Integer.parseInt(found.group(3))));
    }

    /** The false discovery rate of the calls, unless they were last made by size alone. */
    public OptionalDouble level() {
        return has("threshold")
                ? LEVEL.matcher(history)
                        .results()
                        .mapToDouble(found -> Numbers.parse(found.group(1)))
                        .min()
                : OptionalDouble.of(FalseDiscovery.LEVEL);
    }
}

package org.kineticising.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The manual's page of options, from their declarations. An option is explained where it first occurs. */
final class OptionsPage {
    private static final String HEAD = """
            # Options

            This page is generated from the options' declarations. A node has the same options under plain titles, and
            a file is one of its inputs. Defaults are in square brackets. "Also from" adds the options listed
            under other steps, or only those in parentheses.
            """;

    private final StringBuilder page = new StringBuilder(HEAD);
    /** By command, the options that it was the first to have. */
    private final Map<String, List<Entry>> introduced = new LinkedHashMap<>();

    private record Entry(String flag, String line) {
        static Entry of(OptionSpec option) {
            String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
            String fallback = option.initialValue() instanceof String text ? " [" + text + "]" : "";
            String help = String.join(" ", option.description()) + (option.required() ? " Required." : "");
            return new Entry(option.longestName(), "- `" + option.longestName() + value + "`: " + help + fallback);
        }
    }

    private OptionsPage() {}

    static Map<String, CommandLine> commands() {
        return Main.commands(Main.STEPS).getSubcommands();
    }

    static String text() {
        Map<String, List<Entry>> steps = new LinkedHashMap<>();
        commands()
                .forEach((name, command) -> steps.put(
                        name,
                        command.getCommandSpec().options().stream()
                                .filter(option -> !option.usageHelp() && !option.versionHelp())
                                .map(Entry::of)
                                .toList()));
        List<Entry> common = new ArrayList<>(steps.values().iterator().next());
        steps.values().forEach(common::retainAll);
        var writer = new OptionsPage();
        writer.section("Every step", common, List.of());
        steps.forEach((name, entries) -> writer.step(
                name, entries.stream().filter(entry -> !common.contains(entry)).toList()));
        return writer.page.toString();
    }

    private void step(String name, List<Entry> entries) {
        List<Entry> own = new ArrayList<>(entries);
        List<String> also = new ArrayList<>();
        introduced.forEach((earlier, theirs) -> {
            List<Entry> shared = theirs.stream().filter(own::contains).toList();
            own.removeAll(shared);
            String flags = shared.stream().map(entry -> "`" + entry.flag + "`").collect(Collectors.joining(", "));
            if (!shared.isEmpty()) {
                also.add(earlier + (shared.equals(theirs) ? "" : " (" + flags + ")"));
            }
        });
        introduced.put(name, own);
        section(name, own, also);
    }

    private void section(String title, List<Entry> entries, List<String> also) {
        page.append("\n## ").append(title).append('\n');
        if (!entries.isEmpty()) {
            page.append(entries.stream().map(Entry::line).collect(Collectors.joining("\n", "\n", "\n")));
        }
        if (!also.isEmpty()) {
            page.append("\nAlso from ").append(String.join(", ", also)).append(".\n");
        }
    }
}

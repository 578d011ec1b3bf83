package org.kineticising.steps.view.report;

import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins the script's modules into one, since a single file cannot import. Each keeps its own scope, and follows those
 * that it imports. ESLint holds the modules to the forms of import and export that are understood here.
 */
final class Script {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{[^}]*} from \"\\./([\\w-]+\\.js)\";$");
    private static final Pattern EXPORT = Pattern.compile("(?m)^export ((?:async )?(?:function|class|const) (\\w+))");

    private final UnaryOperator<String> sources;
    private final Set<String> joined = new HashSet<>();
    private final StringBuilder text = new StringBuilder("\"use strict\";\n");

    private Script(UnaryOperator<String> sources) {
        this.sources = sources;
    }

    /**
     * @param sources gives a module's text for its file name
     */
    static String of(String main, UnaryOperator<String> sources) {
        Script script = new Script(sources);
        script.add(main);
        return script.text.toString();
    }

    private void add(String name) {
        if (joined.add(name)) {
            String source = sources.apply(name);
            IMPORT.matcher(source).results().forEach(imported -> add(imported.group(1)));
            String exports = EXPORT.matcher(source)
                    .results()
                    .map(exported -> exported.group(2))
                    .collect(Collectors.joining(", ", "{ ", " }"));
            String body = EXPORT.matcher(IMPORT.matcher(source).replaceAll("")).replaceAll("$1");
            text.append("const " + exports + " = (() => {\n" + body + "return " + exports + ";\n})();\n");
        }
    }
}

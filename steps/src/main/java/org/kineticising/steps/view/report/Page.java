package org.kineticising.steps.view.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Versions;

/** The report as one HTML file that loads nothing. */
public final class Page {
    private static final Pattern SLOT = Pattern.compile("/\\* (style|library|script|data) \\*/");

    private Page() {}

    public static String of(Contents contents, Context context) {
        String data = contents.json(context);
        // In one pass, so that a name which looks like a slot stays a name.
        return SLOT.matcher(resource("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(
                        switch (slot.group(1)) {
                            case "style" -> resource("report.css");
                            case "library" ->
                                resource("/META-INF/resources/webjars/cytoscape/" + Versions.cytoscape()
                                        + "/dist/cytoscape.min.js");
                            case "script" -> Script.of("report.js", Page::resource);
                            default -> data;
                        }));
    }

    private static String resource(String name) {
        try (InputStream stream = Page.class.getResourceAsStream(name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

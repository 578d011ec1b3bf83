package org.kineticising.knime.dialog;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;

/** A step's messages name the command line's flags. This puts the titles of the dialog's controls in their place. */
public final class FlagTitles {
    // The user's own text is in quotes, and stays as it is even if it looks like a flag.
    private static final Pattern QUOTE_OR_FLAG =
            Pattern.compile("\"[^\"]*\"|--([a-z][a-z-]*)( (?:to )?([a-z][a-z-]*))?");

    /** By flag, by flag and value ("method auto"), and by a value that is a flag itself ("per-time"). */
    private final Map<String, String> titles = new HashMap<>();

    public FlagTitles(Class<?> parameters) {
        collect(parameters);
    }

    private void collect(Class<?> group) {
        for (Class<?> type = group; type != Object.class; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (NodeParameters.class.isAssignableFrom(field.getType())) {
                    collect(field.getType());
                } else if (field.isAnnotationPresent(Widget.class)) {
                    add(field);
                }
            }
        }
    }

    private void add(Field field) {
        String flag = field.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
        String title = field.getAnnotation(Widget.class).title();
        titles.put(flag, title);
        ChoicesProvider provider = field.getAnnotation(ChoicesProvider.class);
        if (provider != null && Choices.class.isAssignableFrom(provider.value())) {
            for (StringChoice choice : Choices.of(provider.value()).all()) {
                titles.put(flag + " " + choice.id(), title + ": " + choice.text());
                titles.putIfAbsent(choice.id(), title + ": " + choice.text());
            }
        }
    }

    public String reword(String message) {
        return QUOTE_OR_FLAG.matcher(message).replaceAll(match -> Matcher.quoteReplacement(reword(match)));
    }

    private String reword(MatchResult match) {
        String flag = match.group(1);
        if (flag == null) {
            return match.group();
        }
        String choice = titles.get(flag + " " + match.group(3));
        if (choice != null) {
            return "'" + choice + "'";
        }
        // What has no control here is a port, or an option of another node.
        String plain = Character.toUpperCase(flag.charAt(0)) + flag.substring(1).replace('-', ' ');
        return "'" + titles.getOrDefault(flag, plain) + "'" + (match.group(2) == null ? "" : match.group(2));
    }
}

package org.kineticising.steps.data;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Words;

/** Which of some groups is the control. */
public final class ControlGroup {
    private static final Pattern USUAL = Pattern.compile(
            "(?i)controls?|ctrl?|un(treated|stimulated)|vehicle|wt|wild[ _-]?type|baseline|dmso|saline|sham|mock");

    private ControlGroup() {}

    /**
     * @param given its name, or blank for the one group that is named like a control, if there is one
     */
    public static Optional<String> among(List<String> groups, String given) {
        List<String> found = groups.contains(given.strip())
                ? List.of(given.strip())
                : groups.stream()
                        .filter(given.isBlank() ? USUAL.asMatchPredicate() : given.strip()::equalsIgnoreCase)
                        .toList();
        if (found.size() != 1 && !given.isBlank()) {
            throw new BadInputException(
                    "%s names %s, but the groups are %s.", Keys.CONTROL, Words.quote(given), Words.list(groups));
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}

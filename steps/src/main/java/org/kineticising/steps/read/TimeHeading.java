package org.kineticising.steps.read;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kineticising.steps.data.TimeScale;

/**
 * A heading that announces times, such as {@code Time (s)}, {@code time_ms} or {@code Timestamp [µs]}.
 *
 * @param scale empty if the heading names no unit
 */
public record TimeHeading(Optional<TimeScale> scale) {
    private static final Pattern STEM =
            Pattern.compile("(?:(?:spike|event|elapsed|relative|rel|frame) ?)?(?:time(?: ?(?:stamp|point))?(?:s(?="
                    + " |$))?|(ts?(?= )))(?: ?in)? ?(.*)");
    private static final Pattern BRACKETED = Pattern.compile("(?i)\\s*time\\s*[(\\[].*");
    private static final Pattern SAMPLES = Pattern.compile("(spike )?samples? ?(index|number)");
    private static final Pattern BARE = Pattern.compile("ms|(milli|micro)?seconds|(minute|hour|day|week)s?");
    private static final Pattern COUNTER = Pattern.compile("frames?( ?(number|no|index|idx|id))?");
    private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}\\d\uFFFD]+");
    private static final int LONGEST = 40;

    /** A lone t is no such heading, since there are genes of that name. */
    public static Optional<TimeHeading> of(String heading) {
        if (heading.length() > LONGEST) {
            return Optional.empty();
        }
        String words = words(heading);
        Matcher stem = STEM.matcher(words);
        if (stem.matches()) {
            Optional<TimeScale> scale = TimeScale.of(stem.group(2));
            return scale.isPresent()
                            || stem.group(2).isEmpty()
                            || BRACKETED.matcher(heading).matches()
                    ? Optional.of(new TimeHeading(scale))
                    : Optional.empty();
        }
        if (COUNTER.matcher(words).matches()) {
            return Optional.of(new TimeHeading(Optional.of(TimeScale.STEPS)));
        }
        return BARE.matcher(words).matches() && !words.equals("ms")
                ? Optional.of(new TimeHeading(TimeScale.of(words)))
                : Optional.empty();
    }

    /** The unit of a column that is known to hold times, whatever else its heading says. */
    public static Optional<TimeScale> scaleOf(String heading) {
        String words = words(heading);
        if (SAMPLES.matcher(words).matches()) {
            return Optional.of(TimeScale.STEPS);
        }
        String last = words.substring(words.lastIndexOf(' ') + 1);
        boolean marked = BARE.matcher(last).matches() || last.matches("us|sec|samples?") || heading.matches(".*[])]");
        return of(heading).flatMap(TimeHeading::scale).or(() -> marked ? TimeScale.of(last) : Optional.empty());
    }

    /** A heading in lower case, with one space for whatever parts its words. */
    public static String words(String heading) {
        // The first letter is what remains of UTF-8 that was read as Windows-1252.
        return NO_LETTERS
                .matcher(heading.replace("Âµ", "µ").toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    boolean countsSteps() {
        return scale.equals(Optional.of(TimeScale.STEPS));
    }
}

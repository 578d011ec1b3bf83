package org.kineticising.steps.read.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.table.Numbers;

/**
 * The stretch of a sample's name that states a time.
 *
 * @param digits the number as it is written, if no unit follows it, since then 2.1 may be replicate 1 of time 2
 */
record TimeMark(int from, int to, double value, Optional<TimeScale> scale, String digits) {
    private static final String NUMBER = "\\d{1,9}(?:[.,p]\\d{1,9})?";
    private static final Pattern MARK = Pattern.compile(
            "(?:(?<![a-z])(?<prefix>[cz]t|t|tp|time ?_?(?:point)?|days?|div|hours?|hr|weeks?|wk|frame)[ _.=:-]{0,2})?"
                    + "(?<!\\d)(?<minus>(?<![^_ (])-|minus|\u2212)?(?<number>" + NUMBER + ")(?!\\d)"
                    + "(?:(?<gap>[ _.-]?)(?<unit>[a-zµμ]+?)(?=rep|r\\d|[^a-zµμ]|$))?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern BEFORE_ITS_NUMBER = Pattern.compile("(?i)[ _.-](day|week|wk|hour|div)[ _.=:-]\\d");
    private static final Pattern REPLICATE = Pattern.compile("(?i).*rep(licate)? ?");
    /** What stands before a number that counts individuals: M1, or "patient 1". */
    private static final Pattern SUBJECT =
            Pattern.compile("(?i).*(\\p{L}|(subject|patient|donor|mouse|rat|animal|plant|sample|"
                    + "line|clone|batch|rep(licate)?)[ _#.-]+)");

    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)");

    /** The times that a name marks by a unit or a prefix. The parts of 1h30min are one. */
    static List<TimeMark> in(String name) {
        Matcher clock = CLOCK.matcher(name);
        if (clock.matches()) {
            double seconds = 3600 * parse(clock.group(1)) + 60 * parse(clock.group(2)) + parse(clock.group(3));
            return List.of(new TimeMark(0, name.length(), seconds, Optional.of(TimeScale.SECONDS), ""));
        }
        List<TimeMark> marks = new ArrayList<>();
        Matcher matcher = MARK.matcher(name);
        for (int from = 0; from < name.length() && matcher.find(from); ) {
            // In rep1_day3 and "mouse 1 day 3", the word belongs to the number after it.
            boolean apart = !"".equals(matcher.group("gap"));
            boolean between = apart
                    && BEFORE_ITS_NUMBER
                            .matcher(name.substring(matcher.end("number")))
                            .lookingAt();
            String before = name.substring(0, matcher.start("number"));
            boolean leads = apart
                            && (name.substring(matcher.end()).matches("\\d.*")
                                    || REPLICATE.matcher(before).matches())
                    || between && SUBJECT.matcher(before).matches();
            Optional<TimeScale> unit = leads ? Optional.empty() : unit(matcher);
            String prefix = matcher.group("prefix");
            int to = unit.isPresent() ? matcher.end() : matcher.end("number");
            // In wt_1_day_3 it could belong to either, so both are marked.
            from = between ? matcher.end("number") : to;
            double value = (matcher.group("minus") == null ? 1 : -1) * parse(matcher.group("number"));
            if (unit.isPresent()) {
                add(marks, new TimeMark(matcher.start(), to, value, unit, ""));
            } else if (prefix != null) {
                Optional<TimeScale> scale = prefix.matches("(?i)[cz]t") ? TimeScale.of("h") : TimeScale.of(prefix);
                add(marks, new TimeMark(matcher.start(), to, value, scale, matcher.group("number")));
            }
        }
        return marks;
    }

    /** A letter by itself after a dash is more often a sex, a replicate or a genotype than a unit. */
    private static Optional<TimeScale> unit(Matcher matcher) {
        String word = matcher.group("unit");
        if (word == null) {
            return Optional.empty();
        }
        boolean apart = !matcher.group("gap").isEmpty();
        return apart
                        && word.length() == 1
                        && !word.equals("h")
                        && !matcher.group().matches(".* [dsm]")
                ? Optional.empty()
                : TimeScale.of(word).filter(scale -> scale != TimeScale.STEPS);
    }

    private static void add(List<TimeMark> marks, TimeMark mark) {
        TimeMark last = marks.isEmpty() ? null : marks.get(marks.size() - 1);
        if (last != null
                && last.to == mark.from
                && last.scale.isPresent()
                && mark.scale
                        .filter(scale -> scale.compareTo(last.scale.get()) < 0)
                        .isPresent()) {
            double sum = last.value + mark.scale.get().convert(mark.value, last.scale.get());
            marks.set(marks.size() - 1, new TimeMark(last.from, mark.to, sum, last.scale, ""));
        } else {
            marks.add(mark);
        }
    }

    /** A whole name that is a number. */
    static Optional<TimeMark> plain(String name) {
        double value = name.matches("[^\\d]*") ? Double.NaN : Numbers.parse(name.replace(',', '.'));
        return Double.isFinite(value)
                ? Optional.of(new TimeMark(0, name.length(), value, Optional.empty(), name))
                : Optional.empty();
    }

    static double parse(String number) {
        return Double.parseDouble(number.replaceAll("[,pP]", "."));
    }

    /** The name without this mark. */
    String rest(String name) {
        return name.substring(0, from) + "_" + name.substring(to);
    }
}

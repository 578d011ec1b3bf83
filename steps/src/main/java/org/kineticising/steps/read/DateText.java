package org.kineticising.steps.read;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One date, time of day or duration, as ISO 8601 or a spreadsheet spells it.
 *
 * @param elapsed since 1970 for a date, and since midnight for a time of day
 */
record DateText(Kind kind, Duration elapsed) {
    enum Kind {
        ZONED,
        LOCAL,
        CLOCK,
        DURATION
    }

    private static final String TIME = "(?<hour>\\d{1,4}):(?<minute>[0-5]\\d)"
            + "(?::(?<second>[0-5]\\d(?:[.,]\\d{1,9})?))?(?: ?(?<half>[AP])\\.?M\\.?)?";
    private static final Pattern CLOCK = Pattern.compile(TIME);
    private static final Pattern DATE = Pattern.compile("(?<a>\\d{4}|\\d\\d?|[A-Z]{3,9})(?<gap>[-/. ]) ?"
            + "(?<b>\\d\\d?|[A-Z]{3,9}),?\\k<gap> ?(?<c>\\d{4}|\\d\\d?)(?:(?:T|,? |_)" + TIME
            + " ?(?<offset>Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?(?:\\[(?<zone>[^]]+)])?)?");
    private static final Pattern DURATION = Pattern.compile("-?P(?=.*\\d)(T.*[HMS]|.*[YMWD](T.*[HMS])?)");
    private static final List<String> MONTHS =
            List.of("JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER".split(" "));
    private static final int LONGEST = 80;

    /** @param dayFirst how to read 3/4/2026 */
    static Optional<DateText> parse(String given, boolean dayFirst) {
        String text = given.replaceAll("[\\s\\u00a0\\u202f]+", " ").strip();
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String upper = text.toUpperCase(Locale.ROOT);
        Matcher clock = CLOCK.matcher(upper);
        Matcher date = DATE.matcher(upper);
        try {
            if (clock.matches()) {
                return Optional.of(new DateText(Kind.CLOCK, time(clock)));
            } else if (date.matches()) {
                return Optional.of(moment(date, text, dayFirst));
            } else if (DURATION.matcher(text).matches()) {
                return Optional.of(new DateText(Kind.DURATION, duration(text)));
            }
        } catch (DateTimeException | NumberFormatException | ArithmeticException impossible) {
            // It only looks like one.
        }
        return Optional.empty();
    }

    private static Duration duration(String text) {
        if (text.contains("T")) {
            return Duration.parse(text);
        }
        Period period = Period.parse(text);
        if (period.toTotalMonths() != 0) {
            throw new DateTimeException("Months differ in length");
        }
        return Duration.ofDays(period.getDays());
    }

    private static Duration time(Matcher parts) {
        if (parts.group("hour") == null) {
            return Duration.ZERO;
        }
        int hour = Integer.parseInt(parts.group("hour"));
        String half = parts.group("half");
        String second = parts.group("second") == null ? "0" : parts.group("second");
        return Duration.parse("PT" + parts.group("minute") + "M" + second + "S")
                .plusHours(half == null ? hour : hour % 12 + (half.equals("P") ? 12 : 0));
    }

    private static DateText moment(Matcher parts, String text, boolean dayFirst) {
        LocalDateTime local = day(parts, dayFirst).atStartOfDay().plus(time(parts));
        String offset = parts.group("offset");
        boolean zoned = offset != null || parts.group("zone") != null;
        ZoneId zone = offset != null
                ? ZoneId.of(offset)
                : zoned ? ZoneId.of(text.substring(parts.start("zone"), parts.end("zone"))) : ZoneOffset.UTC;
        return new DateText(
                zoned ? Kind.ZONED : Kind.LOCAL,
                Duration.ofSeconds(local.atZone(zone).toEpochSecond(), local.getNano()));
    }

    private static LocalDate day(Matcher parts, boolean dayFirst) {
        String first = parts.group("a");
        String second = parts.group("b");
        String last = parts.group("c");
        boolean named = isWord(first) || isWord(second);
        if (first.matches("\\d{4}")) {
            return LocalDate.of(Integer.parseInt(first), month(second), Integer.parseInt(last));
        } else if (!named
                        && last.length() < 4
                        && (last.length() < 2 || !parts.group("gap").matches("[/.]"))
                || !named && parts.group("gap").equals(" ")
                || !named
                        && last.length() < 4
                        && parts.group("gap").equals(".")
                        && first.length() + second.length() < 4) {
            throw new DateTimeException("Numbers such as 1-2-3 are names");
        }
        // Nobody puts the month first between points.
        boolean dayLeads =
                named ? isWord(second) : dayFirst || parts.group("gap").equals(".");
        return LocalDate.of(
                Integer.parseInt(last) + (last.length() < 4 ? 2000 : 0),
                month(dayLeads ? second : first),
                Integer.parseInt(dayLeads ? first : second));
    }

    private static boolean isWord(String part) {
        return Character.isLetter(part.charAt(0));
    }

    private static int month(String part) {
        return isWord(part)
                ? MONTHS.stream()
                                .takeWhile(month -> !month.startsWith(part))
                                .toList()
                                .size()
                        + 1
                : Integer.parseInt(part);
    }
}

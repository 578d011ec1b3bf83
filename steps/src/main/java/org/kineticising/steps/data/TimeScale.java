package org.kineticising.steps.data;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A unit of time, as headings and sample names spell it. */
public enum TimeScale {
    MICROSECONDS("µs", 1, "[uµμ\uFFFD]s(ec)?|micro ?sec(ond)?s?"),
    MILLISECONDS("ms", 1e3, "ms(ec)?s?|milli ?sec(ond)?s?"),
    SECONDS("s", 1e6, "s|sec(ond)?s?"),
    MINUTES("min", 6e7, "m|min(ute)?s?|mpi"),
    HOURS("h", 3.6e9, "h|hrs?|hours?|hp[fitas]|ha[fit]"),
    DAYS("d", 8.64e10, "d|days?|dp[fitac]|da[fgpt]|div"),
    WEEKS("weeks", 6.048e11, "w|wks?|weeks?|wpi"),
    /** Samples or frames, whose length only a rate can tell. */
    STEPS("frames", Double.NaN, "samples?|frames?|ticks?");

    private final String symbol;
    private final double microseconds;
    private final Pattern spellings;

    TimeScale(String symbol, double microseconds, String spellings) {
        this.symbol = symbol;
        this.microseconds = microseconds;
        this.spellings = Pattern.compile(spellings);
    }

    public static Optional<TimeScale> of(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(scale -> scale.spellings.matcher(lower).matches())
                .findFirst();
    }

    public String symbol() {
        return symbol;
    }

    public double perSecond() {
        return SECONDS.microseconds / microseconds;
    }

    public double convert(double value, TimeScale target) {
        if (target == this) {
            return value;
        }
        return microseconds > target.microseconds
                ? value * (microseconds / target.microseconds)
                : value / (target.microseconds / microseconds);
    }
}

package org.kineticising.engine.work;

/** A named stretch of work. Once it has run for a while, its label says how long the rest will take. */
final class Stage {
    private static final double PATIENCE_SECONDS = 4;

    private final String name;
    private final double end;
    private double firstSeconds = Double.NaN;
    private double firstFraction;

    /**
     * @param end the fraction of the whole work at which it is done
     */
    Stage(String name, double end) {
        this.name = name;
        this.end = end;
    }

    /**
     * @param seconds on any clock
     */
    synchronized String label(double fraction, double seconds) {
        if (Double.isNaN(firstSeconds)) {
            firstSeconds = seconds;
            firstFraction = fraction;
        }
        double elapsed = seconds - firstSeconds;
        if (name.isEmpty() || elapsed < PATIENCE_SECONDS || fraction <= firstFraction) {
            return name;
        }
        double left = elapsed * (end - fraction) / (fraction - firstFraction);
        String time = left < 90
                ? Math.max(5, 5 * Math.round(left / 5)) + " s"
                : left < 90 * 60 ? Math.round(left / 60) + " min" : Math.round(left / 3600) + " h";
        return name + ", about " + time + " left";
    }
}

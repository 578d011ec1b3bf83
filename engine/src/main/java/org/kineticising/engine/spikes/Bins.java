package org.kineticising.engine.spikes;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Bins [start, end) of equal width. Edges are worked out in decimal, so a spike written as 0.003 lies on the edge of
 * the fourth 1 ms bin, whatever floating point makes of 0.003 / 0.001.
 */
public final class Bins {
    private final BigDecimal start;
    private final BigDecimal width;
    private final BigDecimal startInTicks;
    private final BigDecimal widthInTicks;
    private final double roughStart;
    private final double roughWidth;

    /**
     * @param start in seconds
     * @param width in seconds
     * @param ticksPerSecond the unit of the spike times: 1 for seconds, 1000 for milliseconds, or a sampling rate
     */
    public Bins(double start, double width, double ticksPerSecond) {
        if (!(width > 0 && ticksPerSecond > 0)) {
            throw new IllegalArgumentException("The width and the ticks per second must be positive");
        }
        this.start = BigDecimal.valueOf(start);
        this.width = BigDecimal.valueOf(width);
        BigDecimal ticks = BigDecimal.valueOf(ticksPerSecond).stripTrailingZeros();
        startInTicks = this.start.multiply(ticks);
        widthInTicks = this.width.multiply(ticks);
        roughStart = startInTicks.doubleValue();
        roughWidth = widthInTicks.doubleValue();
    }

    /** The bin of a time in ticks. It is negative before the start, and only rough beyond 10¹⁵ bins. */
    public long indexOf(double ticks) {
        double position = (ticks - roughStart) / roughWidth;
        double nearest = Math.rint(position);
        double doubt = 1e-14 * (1 + (Math.abs(ticks) + Math.abs(roughStart)) / roughWidth);
        if (Math.abs(position - nearest) > doubt || !(Math.abs(position) < 1e15)) {
            return (long) Math.floor(position);
        }
        long edge = (long) nearest;
        double edgeInTicks = widthInTicks
                .multiply(BigDecimal.valueOf(edge))
                .add(startInTicks)
                .doubleValue();
        return ticks >= edgeInTicks ? edge : edge - 1;
    }

    /** Where a bin starts, in seconds. */
    public double startOf(long bin) {
        return width.multiply(BigDecimal.valueOf(bin)).add(start).doubleValue();
    }

    /** The number of whole bins that end no later than a time in seconds. */
    public double wholeBinsUntil(double stop) {
        return BigDecimal.valueOf(stop)
                .subtract(start)
                .divide(width, 0, RoundingMode.FLOOR)
                .doubleValue();
    }
}

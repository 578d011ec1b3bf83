package org.kineticising.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.kineticising.engine.work.Monitor;

/** One line on a terminal that rewrites itself. Elsewhere it draws nothing. */
final class ProgressBar implements Monitor {
    private static final int WIDTH = 22;
    private static final int LONGEST_STAGE = 47;
    private static final long REDRAW_NANOSECONDS = 100_000_000;

    private final PrintWriter err;
    private final boolean terminal;
    private volatile long drawnAt = System.nanoTime();
    private int drawn;
    private double furthest;

    ProgressBar(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public void progress(double fraction, String stage) {
        if (terminal && System.nanoTime() - drawnAt > REDRAW_NANOSECONDS) {
            draw(fraction, stage);
        }
    }

    private synchronized void draw(double fraction, String stage) {
        drawnAt = System.nanoTime();
        furthest = Math.max(furthest, fraction);
        int done = (int) (WIDTH * furthest);
        String line = String.format(
                Locale.ROOT,
                "[%s%s] %3.0f%% %." + LONGEST_STAGE + "s",
                "#".repeat(done),
                " ".repeat(WIDTH - done),
                100 * furthest,
                stage);
        err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
        err.flush();
        drawn = line.length();
    }

    synchronized void clear() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }

    synchronized void print(String message) {
        clear();
        err.println(message);
    }
}

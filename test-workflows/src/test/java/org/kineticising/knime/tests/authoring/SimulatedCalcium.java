package org.kineticising.knime.tests.authoring;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Cells whose events raise a fluorescence that decays, on a baseline that bleaches. */
final class SimulatedCalcium {
    private static final int CELLS = 6;
    private static final int FRAMES = 3000;
    private static final double HERTZ = 10;
    private static final double DECAY_SECONDS = 0.5;
    private static final double EVENTS_PER_SECOND = 0.3;
    /** A coupling is the chance that an event is passed on, within the frame. */
    private static final List<Link> LINKS = List.of(new Link(0, 1, 0.4), new Link(1, 2, 0.4), new Link(3, 4, 0.4));

    private SimulatedCalcium() {}

    static String truth() {
        return Link.csv(LINKS, "cell");
    }

    /** As Inscopix exports them beside the traces, in pixels of a micron. The last two cells are neighbours. */
    static String positions() {
        return "Name,CentroidX,CentroidY\n"
                + "cell1,40,50\ncell2,130,30\ncell3,220,70\ncell4,60,190\ncell5,170,210\ncell6,190,200\n";
    }

    static String csv() {
        var random = new Random(1);
        var text = new StringBuilder(" ");
        IntStream.rangeClosed(1, CELLS).forEach(cell -> text.append(",cell").append(cell));
        text.append("\nTime(s)/Cell Status").append(",accepted".repeat(CELLS));
        double[] calcium = new double[CELLS];
        boolean[] events = new boolean[CELLS];
        for (int frame = 0; frame < FRAMES; frame++) {
            double[] chance = new double[CELLS];
            text.append(String.format(Locale.ROOT, "\n%.2f", frame / HERTZ));
            for (int cell = 0; cell < CELLS; cell++) {
                events[cell] = random.nextDouble() < chance[cell] + EVENTS_PER_SECOND / HERTZ;
                for (Link link : LINKS) {
                    chance[link.target()] += link.source() == cell && events[cell] ? link.coupling() : 0;
                }
                calcium[cell] = calcium[cell] * Math.exp(-1 / (HERTZ * DECAY_SECONDS)) + (events[cell] ? 1 : 0);
                double baseline = 200 * Math.exp(-0.3 * frame / FRAMES);
                text.append(',').append(Math.round(baseline * (1 + 0.4 * calcium[cell]) + 6 * random.nextGaussian()));
            }
        }
        return text.append('\n').toString();
    }
}

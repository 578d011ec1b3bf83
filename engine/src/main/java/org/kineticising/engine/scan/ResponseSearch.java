package org.kineticising.engine.scan;

/** Finds the delay and shape of one pair's responses, all under one baseline prior. Not thread-safe. */
final class ResponseSearch {
    /** A response with a larger p than this by its score gets no closer look. */
    private static final double PROMISING_P = 0.1;

    /** Scores misjudge a tall response, so below this p its neighbours are fitted in full. */
    private static final double TALL_P = 0.01;

    private static final int MOST_MOVES = 4;

    /** A response, and a fit that holds it. */
    record Choice(Response response, Fit fit) {}

    private final ScanData data;
    private final PoissonModel model;

    ResponseSearch(ScanData data, PoissonModel model) {
        this.data = data;
        this.model = model;
    }

    static boolean promising(Finding screen) {
        return screen.p() <= PROMISING_P;
    }

    /** The best response in each direction by its score, beside a fit that has none. */
    Directions screen(ScoreTest test) {
        return new Directions(test.best(data.forward()), test.best(data.backward()));
    }

    /** The best response by its score in the direction opposite to the one chosen. */
    Finding screenBack(Choice chosen) {
        int side = -chosen.response().side();
        return new ScoreTest(model.counts(), chosen.fit()).best(data.responses(side));
    }

    /** Adds the response to the fit, and moves it for as long as that helps. */
    Choice add(Finding screen, Fit fit) {
        Choice best = new Choice(
                screen.response(), model.fit(fit.with(screen.response().term())));
        for (int move = 0; move < MOST_MOVES && screen.p() < TALL_P; move++) {
            int delay = best.response().delay();
            best = bestNear(best);
            if (best.response().delay() == delay) {
                break;
            }
        }
        return best;
    }

    private Choice bestNear(Choice centre) {
        Choice best = centre;
        Response moving = centre.response();
        for (Response near : data.responses(moving.side())) {
            if (near != moving && Math.abs(near.delay() - moving.delay()) <= 1) {
                double toBeat = best.fit().logEvidence() + best.response().logShare() - near.logShare();
                Fit fit = model.fit(centre.fit().replacing(moving.term(), near.term()), toBeat);
                best = fit.logEvidence() > toBeat ? new Choice(near, fit) : best;
            }
        }
        return best;
    }
}

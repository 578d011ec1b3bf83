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

    private final Survey survey;
    private final PoissonModel model;

    ResponseSearch(Survey survey, PoissonModel model) {
        this.survey = survey;
        this.model = model;
    }

    static boolean promising(Finding glance) {
        return glance.p() <= PROMISING_P;
    }

    /** The best response in each direction by its score, beside a fit that has none. */
    Directions glance(ScoreTest test) {
        return new Directions(test.best(survey.forward()), test.best(survey.backward()));
    }

    /** The best response by its score in the direction opposite to the one chosen. */
    Finding glanceBack(Choice chosen) {
        int side = -chosen.response().side();
        return new ScoreTest(model.counts(), chosen.fit()).best(survey.responses(side));
    }

    /** Adds the response to the fit, and moves it for as long as that helps. */
    Choice add(Finding glance, Fit fit) {
        Choice best = new Choice(
                glance.response(), model.fit(fit.with(glance.response().term())));
        for (int move = 0; move < MOST_MOVES && glance.p() < TALL_P; move++) {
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
        for (Response near : survey.responses(moving.side())) {
            if (near != moving && Math.abs(near.delay() - moving.delay()) <= 1) {
                double toBeat = best.fit().logEvidence() + best.response().logShare() - near.logShare();
                Fit fit = model.fit(centre.fit().replacing(moving.term(), near.term()), toBeat);
                best = fit.logEvidence() > toBeat ? new Choice(near, fit) : best;
            }
        }
        return best;
    }
}

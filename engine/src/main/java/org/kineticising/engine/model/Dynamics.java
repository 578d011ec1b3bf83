package org.kineticising.engine.model;

import java.util.List;

/** A network for each time step, and the probability r that a unit is redrawn in a step. */
public final class Dynamics {
    private final List<Network> networks;
    private final boolean changing;
    private final double updateProbability;

    private Dynamics(List<Network> networks, boolean changing, double updateProbability) {
        this.networks = networks;
        this.changing = changing;
        this.updateProbability = updateProbability;
    }

    /** The paper's parallel dynamics on one network. */
    public static Dynamics of(Network network) {
        return new Dynamics(List.of(network), false, 1);
    }

    /** Network t takes s(t) to s(t+1). */
    public static Dynamics changing(List<Network> networks) {
        if (networks.stream().mapToInt(Network::units).distinct().count() != 1) {
            throw new IllegalArgumentException("Every step needs a network of the same units");
        }
        return new Dynamics(List.copyOf(networks), true, 1);
    }

    public Dynamics withUpdateProbability(double probability) {
        if (!(probability > 0 && probability <= 1)) {
            throw new IllegalArgumentException("The update probability must lie in (0, 1], not " + probability);
        }
        return new Dynamics(networks, changing, probability);
    }

    public int units() {
        return networks.get(0).units();
    }

    public boolean changes() {
        return changing;
    }

    public Network at(int step) {
        return networks.get(changing ? step : 0);
    }

    public double updateProbability() {
        return updateProbability;
    }
}

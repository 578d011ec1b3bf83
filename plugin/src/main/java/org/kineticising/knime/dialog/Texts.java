package org.kineticising.knime.dialog;

/** Words that several nodes' descriptions share. They are XHTML. */
public final class Texts {
    public static final String DIRECTION = """
            <p><b>An edge points from its source to its target.</b> A positive coupling means that the target is more
            likely to be active after the source was (excitation or activation), and a negative one that it is less
            likely (inhibition or repression). In a table of couplings, each row is a target and each column a
            source.</p>
            """;

    public static final String PATTERNS_IN = """
            A row per time step and a column per unit, holding -1/+1, 0/1 or true/false, or one column of bit vectors.
            Columns <i>trial</i> and <i>time</i> are optional.
            """;

    public static final String PATTERNS_OUT =
            "A row per time step, with its time and any trial, and a column per unit: +1 if active, -1 if not.";

    public static final String SERIES_IN = """
            A row per time point and a column of levels per gene or cell, with the optional columns <i>trial</i> and
            <i>time</i>. Or a row per gene, and a column per sample with a name such as <i>6h_rep1</i>.
            """;

    public static final String SPIKES_IN = """
            A row per spike, in any order, with the columns <i>unit</i>, <i>time</i> and optionally <i>trial</i> and
            <i>well</i>. Or a column of spike times per unit.
            """;

    public static final String COUPLINGS = """
            A row per target, named in the column <i>target</i>, with its <i>field</i> (its own tendency to be active)
            and a column per source. A column <i>time</i> holds couplings that change.
            """;

    public static final String NETWORK_IN =
            "A list of edges (<i>source</i>, <i>target</i>, <i>coupling</i>), or a table of couplings.";

    public static final String FIELDS_IN =
            "Optional. Fields that change, such as a stimulus: <i>time</i> and a column per unit. They replace the"
                    + " column <i>field</i>.";

    public static final String UPDATE_PROBABILITY = """
            The chance that a unit may change its state in a step. With 1, all units update together. Use less if the
            steps are much shorter than the time a unit stays in one state.
            """;

    public static final String BIT_VECTOR = """
            Puts all units into one column, <i>pattern</i>, with a bit per unit and the units' names kept. A long
            recording is then much smaller and faster. All Kinetic Ising nodes read it, and Expand Bit Vector turns it
            into columns. A row with a missing state has a missing vector.
            """;

    private Texts() {}
}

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

    public static final String SAMPLES_IN = """
            Optional. A row for each sample of the series, with its name, its time, and any condition and replicate.
            """;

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

    public static final String SPIKE_LAYOUT = """
            <i>Long</i> is a row per spike. <i>Wide</i> is a column of times per unit, filled up with missing cells.
            <i>Auto</i> takes wide only if there is no unit or time column and the times in every column rise.
            """;

    public static final String TIME_UNIT = """
            The unit of the spike times in the table. <i>Auto</i> takes it from a heading such as <i>time_ms</i>, and
            is seconds otherwise. The other options and the outputs are always in seconds.
            """;

    public static final String GOOD_ONLY = """
            Leaves out multi-unit activity and unsorted units. Units labelled noise are left out in any case.
            """;

    public static final String SPLIT_AT_RESTARTS = """
            Starts a trial wherever the time falls from one row to the next, as it does in recordings joined end to end.
            """;

    public static final String FRAME_RATE = "Gives times in seconds to a table that has none, or counts frames.";

    public static final String SAMPLE_NAMES = """
            For samples whose own names do not tell their time and replicate: a name for each, in their order and
            between commas, such as <i>0h_rep1, 6h_rep1, 0h_rep2, 6h_rep2</i>.
            """;

    public static final String ROW_ORDER = """
            Takes the rows of each trial as successive steps, in the order of the table. Pseudotime needs this.
            """;

    public static final String NAMED_COLUMN =
            "Its heading in the file. If this is empty, the column is found by its name.";

    public static final String UNIT_INFO = """
            What the file says of each unit, such as its label and position, those that were left out included.
            """;

    public static final String ACCOUNT = "One line on how the file was understood. Check it against what you recorded.";

    public static final String POSITIONS_IN = """
            Optional. Where each electrode or cell lies: <i>unit</i>, <i>x</i>, <i>y</i> and any <i>well</i>. A
            reader's unit info serves, if the file had positions.
            """;

    public static final String FOLDER_AS = """
            <i>One recording</i> has a file for each unit or sample. <i>Many recordings</i> have a file or a subfolder
            each. <i>Auto</i> tells from the files, and asks if it could be either.
            """;
    public static final String ONLY = """
            The names of a recording, a well or an epoch, between commas. If this is empty, all are shown.
            """;

    private Texts() {}
}

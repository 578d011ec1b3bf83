package org.kineticising.steps.layout;

import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.run.Keys;

/** How to read a table of couplings or edges. A blank column name means the usual one. */
public final class NetworkOptions {
    public static final OptionSet<NetworkOptions> OPTIONS = new OptionSet<>(NetworkOptions::new);
    public static final Option<NetworkOptions, String> SOURCE_COLUMN = OPTIONS.add(
            "source-column",
            Syntax.NAME,
            "The column of sources, if it is not \"source\".",
            options -> options.sourceColumn,
            (options, value) -> options.sourceColumn = value);
    public static final Option<NetworkOptions, String> TARGET_COLUMN = OPTIONS.add(
            "target-column",
            Syntax.NAME,
            "The column of targets, if it is not \"target\".",
            options -> options.targetColumn,
            (options, value) -> options.targetColumn = value);
    public static final Option<NetworkOptions, String> COUPLING_COLUMN = OPTIONS.add(
            "coupling-column",
            Syntax.NAME,
            "The column of couplings, if it is not \"coupling\" or \"weight\".",
            options -> options.couplingColumn,
            (options, value) -> options.couplingColumn = value);
    public static final Option<NetworkOptions, String> FIELD_COLUMN = OPTIONS.add(
            "field-column",
            Syntax.NAME,
            "The column of fields, if it is not \"field\".",
            options -> options.fieldColumn,
            (options, value) -> options.fieldColumn = value);
    public static final Option<NetworkOptions, String> TIME_COLUMN = OPTIONS.add(
            "network-time-column",
            Syntax.NAME,
            "The column of a changing network's times, if it is not \"time\".",
            options -> options.timeColumn,
            (options, value) -> options.timeColumn = value);
    public static final Option<NetworkOptions, Boolean> NO_SPLIT = OPTIONS.add(
            "no-split",
            Syntax.SWITCH,
            Keys.NO_SPLIT.help(),
            options -> options.noSplit,
            (options, value) -> options.noSplit = value);

    /** Those that apply to a table of couplings. */
    public static final OptionSet<NetworkOptions> MATRIX =
            OPTIONS.only(TARGET_COLUMN, FIELD_COLUMN, TIME_COLUMN, NO_SPLIT);

    public String sourceColumn = "";
    public String targetColumn = "";
    public String couplingColumn = "";
    public String fieldColumn = "";
    public String timeColumn = "";
    public boolean noSplit;
}

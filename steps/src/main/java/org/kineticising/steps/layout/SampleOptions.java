package org.kineticising.steps.layout;

import java.util.Optional;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.table.Table;

/**
 * A sample sheet, which gives each sample of a series its time, condition and replicate. A blank column name means the
 * one that the sheet's headings tell.
 *
 * @since 0.3.0
 */
public final class SampleOptions {
    public static final OptionSet<SampleOptions> OPTIONS = new OptionSet<>(SampleOptions::new);

    public static final Key SAMPLES = OPTIONS.input(
            "samples", "A sample sheet: a row for each sample, with its time and any condition and replicate.");

    public static final Option<SampleOptions, String> SAMPLE_COLUMN = OPTIONS.add(
            "sample-column",
            Syntax.NAME,
            "The sample sheet's column of names, if several match the series.",
            options -> options.sampleColumn,
            (options, value) -> options.sampleColumn = value);

    public static final Option<SampleOptions, String> TIME_COLUMN = OPTIONS.add(
            "sample-time-column",
            Syntax.NAME,
            "The sample sheet's column of times, if its heading does not tell.",
            options -> options.timeColumn,
            (options, value) -> options.timeColumn = value);

    public static final Option<SampleOptions, String> CONDITION_COLUMN = OPTIONS.add(
            "condition-column",
            Syntax.NAME,
            "The sample sheet's column of conditions, several between commas, or \"none\".",
            options -> options.conditionColumn,
            (options, value) -> options.conditionColumn = value);

    public static final Option<SampleOptions, String> REPLICATE_COLUMN = OPTIONS.add(
            "replicate-column",
            Syntax.NAME,
            "The sample sheet's column of replicates, several between commas, or \"none\".",
            options -> options.replicateColumn,
            (options, value) -> options.replicateColumn = value);

    public Optional<Table> sheet = Optional.empty();
    public String sampleColumn = "";
    public String timeColumn = "";
    public String conditionColumn = "";
    public String replicateColumn = "";
}

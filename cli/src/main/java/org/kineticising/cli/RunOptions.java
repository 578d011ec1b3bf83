package org.kineticising.cli;

import java.nio.file.Path;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;

/** The options of a run, which KNIME has no need of. */
final class RunOptions {
    static final OptionSet<RunOptions> OPTIONS = new OptionSet<>(RunOptions::new);
    static final Option<RunOptions, Path> OUT = OPTIONS.add(
            "out",
            Option.Use.REQUIRED,
            new Syntax<>(Syntax.Kind.TEXT, "DIR", Range.ANY, Path::of, Path::toString),
            "The folder for the results.",
            options -> options.out,
            (options, value) -> options.out = value);
    static final Option<RunOptions, Integer> THREADS = OPTIONS.add(
            "threads",
            Option.Use.ALTERNATIVE,
            Syntax.count("N", Range.between(1, 1024)),
            "No result depends on it. Default: all cores.",
            options -> options.threads,
            (options, value) -> options.threads = value);

    Path out;
    int threads = Work.onAllCores().threads();

    Work work() {
        THREADS.check(this);
        return Work.onThreads(threads);
    }
}

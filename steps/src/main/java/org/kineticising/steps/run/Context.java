package org.kineticising.steps.run;

import java.util.function.Consumer;
import org.kineticising.engine.work.Work;

/** What a step needs from its host: threads, progress and cancelling, and someone to hear its warnings. */
public record Context(Work work, Consumer<String> warnings) {

    /** For working out columns ahead of a run, which repeats every warning. */
    public static Context silent() {
        return new Context(Work.onAllCores(), warning -> {});
    }

    public void warn(String format, Object... arguments) {
        warnings.accept(Words.sentence(format, arguments));
    }

    public Context part(double from, double to, String stage) {
        return new Context(work.part(from, to, stage), warnings);
    }
}

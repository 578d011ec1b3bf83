package org.kineticising.steps.run;

import java.util.function.Consumer;
import org.kineticising.engine.work.Work;

/**
 * What a step needs from its host: threads, progress and cancelling, and someone to hear its warnings.
 *
 * @param naming how the warnings refer to options
 */
public record Context(Work work, Consumer<String> warnings, Naming naming) {

    /** Warnings refer to options by their flags. */
    public Context(Work work, Consumer<String> warnings) {
        this(work, warnings, Naming.FLAGS);
    }

    /** For working out columns ahead of a run, which repeats every warning. */
    public static Context silent() {
        return new Context(Work.onAllCores(), warning -> {});
    }

    /** The arguments are formatted as by {@link Phrase#of}. */
    public void warn(String format, Object... arguments) {
        warnings.accept(Phrase.of(format, arguments).sentence(naming));
    }

    public Context part(double from, double to, String stage) {
        return new Context(work.part(from, to, stage), warnings, naming);
    }
}

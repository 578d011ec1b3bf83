package org.kineticising.steps.run;

import java.util.List;
import java.util.function.Consumer;
import org.kineticising.engine.work.Work;

/**
 * What a step needs from its host: threads, progress and cancelling, and someone to hear its warnings.
 *
 * @param naming how the warnings refer to options
 * @param notes hears at once what a step is about to do, such as to split its input
 */
public record Context(Work work, Consumer<String> warnings, Naming naming, Consumer<String> notes) {

    /** Notes come as warnings. */
    public Context(Work work, Consumer<String> warnings, Naming naming) {
        this(work, warnings, naming, warnings);
    }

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

    /** The arguments are formatted as by {@link Phrase#of}. */
    public void note(String format, Object... arguments) {
        notes.accept(Phrase.of(format, arguments).sentence(naming));
    }

    /** One warning of all that speaks against a result, if anything does. */
    public void verdict(List<Phrase> sentences) {
        if (!sentences.isEmpty()) {
            warn("%s", Phrase.join(" ", sentences));
        }
    }

    public Context part(double from, double to, String stage) {
        return new Context(work.part(from, to, stage), warnings, naming, notes);
    }

    public Context part(double from, double to) {
        return new Context(work.part(from, to), warnings, naming, notes);
    }

    /** With another listener for the warnings. */
    public Context heardBy(Consumer<String> listener) {
        return new Context(work, listener, naming, notes);
    }

    /** It can be cancelled, but shows and says nothing. */
    public Context quiet() {
        return new Context(work.quiet(), warning -> {}, naming);
    }
}

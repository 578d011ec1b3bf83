package org.kineticising.steps.run;

/** An input or option that the user has to change. The message names the cause and the way out. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Phrase phrase;

    /** The arguments are formatted as by {@link Phrase#of}. */
    public BadInputException(String format, Object... arguments) {
        this(Phrase.of(format, arguments));
    }

    private BadInputException(Phrase phrase) {
        super(phrase.sentence(Naming.FLAGS));
        this.phrase = phrase;
    }

    /** The message with the options as a host names them. {@link #getMessage} names them by their flags. */
    public String message(Naming naming) {
        return phrase == null ? getMessage() : phrase.sentence(naming);
    }

    /** The message, to be quoted in another. */
    public Wording wording() {
        return this::message;
    }
}

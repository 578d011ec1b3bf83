package org.kineticising.steps.run;

/** An input or option that the user has to change. The message names the cause and the way out. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The arguments are formatted as by {@link String#format}, in the root locale. */
    public BadInputException(String format, Object... arguments) {
        super(Words.sentence(format, arguments));
    }
}

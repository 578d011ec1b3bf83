package org.kineticising.steps.run;

/** How a host refers to options in messages: the command line by flags, and KNIME by the titles of its controls. */
public interface Naming {
    /** The command line's, which is also what {@link BadInputException#getMessage} gives. */
    Naming FLAGS = new Naming() {
        @Override
        public String of(Key key) {
            return "--" + key.name();
        }

        @Override
        public String of(Key key, String value) {
            return of(key) + " " + value;
        }
    };

    String of(Key key);

    /** An option set to a value, which is given in the command line's spelling. */
    String of(Key key, String value);
}

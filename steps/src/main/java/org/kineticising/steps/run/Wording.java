package org.kineticising.steps.run;

/** A part of a message that refers to options. As an argument of a message, it is spelled the way of the host. */
public interface Wording {
    String in(Naming naming);
}

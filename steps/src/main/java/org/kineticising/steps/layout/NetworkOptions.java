package org.kineticising.steps.layout;

/** How to read a table of couplings or edges. A blank column name means the usual one. */
public final class NetworkOptions {
    public String sourceColumn = "";
    public String targetColumn = "";
    public String couplingColumn = "";
    public String fieldColumn = "";
    public String timeColumn = "";
}

package org.kineticising.steps.run;

/** The options of step classes that messages name from the packages below, which cannot see the steps. */
public final class Keys {
    public static final Key BY = key("by");
    public static final Key CELLS = key("cells");
    public static final Key CONFOUNDS = key("confounds");
    public static final Key CONTROL = key("control");
    public static final Key EPOCH_COLUMN = key("epoch-column");
    public static final Key EVENTS = key("events");
    public static final Key INTERVAL_UNIT = key("interval-unit");
    public static final Key MEASURES = key("measures");
    public static final Key METHOD = key("method");
    public static final Key MIN_DISTANCE = key("min-distance");
    public static final Key MIN_TARGETS = key("min-targets");
    public static final Key MORE_SAMPLES = key("more-samples");
    public static final Key MOST_VARIABLE = key("most-variable");
    public static final Key NO_SPLIT = new Key(
            "no-split",
            "Do not split a table by its columns recording, well and epoch. A scan and a list of edges still keep"
                    + " wells apart.");
    public static final Key ONLY = key("only");
    public static final Key PER_TIME = key("per-time");
    public static final Key PIXEL_SIZE = key("pixel-size");
    public static final Key POSITIONS = key("positions");
    public static final Key RECORDING = key("recording");
    public static final Key REPLICATE = key("replicate");
    public static final Key RULE = key("rule");
    public static final Key SCALE = key("scale");
    public static final Key SCAN_ORDER = key("scan-order");
    public static final Key SEED = key("seed");
    public static final Key SHRINKAGE = key("shrinkage");
    public static final Key SOURCES = key("sources");
    public static final Key STEPS = key("steps");
    public static final Key STIMULUS_LOCKED = key("stimulus-locked");
    public static final Key TIME = key("time");
    public static final Key UPDATE_PROBABILITY = key("update-probability");

    public static final Key WITHIN = key("within");

    private Keys() {}

    private static Key key(String name) {
        return new Key(name, "");
    }
}

package org.kineticising.engine.work;

/** Hears how far long work has come, and can stop it. Both methods may be called from any thread. */
public interface Monitor {
    /** Reports nothing and never cancels. */
    Monitor SILENT = (fraction, stage) -> {};

    /** Reports the share of the whole job that is done, from 0 to 1, and what is under way. */
    void progress(double fraction, String stage);

    /** Once this is true, the work ends with a {@link java.util.concurrent.CancellationException}. */
    default boolean cancelled() {
        return false;
    }
}

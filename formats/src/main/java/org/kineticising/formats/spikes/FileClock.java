package org.kineticising.formats.spikes;

import java.util.Optional;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.spikes.SpikeClock;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Numbers;

/** The clock of a file that says how fast its own runs. */
public final class FileClock {
    private FileClock() {}

    static boolean leftToFile(SpikeOptions options) {
        return options.timeUnit == SpikeOptions.TimeUnit.AUTO || options.timeUnit == SpikeOptions.TimeUnit.SAMPLES;
    }

    /** The options go first, with a warning if they differ. */
    public static SpikeClock settle(SpikeClock stated, SpikeOptions options, String name, Context context) {

        if (options.samplingRate.isEmpty() && leftToFile(options)) {
            return stated;
        }
        SpikeClock given = SpikeClock.settle(Optional.empty(), options, name, context);
        if (given.ticksPerSecond() != stated.ticksPerSecond()) {
            context.warn(
                    "%s says %s Hz, but %s was used.",
                    name,
                    Numbers.format(stated.ticksPerSecond()),
                    options.samplingRate.isPresent() ? SpikeOptions.SAMPLING_RATE : SpikeOptions.TIME_UNIT);
        }
        return given;
    }
}

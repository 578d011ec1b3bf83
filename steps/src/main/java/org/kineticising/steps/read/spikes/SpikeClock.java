package org.kineticising.steps.read.spikes;

import java.util.Optional;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.table.Numbers;

/**
 * What a recording's times count.
 *
 * @param isAssumed whether nothing said so, and seconds were taken
 */
public record SpikeClock(double ticksPerSecond, String description, boolean isAssumed) {
    public static SpikeClock of(TimeScale scale) {
        return new SpikeClock(scale.perSecond(), scale == TimeScale.SECONDS ? "" : scale.symbol(), false);
    }

    public static SpikeClock ofSamples(double rate) {
        return new SpikeClock(rate, "samples at " + Numbers.format(rate) + " Hz", false);
    }

    /** The options' word if they give one, or else the file's. */
    public static SpikeClock settle(Optional<TimeScale> stated, SpikeOptions options, String name, Context context) {
        double given = options.ticksPerSecond();
        boolean samples = stated.equals(Optional.of(TimeScale.STEPS));
        if (options.samplingRate.isEmpty() && options.timeUnit == SpikeOptions.TimeUnit.AUTO) {
            if (samples) {
                throw new BadInputException(
                        "The times of %s count samples or frames, and nothing says how long one is. Give %s, in"
                                + " Hz.",
                        name, SpikeOptions.SAMPLING_RATE);
            }
            return stated.map(SpikeClock::of).orElse(new SpikeClock(1, "", true));
        }
        SpikeClock clock = options.samplingRate.isPresent()
                ? ofSamples(given)
                : of(TimeScale.of(Spelling.of(options.timeUnit)).orElseThrow());
        if (stated.isPresent()
                && (samples ? options.samplingRate.isEmpty() : stated.get().perSecond() != given)) {
            context.warn(
                    "%s says that its times are in %s, but they were read as %s, as %s asks.",
                    name,
                    samples ? "samples" : stated.get().symbol(),
                    clock.description.isEmpty() ? "seconds" : clock.description,
                    options.samplingRate.isPresent() ? SpikeOptions.SAMPLING_RATE : SpikeOptions.TIME_UNIT);
        }
        // Workflows from before the choice "auto" all say "s", so that choice still draws the warning about scale.
        return given == 1 && stated.isEmpty() ? new SpikeClock(1, "", true) : clock;
    }
}

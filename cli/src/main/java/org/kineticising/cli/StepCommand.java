package org.kineticising.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.kineticising.engine.work.Work;
import org.kineticising.formats.ReadSeries;
import org.kineticising.formats.ReadSpikes;
import org.kineticising.formats.ReadTable;
import org.kineticising.formats.Recording;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.table.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every step does around its own work: reading, reporting, and writing all of its results or none. */
abstract class StepCommand implements Callable<Integer> {
    static final String EXAMPLE = "%nExample:%n  kinetic-ising ";
    static final String UPDATE_PROBABILITY = "The chance that a unit is redrawn in a step. 1 is parallel dynamics.";
    static final String FIELDS = "A table of fields for each time, which replaces the field column.";

    private static final double COMPUTING = 0.8;
    private static final double READING = 0.25;

    @Spec
    CommandSpec spec;

    @Mixin
    FileFlags files;

    private final List<Path> inputs = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> summary = new ArrayList<>();
    private Context context;

    /** The files that this run will write, so that it can refuse early to overwrite an input. */
    abstract List<String> outputs();

    /** Does the work, and gives the contents of the {@link #outputs} in their order. Surplus ones are dropped. */
    abstract List<Content> run(Context context);

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        ProgressBar bar = new ProgressBar(err, System.console() != null);
        try {
            Work work = files.work().withMonitor(bar);
            context = new Context(work.part(0, COMPUTING), warning -> {
                warnings.add(warning);
                bar.print("Warning: " + warning);
            });
            OutputFolder.check(files.out);
            List<Content> contents = run(context);
            write(contents, work.part(COMPUTING, 1, "Writing"));
            bar.clear();
            summary.forEach(spec.commandLine().getOut()::println);
            return 0;
        } catch (BadInputException failure) {
            bar.print("Error: " + failure.getMessage());
            return Main.BAD_INPUT;
        } catch (OutOfMemoryError failure) {
            bar.print("Error: " + Limits.exhausted().getMessage());
            return Main.BAD_INPUT;
        } catch (IOException failure) {
            String reason = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
            bar.print("Error: The results could not be written to " + files.out + ": " + reason
                    + ". Make room or choose another --out. Earlier results are unchanged.");
            return Main.FAILURE;
        }
    }

    private void write(List<Content> contents, Work work) throws IOException {
        List<String> names = outputs();
        try (OutputFolder folder = new OutputFolder(files.out)) {
            for (int index = 0; index < names.size(); index++) {
                folder.stage(
                        names.get(index),
                        contents.get(index),
                        work.part((double) index / names.size(), (index + 1.0) / names.size()));
            }
            folder.stageRecord(recordName(), new RunRecord(spec, inputs, names, warnings), context);
            folder.commit();
        }
        summary.add("Wrote " + String.join(", ", names) + " to " + files.out);
    }

    private String recordName() {
        return spec.name() + ".run.json";
    }

    final Table read(Path path) {
        protect(path);
        return ReadTable.open(path, files.options(), context);
    }

    final Optional<Table> readIfGiven(Path path) {
        return Optional.ofNullable(path).map(this::read);
    }

    /** Spikes in any format, read as this command's {@link SpikeFlags} say if it has them. */
    final Table readSpikes(Path path) {
        return accounted(ReadSpikes.open(noted(path), spikeOptions(), reading()))
                .data();
    }

    /** A series in any format, read as this command's {@link PatternFlags} say if it has them. */
    final Table readSeries(Path path) {
        return seriesRecording(path).data();
    }

    final Recording seriesRecording(Path path) {
        ReadSeries.Options options =
                mixin(SeriesFlags.class).map(SeriesFlags::reader).orElseGet(ReadSeries.Options::new);
        mixin(PatternFlags.class).ifPresent(flags -> options.series = flags.options());
        options.file = files.options();
        return accounted(ReadSeries.run(noted(path), options, reading()));
    }

    final ReadSpikes.Options spikeOptions() {
        ReadSpikes.Options options =
                mixin(SpikeFlags.class).map(SpikeFlags::reader).orElseGet(ReadSpikes.Options::new);
        options.file = files.options();
        return options;
    }

    private <T> Optional<T> mixin(Class<T> type) {
        return spec.mixins().values().stream()
                .map(CommandSpec::userObject)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    final Context reading() {
        return context.part(0, READING, "Reading");
    }

    final Recording accounted(Recording recording) {
        summary.add(recording.account());
        return recording;
    }

    /** Records an input that may be a folder, and keeps the results away from it. */
    final Path noted(Path input) {
        if (Files.isDirectory(input) && OutputFolder.isSame(input, files.out)) {
            throw new BadInputException(
                    "The results would be taken for units if they went into %s. Choose another --out.", input);
        }
        protect(input);
        return input;
    }

    private void protect(Path input) {
        inputs.add(input);
        if (Stream.concat(outputs().stream(), Stream.of(recordName()))
                .anyMatch(name -> OutputFolder.isSame(input, files.out.resolve(name)))) {
            throw new BadInputException("This step would overwrite its input %s. Choose another --out.", input);
        }
    }

    /** Refuses flags that would have no effect. */
    final void refuse(String reason, String... flags) {
        for (String flag : flags) {
            if (isGiven(flag)) {
                throw new BadInputException("%s does not apply %s. Remove one of them.", flag, reason);
            }
        }
    }

    final boolean isGiven(String flag) {
        return spec.commandLine().getParseResult().hasMatchedOption(flag);
    }

    /** Lines for standard output, once the results are safe. */
    final void print(List<String> lines) {
        summary.addAll(lines);
    }
}

package org.kineticising.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.kineticising.engine.work.Work;
import org.kineticising.formats.FileOptions;
import org.kineticising.formats.ReadIntervals;
import org.kineticising.formats.ReadSeries;
import org.kineticising.formats.ReadSpikes;
import org.kineticising.formats.ReadTable;
import org.kineticising.formats.Recording;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SampleOptions;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Naming;
import org.kineticising.steps.table.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every step does around its own work: reading, reporting, and writing all of its results or none. */
abstract class StepCommand implements Callable<Integer> {
    static final String EXAMPLE = "%nExample:%n  kinetic-ising ";
    static final String SPIKES = "A table with unit and time, or any files or folders that read-spikes takes.";

    private static final double COMPUTING = 0.8;
    private static final double READING = 0.25;

    @Spec
    CommandSpec spec;

    final Flags flags = new Flags();

    private final List<Path> inputs = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> notes = new HashSet<>();
    private final List<String> summary = new ArrayList<>();
    private Context context;
    private FileOptions files;
    private RunOptions own;

    /** The files that this run will write, so that it can refuse early to overwrite an input. */
    abstract List<String> outputs();

    /** Does the work, and gives the contents of the {@link #outputs} in their order. Surplus ones are dropped. */
    abstract List<Content> run(Context context);

    /** Gives the parser the flags that the command has declared, and those that every step has. */
    final void addFlags() {
        own = flags.declare(RunOptions.OPTIONS);
        files = flags.declare(FileOptions.OPTIONS);
        flags.addTo(spec);
        spec.usageMessage().showDefaultValues(true).sortOptions(false).abbreviateSynopsis(true);
    }

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        ProgressBar bar = new ProgressBar(err, System.console() != null);
        try {
            flags.apply(spec.commandLine().getParseResult());
            Work work = own.work().withMonitor(bar);
            context = new Context(
                    work.part(0, COMPUTING),
                    warning -> {
                        warnings.add(warning);
                        bar.print("Warning: " + warning);
                    },
                    Naming.FLAGS,
                    note -> {
                        if (notes.add(note)) {
                            bar.clear();
                            spec.commandLine().getOut().println(note);
                        }
                    });
            OutputFolder.check(own.out);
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
            bar.print("Error: The results could not be written to " + own.out + ": " + reason
                    + ". Make room or choose another --out. Earlier results are unchanged.");
            return Main.FAILURE;
        }
    }

    private void write(List<Content> contents, Work work) throws IOException {
        List<String> names = outputs();
        try (OutputFolder folder = new OutputFolder(own.out)) {
            for (int index = 0; index < names.size(); index++) {
                folder.stage(
                        names.get(index),
                        contents.get(index),
                        work.part((double) index / names.size(), (index + 1.0) / names.size()));
            }
            folder.stageRecord(recordName(), new RunRecord(spec, flags.values(), inputs, names, warnings), context);
            folder.commit();
        }
        summary.add("Wrote " + String.join(", ", names) + " to " + own.out);
    }

    private String recordName() {
        return spec.name() + ".run.json";
    }

    final Table read(Path path) {
        protect(path);
        return ReadTable.open(path, files, context);
    }

    final Table readIntervals(Path path) {
        protect(path);
        return ReadIntervals.open(path, files, context);
    }

    final Optional<Table> readIfGiven(Key input) {
        return flags.file(input).map(this::read);
    }

    /** Declares the flags for reading spikes. */
    final ReadSpikes.Options spikeFlags() {
        SpikeOptions layout = flags.declare(SpikeOptions.OPTIONS);
        ReadSpikes.Options reader = flags.declare(ReadSpikes.OPTIONS);
        reader.spikes = layout;
        return reader;
    }

    /** Declares the flags for reading a series. */
    final ReadSeries.Options seriesFlags() {
        PatternOptions layout = flags.declare(PatternOptions.OPTIONS);
        layout.samples = flags.declare(SampleOptions.OPTIONS);
        ReadSeries.Options reader = flags.declare(ReadSeries.OPTIONS);
        reader.series = layout;
        return reader;
    }

    /** Spikes in any format, in seconds. The reader has used up its options, so they do not go on to the step. */
    final Table readSpikes(List<Path> paths, ReadSpikes.Options reader) {
        reader.file = files;
        return accounted(ReadSpikes.open(noted(paths), reader, reading())).data();
    }

    /** As {@link #readSpikes}, with a warning of the spans in which nothing was recorded. */
    final Recording spikeRecording(List<Path> paths, ReadSpikes.Options reader) {
        reader.file = files;
        return accounted(ReadSpikes.run(noted(paths), reader, reading()));
    }

    /** A series in any format. */
    final Recording seriesRecording(List<Path> paths, ReadSeries.Options reader) {
        reader.file = files;
        reader.series.samples.sheet = flags.file(SampleOptions.SAMPLES).map(path -> {
            protect(path);
            return ReadTable.samples(path, files, context);
        });
        return accounted(ReadSeries.run(noted(paths), reader, reading()));
    }

    private Context reading() {
        return context.part(0, READING, "Reading");
    }

    private Recording accounted(Recording recording) {
        summary.add(recording.account());
        return recording;
    }

    /** Records inputs that may be folders, and keeps the results away from them. */
    private List<Path> noted(List<Path> paths) {
        for (Path input : paths) {
            if (Files.isDirectory(input) && OutputFolder.isSame(input, own.out)) {
                throw new BadInputException(
                        "The results would be taken for units if they went into %s. Choose another --out.", input);
            }
            protect(input);
        }
        return paths;
    }

    private void protect(Path input) {
        inputs.add(input);
        if (Stream.concat(outputs().stream(), Stream.of(recordName()))
                .anyMatch(name -> OutputFolder.isSame(input, own.out.resolve(name)))) {
            throw new BadInputException("This step would overwrite its input %s. Choose another --out.", input);
        }
    }

    /** Refuses flags that would have no effect. */
    final void refuse(String reason, Key... options) {
        for (Key option : options) {
            if (flags.isGiven(option)) {
                throw new BadInputException("%s does not apply %s. Remove one of them.", option, reason);
            }
        }
    }

    /** Lines for standard output, once the results are safe. */
    final void print(List<String> lines) {
        summary.addAll(lines);
    }
}

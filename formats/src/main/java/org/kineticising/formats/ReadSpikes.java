package org.kineticising.formats;

import io.jhdf.api.Group;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.kineticising.formats.csv.CsvTable;
import org.kineticising.formats.csv.SpikeFolder;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Hdf;
import org.kineticising.formats.file.Input;
import org.kineticising.formats.file.Npy;
import org.kineticising.formats.file.SpikeSettings;
import org.kineticising.formats.matlab.MatSpikes;
import org.kineticising.formats.matlab.WaveClus;
import org.kineticising.formats.series.Geo;
import org.kineticising.formats.series.HdfSeries;
import org.kineticising.formats.series.Inscopix;
import org.kineticising.formats.series.Suite2p;
import org.kineticising.formats.spikes.Axion;
import org.kineticising.formats.spikes.CountedSpikes;
import org.kineticising.formats.spikes.LinePerUnit;
import org.kineticising.formats.spikes.McDataTool;
import org.kineticising.formats.spikes.McsHdf;
import org.kineticising.formats.spikes.Neurosuite;
import org.kineticising.formats.spikes.Nex;
import org.kineticising.formats.spikes.Nwb;
import org.kineticising.formats.spikes.PhyFolder;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.spikes.Silences;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.table.Table;

/** Read Spike Recording: spike times from any format, which is told from the content. */
public final class ReadSpikes {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Intervals> INTERVALS = OPTIONS.add(
            "intervals",
            Syntax.choice(Intervals.class),
            "Cut an NWB file to its trials and observation intervals. Auto does if most spikes stay.",
            options -> options.intervals,
            (options, value) -> options.intervals = value);
    public static final Option<Options, PatternOptions.UnitsAs> UNITS_AS = OPTIONS.add(
            "units-as",
            Syntax.choice(PatternOptions.UnitsAs.class),
            "Which way a MATLAB cell array of units and trials lies.",
            options -> options.unitsAs,
            (options, value) -> options.unitsAs = value);

    public static final Option<Options, FolderAs> FOLDER_AS =
            FolderAs.option(OPTIONS, options -> options.folderAs, (options, value) -> options.folderAs = value);

    private ReadSpikes() {}

    public static final class Options {
        public SpikeOptions spikes = new SpikeOptions();
        public FileOptions file = new FileOptions();
        public Intervals intervals = Intervals.AUTO;
        public FolderAs folderAs = FolderAs.AUTO;
        public PatternOptions.UnitsAs unitsAs = PatternOptions.UnitsAs.AUTO;
    }

    /** Whether a recording is cut to its trials, and to the time in which all units were observed. */
    public enum Intervals {
        /** If that keeps most of the spikes. */
        AUTO,
        USE,
        IGNORE
    }

    /**
     * @param spikes by the recordings and epochs that the file itself names
     */
    private record Found(String format, Results<SpikesTable> spikes) {
        Found(String format, SpikesTable spikes) {
            this(format, Results.single(List.of(), spikes));
        }
    }

    /** Checks the options. The outputs' columns depend on the file. */
    public static void check(Options options) {
        if (options.spikes.samplingRate.isPresent()) {
            options.spikes.ticksPerSecond();
        }
    }

    /** Reads a file or a folder. A file of a Phy folder stands for the folder. */
    public static Recording run(Path path, Options options, Context context) {
        return run(List.of(path), options, context);
    }

    /** Several recordings come as one table, with the column "recording". */
    public static Recording run(List<Path> paths, Options options, Context context) {
        return recordings(
                paths,
                options,
                context,
                (spikes, own) -> Silences.of(spikes, Math.min(0, spikes.firstSecond()), OptionalDouble.empty())
                        .warn(own, Phrase.of("Binning leaves them out.")));
    }

    /** As {@link #run}, for a step that names the silent spans itself. */
    public static Recording open(Path path, Options options, Context context) {
        return open(List.of(path), options, context);
    }

    /** As {@link #run}, for a step that names the silent spans itself. */
    public static Recording open(List<Path> paths, Options options, Context context) {
        return recordings(paths, options, context, (spikes, own) -> {});
    }

    private static Recording recordings(
            List<Path> paths, Options options, Context context, BiConsumer<SpikesTable, Context> check) {
        return RecordingFiles.read(
                paths,
                folder -> options.folderAs.holdsMany(() -> holdsRecordings(folder, options)),
                (path, own) -> {
                    Found found = read(path, options, own);
                    return RecordingFiles.stacked(found.spikes.map(own.part(1, 1), (spikes, each) -> {
                        check.accept(spikes, each);
                        return new Recording(
                                spikes.toTable(), spikes.unitInfo(), found.format + ": " + spikes.account());
                    }));
                },
                context);
    }

    private static boolean holdsRecordings(Path folder, Options options) {
        return PhyFolder.find(folder).isEmpty()
                && Neurosuite.find(folder).isEmpty()
                && WaveClus.files(folder).isEmpty()
                && Suite2p.planes(folder).isEmpty()
                && SpikeFolder.holdsRecordings(
                        folder,
                        options.file.text,
                        head -> Axion.recognises(head)
                                || LinePerUnit.recognises(head, options.spikes)
                                || McDataTool.recognises(head),
                        FOLDER_AS);
    }

    private static Found read(Path path, Options options, Context whole) {
        check(options);
        Context context = whole.part(0, 1, "Reading spikes");
        SpikeOptions spikes = options.spikes;
        Optional<Path> phy = PhyFolder.find(path);
        if (phy.isPresent()) {
            return new Found("Phy or Kilosort folder", PhyFolder.read(phy.get(), spikes, context));
        }
        Optional<Neurosuite> session = Neurosuite.find(path);
        if (session.isPresent()) {
            return new Found("Neurosuite session", session.get().read(spikes, context));
        }
        if (!WaveClus.files(path).isEmpty()) {
            return new Found("wave_clus folder", WaveClus.read(path, spikes, context));
        }
        if (!Suite2p.planes(path).isEmpty()) {
            throw new BadInputException(
                    "%s holds Suite2p's traces, and not spike times. Read it with read-series.", path);
        }
        if (Files.isDirectory(path)) {
            Table folder = new SpikeFolder(path, options.file.text, context);
            return new Found("Folder with a file per unit", new SpikesTable(folder, spikes, context));
        }
        Input input = Input.of(path);
        Optional<Boolean> cut = options.intervals == Intervals.AUTO
                ? Optional.empty()
                : Optional.of(options.intervals == Intervals.USE);
        SpikeSettings settings = new SpikeSettings(spikes, options.file.part, cut, options.unitsAs);
        return switch (input.kind()) {
            case HDF5 -> Hdf.read(input, root -> hdf(input, root, settings, context));
            case NEX -> new Found("NeuroExplorer file", Nex.read(input, spikes, context));
            case MATLAB, MATLAB_HDF5 -> new Found("MATLAB file", MatSpikes.read(input, settings, context));
            case NPY ->
                new Found("NumPy array", new SpikesTable(Npy.matrix(input).asTallTable(), spikes, context));
            default -> text(ReadTable.text(input, options.file, context), spikes, context);
        };
    }

    private static Found hdf(Input input, Group root, SpikeSettings options, Context context) {
        if (options.part().isBlank() && Hdf.group(root, "units").isEmpty() && HdfSeries.holdsTraces(root)) {
            throw new BadInputException("%s holds calcium traces. Read it with read-series.", input.name());
        }
        if (McsHdf.recognises(root)) {
            return new Found("Multi Channel Systems file", McsHdf.read(input, root, options, context));
        }
        return CountedSpikes.recognises(root)
                ? new Found("HDF5 file with sCount", CountedSpikes.read(input, root, options.spikes(), context))
                : new Found("NWB file", Nwb.read(input, root, options, context));
    }

    private static Found text(TextFile file, SpikeOptions options, Context context) {
        List<String> head = file.head();
        if (McDataTool.recognises(head)) {
            return new Found("MC_DataTool export", McDataTool.read(file, options, context));
        }
        if (Axion.recognises(head)) {
            return new Found("Axion spike list", Axion.read(file, head, options, context));
        }
        if (LinePerUnit.recognises(head, options)) {
            return new Found("Text with a line per unit", LinePerUnit.read(file, options, context));
        }
        if (Inscopix.recognisesTraces(head) || Geo.recognises(head)) {
            throw new BadInputException(
                    "%s holds levels over time, and not spike times. Read it with read-series.", file.name());
        }
        return new Found(
                "Table",
                SpikesTable.split(CsvTable.open(file, context), options)
                        .run(context, (part, own) -> new SpikesTable(part, options, own)));
    }
}

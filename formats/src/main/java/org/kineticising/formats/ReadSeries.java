package org.kineticising.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kineticising.formats.csv.CsvTable;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Input;
import org.kineticising.formats.file.Levels;
import org.kineticising.formats.file.Npy;
import org.kineticising.formats.file.SeriesSettings;
import org.kineticising.formats.file.Strand;
import org.kineticising.formats.matlab.MatSeries;
import org.kineticising.formats.series.CountFolder;
import org.kineticising.formats.series.FijiList;
import org.kineticising.formats.series.Geo;
import org.kineticising.formats.series.HdfSeries;
import org.kineticising.formats.series.Inscopix;
import org.kineticising.formats.series.InscopixEvents;
import org.kineticising.formats.series.Suite2p;
import org.kineticising.formats.spikes.Axion;
import org.kineticising.formats.spikes.McDataTool;
import org.kineticising.formats.spikes.PhyFolder;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.samples.SampleSheet;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;

/** Read Time Series: levels over time from any format, which is told from the content. */
public final class ReadSeries {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Double> NEUROPIL = OPTIONS.add(
            "neuropil",
            Syntax.number("X", Range.atLeast(0)),
            "The share of the neuropil to take off Suite2p's traces. The default is Suite2p's own.",
            options -> options.neuropil,
            (options, value) -> options.neuropil = value);
    public static final Option<Options, Boolean> ALL_REGIONS = OPTIONS.add(
            "all-regions",
            Syntax.SWITCH,
            "Keep the regions that Suite2p, Inscopix, CaImAn or an NWB file does not count as cells.",
            options -> options.allRegions,
            (options, value) -> options.allRegions = value);

    public static final Option<Options, Strand> STRAND = OPTIONS.add(
            "strand",
            Syntax.choice(Strand.class),
            "Which of STAR's counts suit the library.",
            options -> options.strand,
            (options, value) -> options.strand = value);

    public static final Option<Options, FolderAs> FOLDER_AS =
            FolderAs.option(OPTIONS, options -> options.folderAs, (options, value) -> options.folderAs = value);

    private ReadSeries() {}

    public static final class Options {
        public PatternOptions series = new PatternOptions();
        public FileOptions file = new FileOptions();
        public double neuropil = 0.7;
        public boolean allRegions;
        public Strand strand = Strand.AUTO;
        public FolderAs folderAs = FolderAs.AUTO;
    }

    /** Checks the options. The outputs' columns depend on the file. */
    public static void check(Options options) {
        PatternOptions.OPTIONS.check(options.series);
        SampleSheet.check(options.series);
        NEUROPIL.check(options);
    }

    /** Reads a file or a folder. A file of a Suite2p folder, or one sample's counts, stands for the folder. */
    public static Recording run(Path path, Options options, Context context) {
        return run(List.of(path), options, context);
    }

    /** Several recordings come as one table, with the column "recording". */
    public static Recording run(List<Path> paths, Options options, Context context) {
        check(options);
        return RecordingFiles.read(
                paths,
                folder ->
                        options.folderAs.holdsMany(() -> Suite2p.planes(folder).isEmpty()
                                && PhyFolder.find(folder).isEmpty()
                                && !CountFolder.hasCounts(folder, options.file.text)
                                && !ReplicateFolder.recognises(folder, options)),
                (path, own) -> read(path, options, own),
                context);
    }

    private static Recording read(Path path, Options options, Context whole) {
        Context context = whole.part(0, 1, "Reading the series");
        Levels levels = open(path, options, context);
        PatternOptions layout = options.series.copy();
        levels.unitsAs().ifPresent(known -> layout.unitsAs = known);
        return RecordingFiles.stacked(PatternsTable.split(levels.table(), layout)
                .run(context, (part, own) -> {
                    SeriesTable series = SeriesTable.read(part, layout, own);
                    return new Recording(
                            series.toTable(),
                            levels.info().map(UnitInfo::toTable).orElseGet(series::unitInfo),
                            levels.format() + ": "
                                    + levels.noun().map(series::account).orElseGet(series::account));
                }));
    }

    private static SeriesSettings settings(Options options) {
        return new SeriesSettings(
                options.series, options.file.part, options.neuropil, options.allRegions, options.strand);
    }

    private static Levels open(Path path, Options options, Context context) {
        List<Path> planes = Suite2p.planes(path);
        if (!planes.isEmpty()) {
            return Suite2p.read(path, planes, settings(options), context);
        }
        if (Files.isDirectory(path) && PhyFolder.find(path).isPresent()) {
            throw new BadInputException("%s holds sorted spikes. Read it with read-spikes.", path);
        }
        if (Files.isDirectory(path)) {
            return CountFolder.hasCounts(path, options.file.text) || !ReplicateFolder.holdsFiles(path)
                    ? CountFolder.read(path, options.file.text, settings(options), context)
                    : ReplicateFolder.read(path, options, (file, own) -> read(file, options, own), context);
        }
        Input input = Input.of(path);
        return switch (input.kind()) {
            case NPY -> Npy.matrix(input).asLevels("NumPy array", Optional.empty(), options.series, context);
            case MATLAB, MATLAB_HDF5 -> MatSeries.read(input, settings(options), context);
            case HDF5 -> HdfSeries.read(input, settings(options), context);
            default -> text(ReadTable.text(input, options.file, context), options, context);
        };
    }

    private static Levels text(TextFile file, Options options, Context context) {
        List<String> head = file.head();
        if (Geo.recognises(head)) {
            return Geo.read(file, settings(options), context);
        }
        if (Inscopix.recognisesTraces(head)) {
            return Inscopix.traces(file, head, settings(options), context);
        }
        if (Axion.recognises(head) || McDataTool.recognises(head)) {
            throw new BadInputException(
                    "%s comes from an electrode array. Read its spikes with read-spikes.", file.name());
        }
        if (CountFolder.isOneSample(file)) {
            return CountFolder.around(file, options.file.text, settings(options), context);
        }
        Table table = CsvTable.open(file, context);
        if (InscopixEvents.recognises(table)) {
            return InscopixEvents.read(table, options.series, context);
        }
        return FijiList.recognises(table) ? FijiList.read(table, context) : Levels.ofTable(table);
    }
}

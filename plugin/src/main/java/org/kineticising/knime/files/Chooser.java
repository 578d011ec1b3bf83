package org.kineticising.knime.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kineticising.formats.FileOptions;
import org.kineticising.formats.ReadTable;
import org.kineticising.formats.Recording;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.knime.model.StepParameters;
import org.kineticising.knime.ports.Inputs;
import org.kineticising.knime.ports.Output;
import org.kineticising.steps.layout.SampleOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import org.knime.filehandling.core.connections.FSCategory;
import org.knime.filehandling.core.connections.FSFiles;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.location.FSPathProviderFactory;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The controls that name a file. {@link ChooserLink} must list each class here that has a {@link PathField}. */
public final class Chooser {
    private Chooser() {}

    private static FSLocation nothing() {
        return new FSLocation(FSCategory.LOCAL, "");
    }

    /** In full, since a path that is cut short loses the file's own name. */
    static String name(FSLocation location) {
        return '"' + location.getPath() + '"';
    }

    /** The dialog of a node that reads a file. */
    @LoadDefaultsForAbsentFields
    public abstract static class Reading implements StepParameters {
        @Widget(title = "File", description = """
                The format is told from the content. For a folder of Phy, Kilosort or Suite2p, choose any file in it.
                The path of a folder may also be typed.
                """)
        PathField file = new PathField(nothing());

        @Widget(title = "Read the whole folder of this file", description = """
                Each file or subfolder beside it is then a recording, named in the column <i>recording</i>.
                """)
        boolean wholeFolder;

        @Widget(title = "More files", description = "Further recordings, told apart by the column <i>recording</i>.")
        @ArrayWidget(addButtonText = "Add a file", elementTitle = "Recording")
        Another[] moreFiles = {};

        /** Refuses options that no file could be read with. */
        protected abstract void checkOptions(Inputs inputs);

        /** Reads files or folders of this computer. */
        protected abstract Recording read(List<Path> paths, Inputs inputs, Context context);

        @Override
        public final List<Output> preview(Inputs inputs) {
            if (locations().stream().anyMatch(location -> location.getPath().isBlank())) {
                throw new BadInputException("Choose the file to read.");
            }
            checkOptions(inputs);
            return List.of();
        }

        @Override
        public final List<Output> run(Inputs inputs, Context context) {
            List<FSLocation> locations = locations();
            var files = new LocalFiles();
            try {
                List<Path> paths = new ArrayList<>();
                for (FSLocation location : locations) {
                    paths.add(wholeFolder && paths.isEmpty() ? files.folderOf(location) : files.of(location));
                }
                return Output.recording(read(paths, inputs, context));
            } finally {
                // Several are read again as the table is written. KNIME deletes their copies with the workflow's.
                if (locations.size() == 1) {
                    files.deleteCopies();
                }
            }
        }

        private List<FSLocation> locations() {
            return Stream.concat(
                            Stream.of(file.getFSLocation()),
                            Arrays.stream(moreFiles).map(Another::location))
                    .toList();
        }
    }

    static final class Another implements NodeParameters {
        @Widget(title = "File", description = "A file in any format, or the path of a folder.")
        PathField file = new PathField(nothing());

        FSLocation location() {
            return file.getFSLocation();
        }
    }

    /** A small table that may come from a file, as the lab saved it, in place of an optional input. */
    @LoadDefaultsForAbsentFields
    public static final class SideTable implements NodeParameters {
        @Widget(title = "File, unless its table is connected", description = """
            In place of a table at the node's input: CSV or Excel, or NWB for intervals.
            """)
        PathField file = new PathField(nothing());

        @Widget(title = "Sheet or table, if the file has several", description = "Its name in the Excel or NWB file.")
        String sheet = "";

        public boolean isChosen() {
            return !file.getFSLocation().getPath().isBlank();
        }

        public Optional<Table> or(Optional<Table> connected, BiFunction<Path, FileOptions, Table> reader) {
            if (isChosen() && connected.isPresent()) {
                throw new BadInputException("The second input has both a table and a file. Remove one of them.");
            }
            var options = new FileOptions();
            options.part = sheet.strip();
            return isChosen()
                    ? Optional.of(reader.apply(new LocalFiles().of(file.getFSLocation()), options))
                    : connected;
        }
    }

    /** A sample sheet, from a file or from an optional input, and its columns. */
    @LoadDefaultsForAbsentFields
    public static final class Samples implements NodeParameters {

        @Widget(title = "Sample sheet", description = """
        A CSV or Excel file with a row for each sample: its name, its time, and any condition and replicate.
        It may stay empty, or come from the port of that name.
        """)
        PathField samples = new PathField(nothing());

        @Widget(title = "Sample sheet: column of times", description = "If its heading does not tell.")
        @Advanced
        @TextInputWidget(placeholder = "Automatic")
        String sampleTimeColumn = "";

        @Widget(title = "Sample sheet: column of conditions", description = """
        If its heading does not tell. Give several between commas, or <i>none</i>.
        """)
        @Advanced
        @TextInputWidget(placeholder = "Automatic")
        String conditionColumn = "";

        @Widget(title = "Sample sheet: column of replicates", description = """
        If its heading does not tell. Give several between commas, or <i>none</i>.
        """)
        @Advanced
        @TextInputWidget(placeholder = "Automatic")
        String replicateColumn = "";

        @Widget(title = "Sample sheet: column of names", description = "If several match the series.")
        @Advanced
        @TextInputWidget(placeholder = "Automatic")
        String sampleColumn = "";

        /** While the node is configured, no file is opened. */
        public SampleOptions preview(Inputs inputs, int port) {
            return options(inputs, port, () -> Table.empty(List.of()));
        }

        public SampleOptions read(Inputs inputs, int port, Context context) {
            return options(
                    inputs,
                    port,
                    () -> ReadTable.samples(new LocalFiles().of(samples.getFSLocation()), new FileOptions(), context));
        }

        private SampleOptions options(Inputs inputs, int port, Supplier<Table> file) {
            SampleOptions options = Controls.read(this, SampleOptions.OPTIONS);
            options.sheet = inputs.optional(port, "the sample sheet");
            if (!samples.getFSLocation().getPath().isBlank()) {
                if (options.sheet.isPresent()) {
                    throw new BadInputException(
                            "There is a sample sheet both at the port and as a file. Remove one of them.");
                }
                options.sheet = Optional.of(file.get());
            }
            return options;
        }
    }

    /** The controls of a node that can also save its result. */
    @LoadDefaultsForAbsentFields
    public static final class Saving implements NodeParameters {
        @Widget(title = "Save as", description = "The file to write. If this is empty, nothing is saved.")
        @PathField.Written
        PathField file = new PathField(nothing());

        @Widget(title = "Replace an existing file", description = "Otherwise the node stops, and the file stays.")
        boolean overwrite;

        /** Does nothing unless a file has been chosen. */
        public void write(String text) {
            FSLocation location = file.getFSLocation();
            if (location.getPath().isBlank()) {
                return;
            }
            String name = name(location);
            try (var systems = FSPathProviderFactory.newFactory(Optional.empty(), location);
                    var paths = systems.create(location)) {
                Path target = paths.getPath().toAbsolutePath();
                if (Files.isDirectory(target)) {
                    throw new BadInputException("%s is a folder. Add the file's name under 'Save as'.", name);
                } else if (!overwrite && Files.exists(target)) {
                    throw new BadInputException(
                            "%s exists. Choose another name, or tick 'Replace an existing file'.", name);
                }
                FSFiles.createDirectories(target.getParent());
                Files.writeString(target, text);
            } catch (IOException failure) {
                throw new BadInputException("Cannot write %s: %s", name, failure.getMessage());
            }
        }
    }
}

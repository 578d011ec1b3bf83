package org.kineticising.knime.files;

import org.kineticising.formats.FileOptions;
import org.kineticising.formats.FolderAs;
import org.kineticising.knime.dialog.Choices;
import org.kineticising.knime.dialog.Controls;
import org.kineticising.steps.run.Spelling;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** What a reader cannot always detect. */
@LoadDefaultsForAbsentFields
public final class FileLayout implements NodeParameters {
    @Widget(title = "Excel sheet", description = "The Excel sheet, if the file has several.")
    String sheet = "";

    @Widget(title = "MATLAB variable, NWB table or GEO platform", description = """
            The MATLAB variable, HDF5 table or stream, GEO platform, or measure such as TPM, if the file has several.
            """)
    String variable = "";

    @Widget(title = "First row names the columns", description = "For a text file in which that is ambiguous.")
    @ChoicesProvider(Headers.class)
    String header = Spelling.of(Header.AUTO);

    @Widget(title = "Decimal mark", description = "For a text file in which that is ambiguous.")
    @ChoicesProvider(Marks.class)
    String decimal = Spelling.of(Mark.AUTO);

    @Widget(title = "Encoding", description = "Such as windows-1252. If it is empty, the encoding is detected.")
    String encoding = "";

    enum Header {
        AUTO,
        YES,
        NO
    }

    enum Mark {
        AUTO,
        POINT,
        COMMA
    }

    public FileOptions options() {
        // Both name a file's part, so an empty one must not undo the other.
        FileOptions options = Controls.read(
                this,
                FileOptions.OPTIONS.only(
                        variable.isBlank() ? FileOptions.SHEET : FileOptions.VARIABLE, FileOptions.ENCODING));
        // The command line has no word for "auto" here, but leaves the flag out.
        if (!Header.AUTO.name().equalsIgnoreCase(header)) {
            FileOptions.HEADER.set(options, header);
        }
        if (!Mark.AUTO.name().equalsIgnoreCase(decimal)) {
            FileOptions.DECIMAL.set(options, decimal);
        }
        return options;
    }

    static final class Headers extends Choices<Header> {
        Headers() {
            super(Header.class);
        }
    }

    public static final class Folders extends Choices<FolderAs> {
        Folders() {
            super(FolderAs.class);
        }

        @Override
        protected String label(FolderAs choice) {
            return switch (choice) {
                case AUTO -> "Auto";
                case ONE -> "One recording";
                case MANY -> "Many recordings";
            };
        }
    }

    static final class Marks extends Choices<Mark> {
        Marks() {
            super(Mark.class);
        }
    }
}

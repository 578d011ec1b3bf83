package org.kineticising.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.kineticising.engine.work.Work;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The JSON that lies beside a run's results: the version, every option with its default filled in, and the warnings.
 */
record RunRecord(
        CommandSpec spec, List<Flags.Value> options, List<Path> inputs, List<String> outputs, List<String> warnings)
        implements Content {

    static final String OUTPUTS = "outputs";
    static final String CHECKSUMS = "checksums";
    static final String INPUTS = "inputs";
    static final String INPUT_CHECKSUMS = "input_checksums";

    @Override
    public void write(OutputStream out, Work work) throws IOException {
        write(out, Map.of(), List.of());
    }

    /**
     * @param checksums by which the next run knows its own files
     * @param ofInputs by which it knows whether it has the same input
     */
    void write(OutputStream out, Map<String, String> checksums, List<String> ofInputs) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
            json.writeStartObject();
            json.writeStringField("version", Main.version());
            json.writeStringField("java", System.getProperty("java.version"));
            json.writeStringField("step", spec.name());
            writeList(json, "arguments", spec.commandLine().getParseResult().originalArgs());
            json.writeObjectFieldStart("options");
            for (Flags.Value option : options) {
                json.writeFieldName(option.name());
                writeValue(json, option);
            }
            json.writeEndObject();
            writeList(json, INPUTS, inputs.stream().map(Path::toString).toList());
            writeList(json, INPUT_CHECKSUMS, ofInputs);
            writeList(json, OUTPUTS, outputs);
            json.writeObjectFieldStart(CHECKSUMS);
            for (Map.Entry<String, String> file : checksums.entrySet()) {
                json.writeStringField(file.getKey(), file.getValue());
            }
            json.writeEndObject();
            writeList(json, "warnings", warnings);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeValue(JsonGenerator json, Flags.Value option) throws IOException {
        switch (option.kind()) {
            case NUMBER -> json.writeNumber(option.text());
            case SWITCH -> json.writeBoolean(Boolean.parseBoolean(option.text()));
            case TEXT, LIST -> json.writeString(option.text());
        }
    }

    private static void writeList(JsonGenerator json, String name, List<String> items) throws IOException {
        json.writeFieldName(name);
        json.writeArray(items.toArray(String[]::new), 0, items.size());
    }
}

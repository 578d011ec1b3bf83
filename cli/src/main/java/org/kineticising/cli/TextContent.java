package org.kineticising.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.kineticising.engine.work.Work;

/** A file of text, in UTF-8. */
record TextContent(String text) implements Content {
    @Override
    public void write(OutputStream out, Work work) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}

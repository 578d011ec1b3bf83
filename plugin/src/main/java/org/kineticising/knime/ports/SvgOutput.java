package org.kineticising.knime.ports;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.kineticising.engine.work.Work;
import org.knime.base.data.xml.SvgCell;
import org.knime.base.data.xml.SvgImageContent;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;

/** A plot that scales to any size, for an image port. */
record SvgOutput(String svg) implements Output {
    @Override
    public ImagePortObjectSpec spec() {
        return new ImagePortObjectSpec(SvgCell.TYPE);
    }

    @Override
    public ImagePortObject write(ExecutionContext execution, Work work) {
        try {
            // KNIME's writer otherwise drops the space before a quotation mark or an ampersand.
            String whole = svg.replaceFirst("<svg ", "<svg xml:space=\"preserve\" ");
            var content = new SvgImageContent(new ByteArrayInputStream(whole.getBytes(StandardCharsets.UTF_8)));
            return new ImagePortObject(content, spec());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

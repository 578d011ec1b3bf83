package org.kineticising.knime.ports;

import org.kineticising.engine.work.Work;
import org.kineticising.steps.plot.Picture;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;

/** A plot, for an image port. */
record PictureOutput(Picture picture) implements Output {
    @Override
    public ImagePortObjectSpec spec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }

    @Override
    public ImagePortObject write(ExecutionContext execution, Work work) {
        return new ImagePortObject(new PNGImageContent(picture.png()), spec());
    }
}

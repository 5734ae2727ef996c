package org.mizan.core.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.mizan.core.drawing.Drawing;

/** Drawings of one size as an animation that repeats for ever. */
final class Gif {

    private static final String TREE = "javax_imageio_gif_image_1.0";
    private static final String HUNDREDTHS_A_FRAME = "4";

    private Gif() {}

    static void write(Iterable<Drawing> frames, double pixelsPerPoint, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            boolean first = true;
            for (Drawing frame : frames) {
                BufferedImage image = Raster.of(frame, pixelsPerPoint);
                IIOMetadata metadata =
                        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
                // Setting the whole tree drops the default palette, so that the writer makes one to suit the frame.
                metadata.setFromTree(TREE, describe(image, first));
                writer.writeToSequence(new IIOImage(image, null, metadata), null);
                stream.flush();
                first = false;
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadataNode describe(BufferedImage image, boolean first) {
        IIOMetadataNode place = new IIOMetadataNode("ImageDescriptor");
        place.setAttribute("imageLeftPosition", "0");
        place.setAttribute("imageTopPosition", "0");
        place.setAttribute("imageWidth", Integer.toString(image.getWidth()));
        place.setAttribute("imageHeight", Integer.toString(image.getHeight()));
        place.setAttribute("interlaceFlag", "FALSE");
        IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
        control.setAttribute("disposalMethod", "none");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", HUNDREDTHS_A_FRAME);
        IIOMetadataNode root = new IIOMetadataNode(TREE);
        root.appendChild(place);
        root.appendChild(control);
        if (first) {
            IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        return root;
    }
}

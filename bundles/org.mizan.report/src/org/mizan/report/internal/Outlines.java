package org.mizan.report.internal;

import java.awt.Graphics2D;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.batik.dom.GenericDOMImplementation;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.mizan.core.export.Markup;
import org.w3c.dom.Element;

/** Records painting as one SVG element in which all text is outlines. */
final class Outlines {

    private Outlines() {}

    static String svg(double width, double height, Consumer<Graphics2D> painter) {
        String namespace = "http://www.w3.org/2000/svg";
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(
                GenericDOMImplementation.getDOMImplementation().createDocument(namespace, "svg", null));
        context.setComment(null);
        SVGGraphics2D graphics = new SVGGraphics2D(context, true);
        painter.accept(graphics);
        Element root = graphics.getRoot();
        root.setAttribute("width", Markup.number(width));
        root.setAttribute("height", Markup.number(height));
        root.setAttribute("viewBox", "0 0 " + Markup.number(width) + " " + Markup.number(height));
        StringWriter svg = new StringWriter();
        try {
            graphics.stream(root, svg, false, false);
        } catch (SVGGraphics2DIOException fault) {
            throw new UncheckedIOException(fault);
        }
        // The XML declaration and the document type cannot stand inside another document.
        return svg.getBuffer().substring(svg.getBuffer().indexOf("<svg"));
    }
}

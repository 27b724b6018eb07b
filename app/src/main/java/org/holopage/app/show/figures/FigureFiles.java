package org.holopage.app.show.figures;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.holopage.api.storage.CaptureReport;

/** Writes a figure as SVG and as PNG. */
public final class FigureFiles {
    /** Pixels of the PNG for each unit of the SVG, which gives 300 dpi across a column of text. */
    private static final int DENSITY = 2;

    private FigureFiles() {}

    /** Returns the content of each file, by name. */
    public static Map<String, byte[]> of(Block.Figure figure) throws IOException {
        Drawing drawing =
                figure instanceof Block.Plot plot ? PlotDrawing.of(plot) : RasterDrawing.of((Block.Raster) figure);
        return Map.of(figure.file() + ".svg", svg(drawing), figure.file() + ".png", png(drawing));
    }

    /** Returns a picture of what was found in a captured image. */
    public static byte[] png(CaptureReport report) throws IOException {
        return png(CaptureDrawing.of(report));
    }

    private static byte[] svg(Drawing drawing) throws IOException {
        SVGGraphics2D canvas;
        try {
            canvas =
                    new SVGGraphics2D(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .getDOMImplementation()
                            .createDocument("http://www.w3.org/2000/svg", "svg", null)) {
                        @Override
                        public void fill(Shape shape) {
                            if (!drawing.outlined().write(shape, this)) {
                                super.fill(shape);
                            }
                        }
                    };
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        canvas.setSVGCanvasSize(new Dimension(drawing.width(), drawing.height()));
        drawing.painter().accept(canvas);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer writer = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
            canvas.stream(writer, true);
        }
        return bytes.toByteArray();
    }

    private static byte[] png(Drawing drawing) throws IOException {
        BufferedImage image =
                new BufferedImage(DENSITY * drawing.width(), DENSITY * drawing.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(DENSITY, DENSITY);
        drawing.painter().accept(canvas);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }
}

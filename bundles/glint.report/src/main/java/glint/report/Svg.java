package glint.report;

import glint.text.Numbers;
import java.util.Base64;
import java.util.function.Consumer;

/** The pen that writes SVG. It uses no ids and no style sheet, so that many plots can share a page. */
public final class Svg implements Pen {
    private static final int WIDTH = 860;

    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    /** A plot as a document of the size that suits a report. */
    public static String of(Plot plot) {
        double shape = plot.y().drawable().span() / plot.x().drawable().span();
        int height = plot.equalScales() && !plot.isDrawing()
                ? (int) Math.max(240, Math.min(620, 110 + (WIDTH - 180) * shape))
                : 400;
        return of(plot, Palette.LIGHT, WIDTH, height);
    }

    /** A plot as a document of this size. */
    public static String of(Plot plot, Palette palette, int width, int height) {
        return of(plot.title(), width, height, pen -> Painter.paint(plot, pen, palette, width, height));
    }

    /** Any drawing as a document of this size. */
    public static String of(String title, int width, int height, Consumer<Pen> drawing) {
        Svg svg = new Svg();
        svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" font-size=\"13\"");
        svg.out.append(" font-family=\"Helvetica,Arial,'Liberation Sans',sans-serif\" stroke-linejoin=\"round\"");
        svg.set("aria-label", Markup.escape(title)).set("width", width).set("height", height);
        svg.viewBox(new Box(0, 0, width, height)).out.append(">\n");
        drawing.accept(svg);
        return svg.out.append("</svg>\n").toString();
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width, boolean dashed) {
        open("polyline").set("fill", "none").paint("stroke", colour).set("stroke-width", width);
        if (dashed) {
            set("stroke-dasharray", "5 3");
        }
        points(x, y);
    }

    @Override
    public void polygon(double[] x, double[] y, int colour, double opacity) {
        open("polygon").paint("fill", colour).set("fill-opacity", opacity).points(x, y);
    }

    @Override
    public void dots(double[] x, double[] y, int colour, double radius) {
        open("path").paint("stroke", colour).set("stroke-width", 2 * radius).set("stroke-linecap", "round");
        out.append(" d=\"");
        for (int i = 0; i < x.length; i++) {
            out.append('M');
            point(x[i], y[i]);
            out.append("h.01");
        }
        out.append("\"/>\n");
    }

    @Override
    public void text(String text, double x, double y, int colour, Anchor anchor, boolean bold) {
        open("text").paint("fill", colour);
        if (anchor == Anchor.UPWARD) {
            set("transform", "rotate(-90)").set("x", -y).set("y", x + 4.5);
        } else {
            set("x", x).set("y", y + 4.5);
        }
        if (anchor != Anchor.START) {
            set("text-anchor", anchor == Anchor.END ? "end" : "middle");
        }
        if (bold) {
            set("font-weight", "bold");
        }
        out.append('>').append(Markup.escape(text)).append("</text>\n");
    }

    /** An estimate that allows for a wide font, as the reader's is not known. */
    @Override
    public double textWidth(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            boolean wide = letter > 0x2e80 || "mwMW%".indexOf(letter) >= 0;
            width += wide ? 12 : " .,:;()fijlrtI°".indexOf(letter) >= 0 ? 4 : Character.isUpperCase(letter) ? 9.3 : 7.3;
        }
        return 1.08 * width;
    }

    @Override
    public double textHeight() {
        return 16;
    }

    @Override
    public void raster(int[] pixels, int columns, Box box) {
        open("image").place(box).set("preserveAspectRatio", "none");
        set("image-rendering", "optimizeSpeed").set("style", "image-rendering:pixelated");
        set("href", "data:image/png;base64," + Base64.getEncoder().encodeToString(Png.encode(pixels, columns)));
        out.append("/>\n");
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        open("svg").place(box).viewBox(box).out.append(">\n");
        drawing.run();
        out.append("</svg>\n");
    }

    private Svg open(String element) {
        out.append('<').append(element);
        return this;
    }

    private Svg set(String attribute, String value) {
        out.append(' ').append(attribute).append("=\"").append(value).append('"');
        return this;
    }

    private Svg set(String attribute, double value) {
        return set(attribute, Numbers.brief(value, 2));
    }

    private Svg paint(String attribute, int colour) {
        return set(attribute, "#" + Integer.toHexString(colour | 0x1000000).substring(1));
    }

    private Svg place(Box box) {
        return set("x", box.left())
                .set("y", box.top())
                .set("width", box.width())
                .set("height", box.height());
    }

    private Svg viewBox(Box box) {
        out.append(" viewBox=\"");
        point(box.left(), box.top());
        out.append(' ');
        point(box.width(), box.height());
        out.append('"');
        return this;
    }

    private void points(double[] x, double[] y) {
        out.append(" points=\"");
        for (int i = 0; i < x.length; i++) {
            out.append(i == 0 ? "" : " ");
            point(x[i], y[i]);
        }
        out.append("\"/>\n");
    }

    private void point(double x, double y) {
        out.append(Numbers.brief(x, 1)).append(',').append(Numbers.brief(y, 1));
    }
}

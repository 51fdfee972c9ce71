package glint.files;

import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.model.Panel;
import glint.model.Surface;
import glint.numerics.Phases;
import glint.text.Numbers;
import glint.text.Quantities;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Writes {@code elements.csv}: a line for each cell that holds an element. */
public final class ElementsWriter {
    public static final String NAME = "elements.csv";

    private ElementsWriter() {}

    public static void write(Panel panel, double frequency, OutputStream bytes) throws IOException {
        Surface surface = panel.surface();
        Tuning tuning = panel.element().tuning();
        boolean other = !tuning.isLength() && !tuning.isPhase();
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
        out.write("row,column,x_mm,y_mm,phase_deg,magnitude,dimension_mm" + (other ? ",setting" : ""));
        int dimensions = panel.element().dimensions().size();
        for (int dimension = 2; dimension <= dimensions; dimension++) {
            out.write(",dimension" + dimension + "_mm");
        }
        out.write("\n");
        for (int cell : surface.elements()) {
            int row = cell / surface.columns();
            int column = cell % surface.columns();
            Reflection reflection = panel.reflection(cell, frequency);
            String phase = Numbers.brief(Math.toDegrees(Phases.wrapped(reflection.phase())), 6);
            out.write((row + 1) + "," + (column + 1) + "," + millimetres(surface.x(column)) + ","
                    + millimetres(surface.y(row)));
            out.write(
                    "," + (phase.equals("-360") ? "0" : phase) + "," + Numbers.brief(reflection.magnitude(), 6) + ",");
            out.write(tuning.isLength() ? millimetres(panel.setting(cell)) : "");
            out.write(other ? "," + Quantities.exact(panel.setting(cell)) : "");
            for (int dimension = 1; dimension < dimensions; dimension++) {
                out.write("," + millimetres(panel.dimensions(cell)[dimension]));
            }
            out.write("\n");
        }
        out.flush();
    }

    private static String millimetres(double metres) {
        return Numbers.brief(metres * 1e3, 6);
    }
}

package glint.files;

import glint.api.BadInput;
import glint.api.element.Tuning;
import glint.model.FeasibleSettings;
import glint.model.Grouping;
import glint.model.Panel;
import glint.model.Study;
import glint.model.Surface;
import glint.text.Numbers;
import glint.text.Quantities;
import glint.text.Row;
import glint.text.Spelling;
import glint.text.Table;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Reads given elements: a {@code column}, an optional {@code row}, and a dimension, a phase or another setting. */
public final class ElementsReader {
    /** A spreadsheet may have rounded a setting by this share of its range. */
    private static final double ROUNDING = 1e-4;

    private final Path file;
    private final Table table;
    private final Study study;
    private final Surface surface;
    private final Tuning tuning;

    private ElementsReader(Path file, Study study) {
        this.file = file;
        this.study = study;
        table = Table.read(file);
        surface = study.design().surface();
        tuning = study.element().tuning();
    }

    /**
     * The panel that a file gives.
     *
     * @param lookUp turns phases, by cell, into the nearest elements that can be made
     */
    public static Panel read(Path file, Study study, Function<double[], Panel> lookUp) {
        return new ElementsReader(file, study).panel(lookUp);
    }

    private Panel panel(Function<double[], Panel> lookUp) {
        int column = table.column("column", "col").orElseThrow(() -> lacks("column"));
        OptionalInt row = filled(table.column("row"));
        OptionalInt setting = tuning.isPhase()
                ? OptionalInt.empty()
                : filled(table.column(tuning.isLength() ? "dimension" : "setting"));
        if (setting.isPresent()) {
            double[][] settings = new double[study.element().dimensions().size()][];
            for (int dimension = 0; dimension < settings.length; dimension++) {
                String name = "dimension" + (dimension + 1);
                int at = dimension == 0
                        ? setting.getAsInt()
                        : filled(table.column(name)).orElseThrow(() -> lacks(name + "_mm"));
                Tuning range = study.element().dimensions().get(dimension);
                double scale = range.isLength() ? metres(at) : 1;
                settings[dimension] = byCell(column, row, line -> allowed(range, table.number(line, at) * scale, line));
            }
            return new Panel(surface, study.element(), settings);
        }
        int phase = filled(table.column("phase"))
                .orElseThrow(() -> lacks(
                        tuning.isPhase()
                                ? "phase_deg"
                                : tuning.isLength() ? "dimension_mm\" or \"phase_deg" : "setting\" or \"phase_deg"));
        double scale = radians(phase);
        double[] phases = byCell(column, row, line -> table.number(line, phase) * scale);
        if (row.isEmpty()) {
            Grouping grouping = study.grouping();
            for (int cell : surface.elements()) {
                phases[cell] += grouping.correction(cell);
            }
        }
        return lookUp.apply(phases);
    }

    private OptionalInt filled(OptionalInt column) {
        return column.stream()
                .filter(at -> table.rows().stream().anyMatch(line -> !line.isEmpty(at)))
                .findAny();
    }

    private double metres(int column) {
        return Quantities.lengthUnit(table.headings().get(column).unit())
                .orElseThrow(() -> unitless(column, "dimension_mm"))
                .doubleValue();
    }

    private double radians(int column) {
        return switch (table.headings().get(column).unit()) {
            case "deg" -> Math.PI / 180;
            case "rad" -> 1;
            default -> throw unitless(column, "phase_deg");
        };
    }

    private double[] byCell(int columnAt, OptionalInt rowAt, ToDoubleFunction<Row> value) {
        double[] values = new double[surface.cells()];
        int[] givenOn = new int[surface.cells()];
        for (Row line : table.rows()) {
            int column = index(line, columnAt, "column", surface.columns());
            int first = rowAt.isPresent() ? index(line, rowAt.getAsInt(), "row", surface.rows()) : 0;
            int last = rowAt.isPresent() ? first : surface.rows() - 1;
            double given = value.applyAsDouble(line);
            for (int row = first; row <= last; row++) {
                int cell = row * surface.columns() + column;
                if (givenOn[cell] > 0) {
                    throw fault(
                            line,
                            name(cell, rowAt) + " is given twice, here and on line " + givenOn[cell]
                                    + (rowAt.isPresent() ? "; keep one" : "; keep one, or add a \"row\" to each line"));
                }
                if (rowAt.isPresent() && !surface.holds(cell)) {
                    throw fault(line, name(cell, rowAt) + " holds no element in this design; remove the line");
                }
                givenOn[cell] = line.line();
                values[cell] = given;
            }
        }
        refuseMissing(givenOn, rowAt);
        return values;
    }

    private void refuseMissing(int[] givenOn, OptionalInt rowAt) {
        int[] missing = IntStream.of(surface.elements())
                .filter(cell -> givenOn[cell] == 0)
                .map(cell -> rowAt.isPresent() ? cell : cell % surface.columns())
                .distinct()
                .toArray();
        if (missing.length > 0) {
            throw BadInput.in(
                    file,
                    0,
                    name(missing[0], rowAt)
                            + (missing.length == 1 ? " is" : " and " + (missing.length - 1) + " more are")
                            + " missing; the design has " + surface.columns() + " columns and " + surface.rows()
                            + " rows");
        }
    }

    private int index(Row line, int at, String what, int count) {
        double number = table.number(line, at);
        if (number != Math.rint(number) || number < 1 || number > count) {
            throw fault(
                    line,
                    what + " " + Spelling.quoted(line.cell(at)) + " is not on the surface, whose " + what
                            + "s count from 1 to " + count);
        }
        return (int) number - 1;
    }

    /** A setting of the element itself. Design rules and the grid do not move what is given. */
    private double allowed(Tuning tuning, double setting, Row line) {
        double nearest = new FeasibleSettings(tuning, 0).nearest(setting);
        if (!(Math.abs(nearest - setting) <= ROUNDING * (tuning.max() - tuning.min()) + 1e-9 * Math.abs(nearest))) {
            throw fault(
                    line,
                    tuning.name() + " " + text(setting)
                            + (tuning.states().isEmpty()
                                    ? " is outside the element's range, " + text(tuning.min()) + " to "
                                            + text(tuning.max())
                                    : " is none of the element's states; the nearest is " + text(nearest)));
        }
        return nearest;
    }

    private String text(double setting) {
        return tuning.isLength() ? Numbers.brief(setting * 1e3, 4) + " mm" : (float) setting + " " + tuning.unit();
    }

    private String name(int cell, OptionalInt rowAt) {
        return (rowAt.isPresent() ? "row " + (cell / surface.columns() + 1) + ", " : "") + "column "
                + (cell % surface.columns() + 1);
    }

    private BadInput lacks(String heading) {
        return BadInput.in(
                file,
                Math.max(1, table.headerLine()),
                "there are no values headed \"" + heading + "\", which the element \""
                        + study.design().element().type()
                        + "\" needs; start the file with a line such as \"row,column,phase_deg\"");
    }

    private BadInput unitless(int column, String example) {
        return BadInput.in(
                file,
                table.headerLine(),
                "the heading " + Spelling.quoted(table.headings().get(column).text())
                        + " has no unit that fits; write it as \"" + example + "\"");
    }

    private BadInput fault(Row line, String reason) {
        return BadInput.in(file, line.line(), reason);
    }
}

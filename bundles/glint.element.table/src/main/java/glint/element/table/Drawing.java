package glint.element.table;

import glint.api.BadInput;
import glint.api.Settings;
import glint.api.element.Tuning;
import glint.api.element.UnitCell;
import glint.api.layout.Figure;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.api.layout.StackUp;
import glint.cell.CellShape;
import glint.text.Numbers;
import glint.text.Spelling;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The copper that a table's dimension stands for. */
record Drawing(CellShape cellShape, Measure measure, double width, UnitCell cell, StackUp stackUp) {
    static final String WIDTH = "width";

    private static final double ROUNDING = 1e-9;

    /** @throws BadInput if the shape is not fully described, or does not fit the cell over the whole tuning */
    static Drawing of(
            CellShape cellShape,
            Measure typed,
            Settings settings,
            List<Tuning> dimensions,
            UnitCell cell,
            List<String> notes) {
        Tuning tuning = dimensions.get(0);
        boolean two = dimensions.size() > 1;
        if (two && cellShape.width().isEmpty()) {
            throw BadInput.at(
                    "shape",
                    "a " + cellShape.word()
                            + " has one dimension, and the table two; draw a rectangle, a cross, a dipole or a ring");
        }
        // A second dimension is the width, but for the cross, whose arms have a length each.
        boolean needsWidth = !cellShape.width().isEmpty() && (!two || cellShape == CellShape.CROSS);
        if (needsWidth != settings.has(WIDTH)) {
            throw BadInput.at(
                    WIDTH,
                    settings.has(WIDTH)
                            ? "a " + cellShape.word() + (two ? " takes its width from the table" : " has no width")
                                    + "; leave it out"
                            : "a " + cellShape.word() + " needs " + cellShape.width()
                                    + "; add it as simulated, as in \"width: 0.5 mm\"");
        }
        Measure measure = typed.settle(cellShape, tuning.name());
        if (two) {
            notes.add(Spelling.quoted(tuning.name()) + " is drawn as the " + cellShape.word() + "'s "
                    + measure.word().replace('-', ' ') + (cellShape.isRound() ? "" : " along x") + ", and "
                    + Spelling.quoted(dimensions.get(1).name()) + " as "
                    + (cellShape == CellShape.CROSS || cellShape == CellShape.RECTANGLE
                            ? "the same along y"
                            : cellShape.width())
                    + ".");
        } else if (cellShape != CellShape.STUB_PATCH) {
            boolean turned = cellShape == CellShape.RECTANGLE || cellShape == CellShape.DIPOLE;
            notes.add(Spelling.quoted(tuning.name()) + " is drawn as the " + cellShape.word() + "'s "
                    + (cellShape == CellShape.RING && !measure.word().matches("inner.*|gap") ? "outer " : "")
                    + measure.word().replace('-', ' ')
                    + (turned ? " along x, the direction of the electric field" : "")
                    + (typed == Measure.AUTO && cellShape.isRound() && measure == Measure.DIAMETER
                            ? "; if it is the radius, add \"measure: radius\"."
                            : "."));
        }
        double width = settings.has(WIDTH) ? settings.number(WIDTH) : 0;
        Drawing drawing = new Drawing(cellShape, measure, width, cell, Layers.of(cellShape, settings, notes));
        drawing.requireFit(dimensions.stream().mapToDouble(Tuning::min).toArray(), tuning.name());
        drawing.requireFit(dimensions.stream().mapToDouble(Tuning::max).toArray(), tuning.name());
        return drawing;
    }

    List<Figure> copper(double... setting) {
        if (setting.length == 1) {
            return cellShape.figures(measure.size(setting[0], width, cell.periodX()), width);
        }
        if (cellShape != CellShape.CROSS && cellShape != CellShape.RECTANGLE) {
            return setting[1] <= 0
                    ? List.of()
                    : cellShape.figures(measure.size(setting[0], setting[1], cell.periodX()), setting[1]);
        }
        double alongX = measure.size(setting[0], width, cell.periodX());
        double alongY = measure.size(setting[1], width, cell.periodY());
        if (cellShape == CellShape.CROSS && Math.min(alongX, alongY) > width + ROUNDING) {
            return CellShape.cross(alongX, alongY, width);
        }
        // An arm that is no longer than the other is wide lies within it.
        return Math.max(alongY, width) <= 0
                ? List.of()
                : CellShape.RECTANGLE.figures(Math.max(alongX, width), Math.max(alongY, width));
    }

    private void requireFit(double[] setting, String name) {
        double dimension = setting[0];
        String where = "at " + name + " = " + millimetres(dimension) + " the " + cellShape.word();
        if (measure.size(dimension, width, cell.periodX()) < -ROUNDING) {
            throw BadInput.at(
                    "shape", where + " has a negative size, and cannot be drawn; leave out the shape, or those rows");
        }
        double across = reach(setting, Point::x);
        double up = reach(setting, Point::y);
        if (across > cell.periodX() + ROUNDING || up > cell.periodY() + ROUNDING) {
            boolean wide = across > cell.periodX() + ROUNDING;
            throw BadInput.at(
                    "surface.period",
                    where + " needs " + millimetres(wide ? across : up) + ", and does not fit the period of "
                            + millimetres(wide ? cell.periodX() : cell.periodY())
                            + "; use the period that the table was simulated on, and check its unit");
        }
    }

    /** Twice the copper's greatest distance from the centre along one axis. */
    private double reach(double[] setting, ToDoubleFunction<Point> axis) {
        return 2
                * copper(setting).stream()
                        .map(Figure::shape)
                        .flatMapToDouble(shape -> shape instanceof Shape.Circle circle
                                ? DoubleStream.of(circle.radius())
                                : ((Shape.Polygon) shape)
                                        .corners().stream().mapToDouble(axis).map(Math::abs))
                        .max()
                        .orElse(0);
    }

    static String millimetres(double metres) {
        return Numbers.brief(metres * 1e3, 4) + " mm";
    }
}

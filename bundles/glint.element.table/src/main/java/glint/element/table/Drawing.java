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
record Drawing(CellShape cellShape, Measure measure, double width, double period, StackUp stackUp) {
    static final String WIDTH = "width";

    private static final double ROUNDING = 1e-9;

    /** @throws BadInput if the shape is not fully described, or does not fit the cell over the whole tuning */
    static Drawing of(
            CellShape cellShape, Measure typed, Settings settings, Tuning tuning, UnitCell cell, List<String> notes) {
        if (cellShape.width().isEmpty() == settings.has(WIDTH)) {
            throw BadInput.at(
                    WIDTH,
                    settings.has(WIDTH)
                            ? "a " + cellShape.word() + " has no width; leave it out"
                            : "a " + cellShape.word() + " needs " + cellShape.width()
                                    + "; add it as simulated, as in \"width: 0.5 mm\"");
        }
        Measure measure = typed.settle(cellShape, tuning.name());
        if (cellShape != CellShape.STUB_PATCH) {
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
        Drawing drawing = new Drawing(cellShape, measure, width, cell.periodX(), Layers.of(cellShape, settings, notes));
        drawing.requireFit(tuning.min(), tuning.name(), cell);
        drawing.requireFit(tuning.max(), tuning.name(), cell);
        return drawing;
    }

    List<Figure> copper(double dimension) {
        return cellShape.figures(measure.size(dimension, width, period), width);
    }

    private void requireFit(double dimension, String name, UnitCell cell) {
        String where = "at " + name + " = " + millimetres(dimension) + " the " + cellShape.word();
        if (measure.size(dimension, width, period) < -ROUNDING) {
            throw BadInput.at(
                    "shape", where + " has a negative size, and cannot be drawn; leave out the shape, or those rows");
        }
        double across = reach(dimension, Point::x);
        double up = reach(dimension, Point::y);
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
    private double reach(double dimension, ToDoubleFunction<Point> axis) {
        return 2
                * copper(dimension).stream()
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

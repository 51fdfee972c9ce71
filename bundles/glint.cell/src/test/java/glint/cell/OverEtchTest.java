package glint.cell;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import glint.api.layout.Figure;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OverEtchTest {
    private static final OverEtch ETCH = new OverEtch(0.1e-3, 10e-3, 10e-3);

    @Test
    void copperShrinksAndOpeningsGrow() {
        List<Figure> ring = ETCH.of(CellShape.RING.figures(6e-3, 1e-3));
        assertEquals(2.9e-3, ((Shape.Circle) ring.get(0).shape()).radius(), 1e-12);
        assertEquals(2.1e-3, ((Shape.Circle) ring.get(1).shape()).radius(), 1e-12);
        List<Figure> stub = ETCH.of(StubPatchDrawing.PAPER.copper(3e-3));
        assertArrayEquals(new double[] {-3.65, -3.65, 3.65, 3.65}, bounds(stub.get(0)), 1e-9);
        assertArrayEquals(new double[] {-1.1, -3.6, 1.1, 3.6}, bounds(stub.get(1)), 1e-9);
    }

    /** A right-angled outline loses d·P − 4d² of its area, and this line is 1 mm wide. */
    @Test
    void aBentLineLosesItsPerimeterTimesTheDepth() {
        new Random(1).doubles(200, 0.13, 16.25).forEach(stub -> {
            List<Point> corners = ((Shape.Polygon) ETCH.of(StubPatchDrawing.PAPER.copper(stub / 1e3))
                            .get(2)
                            .shape())
                    .corners();
            double area = IntStream.range(0, corners.size())
                    .mapToDouble(i -> {
                        Point next = corners.get((i + 1) % corners.size());
                        return (corners.get(i).x() * next.y()
                                        - next.x() * corners.get(i).y())
                                / 2;
                    })
                    .sum();
            assertEquals(stub + 2 - 0.1 * 2 * (stub + 3) + 4 * 0.01, area * 1e6, 1e-9);
        });
    }

    @Test
    void figuresThatButtStayJoinedAndSoDoCells() {
        List<Figure> tee = ETCH.of(List.of(box(-5, 0, 5, 1), box(-0.5, -3, 0.5, 0)));
        assertArrayEquals(new double[] {-5, 0.1, 5, 0.9}, bounds(tee.get(0)), 1e-9);
        assertArrayEquals(new double[] {-0.4, -2.9, 0.4, 0.1}, bounds(tee.get(1)), 1e-9);
    }

    @Test
    void aSpeckOrAHairIsEtchedAway() {
        assertEquals(List.of(), ETCH.of(List.of(box(0, 0, 0.1, 0.1), box(1, 0, 1.1, 3))));
    }

    private static Figure box(double left, double bottom, double right, double top) {
        return Figure.copper("patch", Shape.rectangle(left / 1e3, bottom / 1e3, right / 1e3, top / 1e3));
    }

    private static double[] bounds(Figure figure) {
        List<Point> corners = ((Shape.Polygon) figure.shape()).corners();
        return new double[] {
            corners.get(0).x() * 1e3,
            corners.get(0).y() * 1e3,
            corners.get(2).x() * 1e3,
            corners.get(2).y() * 1e3
        };
    }
}

package glint.cell;

import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.api.layout.StackUp;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The copper of the stub patch, in metres from the cell's centre. The line crosses the slot, runs along +x, turns to +y
 * and turns back along −x, as far out as the cell allows.
 *
 * @param patchLength along x
 * @param slotLength along y
 * @param lineStart how far the line reaches toward −x
 */
public record StubPatchDrawing(
        double periodX,
        double periodY,
        double patchLength,
        double patchWidth,
        double slotLength,
        double slotWidth,
        double lineWidth,
        double lineStart) {
    /** That of Callaghan and Young. */
    public static final StubPatchDrawing PAPER =
            new StubPatchDrawing(10e-3, 10e-3, 7.5e-3, 7.5e-3, 7e-3, 2e-3, 1e-3, 2e-3);

    public static final StackUp.Dielectric FILM = new StackUp.Dielectric("GTS550 film", 0.125e-3, 2.8, 0.008, false);
    public static final StackUp.Dielectric SPACER = foam(1e-3);
    public static final StackUp.Dielectric LAMINATE =
            new StackUp.Dielectric("NY9250 laminate", 0.762e-3, 2.5, 0.0015, false);
    public static final StackUp.Dielectric BACK_SPACER = foam(5e-3);

    /** The paper's. */
    public static final StackUp STACK_UP = stackUp(FILM, SPACER, LAMINATE, BACK_SPACER);

    /** Less than this past a bend is rounding error, and makes no new arm. */
    private static final double HAIR = 1e-9;

    public static StackUp stackUp(
            StackUp.Dielectric film,
            StackUp.Dielectric spacer,
            StackUp.Dielectric laminate,
            StackUp.Dielectric backSpacer) {
        return new StackUp(List.of(
                new StackUp.Copper("patch", false),
                film,
                spacer,
                new StackUp.Copper("ground", true),
                laminate,
                new StackUp.Copper("line", false),
                backSpacer,
                new StackUp.BackPlate()));
    }

    /** The stub runs from the slot's centre along the middle of the line, and ends just inside the cell at most. */
    public Tuning stub() {
        return Tuning.length("stub", exact(0.013 * periodX), exact(2 * turnX() + turnY() + 0.475 * periodX));
    }

    public List<Figure> copper(double stub) {
        return List.of(
                Figure.copper(
                        "patch", Shape.rectangle(-patchLength / 2, -patchWidth / 2, patchLength / 2, patchWidth / 2)),
                Figure.opening(
                        "ground", Shape.rectangle(-slotWidth / 2, -slotLength / 2, slotWidth / 2, slotLength / 2)),
                Figure.copper("line", line(stub)));
    }

    private double turnX() {
        return 0.45 * periodX - lineWidth / 2;
    }

    private double turnY() {
        return 0.4 * periodY - lineWidth / 2;
    }

    private Shape line(double stub) {
        double half = lineWidth / 2;
        double start = -lineStart;
        double outer = turnX() + half;
        double inner = turnX() - half;
        if (stub <= outer + HAIR) {
            return polygon(start, -half, stub, -half, stub, half, start, half);
        }
        double top = Math.min(stub - turnX(), turnY() + half);
        if (stub <= outer + turnY() + HAIR) {
            return polygon(start, -half, outer, -half, outer, top, inner, top, inner, half, start, half);
        }
        double end = 2 * turnX() + turnY() - stub;
        double under = top - lineWidth;
        return polygon(
                start, -half, outer, -half, outer, top, end, top, end, under, inner, under, inner, half, start, half);
    }

    private static Shape polygon(double... xy) {
        return new Shape.Polygon(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(exact(xy[2 * i]), exact(xy[2 * i + 1])))
                .toList());
    }

    /** Without the last digits' noise, so that edges which are meant to line up do. */
    private static double exact(double metres) {
        return Math.rint(metres * 1e15) / 1e15;
    }

    private static StackUp.Dielectric foam(double thickness) {
        return new StackUp.Dielectric("Rohacell 51HF foam", thickness, 1.067, 0.0041, true);
    }
}

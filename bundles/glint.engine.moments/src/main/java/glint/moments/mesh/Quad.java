package glint.moments.mesh;

import java.util.Arrays;
import java.util.Objects;

/**
 * A quadrilateral of a sheet, perhaps curved or collapsed to a triangle, with the local functions on it.
 *
 * <p>Its place is a polynomial r(x, y), and x and y are graded maps of s and t. The functions are those of Raviart and
 * Thomas: f dS = Aᵢ(s)·Pⱼ(t)·∂r/∂s ds dt, and the same with s and t swapped. Pⱼ are Legendre's polynomials, A₀ and A₁
 * are (1 ∓ s)/2, and the other Aᵢ are ∫Pᵢ₋₁. On a plane they are the magnetic current.
 */
public final class Quad {
    public final int sheet;
    public final boolean magnetic;
    public final Grading gradingS;
    public final Grading gradingT;

    /** How many polynomials the charge has along s and along t. */
    public final int orderS;

    public final int orderT;
    public final QuadShape shape;

    Quad(int sheet, boolean magnetic, QuadShape shape, Grading gradingS, Grading gradingT, int orderS, int orderT) {
        this.sheet = sheet;
        this.magnetic = magnetic;
        this.shape = shape;
        this.gradingS = gradingS;
        this.gradingT = gradingT;
        this.orderS = orderS;
        this.orderT = orderT;
    }

    /** How many local functions there are. */
    public int size() {
        return (orderS + 1) * orderT + (orderT + 1) * orderS;
    }

    /** The index of the function Aᵢ·Pⱼ that flows along s (direction 0) or along t (1). */
    public int local(int direction, int i, int j) {
        return direction == 0 ? i * orderT + j : (orderS + 1) * orderT + i * orderS + j;
    }

    /** The order along s (direction 0) or along t (1). */
    public int order(int direction) {
        return direction == 0 ? orderS : orderT;
    }

    /** Aᵢ = high(i)·P_max(i,1) + low(i)·P_max(i−2,0). */
    public static double high(int i) {
        return i == 0 ? -0.5 : i == 1 ? 0.5 : 1.0 / (2 * i - 1);
    }

    public static double low(int i) {
        return i < 2 ? 0.5 : -1.0 / (2 * i - 1);
    }

    /** Aᵢ′ = charge(i)·P_max(i−1,0). */
    public static double charge(int i) {
        return i == 0 ? -0.5 : i == 1 ? 0.5 : 1;
    }

    /**
     * Gives the place, ∂r/∂s and ∂r/∂t at a point, two numbers each. On a plane the last two are turned by 90°, from
     * the magnetic current to the field in the opening.
     *
     * @param line from {@link QuadShape#line} at this t
     */
    public void frame(double[] line, double s, double slopeT, double[] out) {
        QuadShape.along(line, gradingS.at(s), out);
        double slopeS = gradingS.slope(s);
        double sx = out[2] * slopeS;
        double sy = out[3] * slopeS;
        double tx = out[4] * slopeT;
        double ty = out[5] * slopeT;
        out[2] = magnetic ? -sy : sx;
        out[3] = magnetic ? sx : sy;
        out[4] = magnetic ? -ty : tx;
        out[5] = magnetic ? tx : ty;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Quad that
                && sheet == that.sheet
                && gradingS == that.gradingS
                && gradingT == that.gradingT
                && orderS == that.orderS
                && orderT == that.orderT
                && Arrays.deepEquals(shape.coefficients, that.shape.coefficients);
    }

    @Override
    public int hashCode() {
        return Objects.hash(sheet, orderS, orderT, Arrays.deepHashCode(shape.coefficients));
    }
}

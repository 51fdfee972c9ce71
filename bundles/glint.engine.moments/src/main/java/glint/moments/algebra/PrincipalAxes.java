package glint.moments.algebra;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The leading eigenvectors of a Gram matrix H·Hᴴ, which are the left singular vectors of H.
 *
 * @param vectors as orthonormal columns, which are real if the matrix is
 * @param dropped the Frobenius norm of the part of H that they leave out
 */
public record PrincipalAxes(Dense vectors, double dropped) {
    /** Keeps the fewest that leave out no more than a tolerance, but at least one and no more than a limit. */
    public static PrincipalAxes of(Dense gram, double tolerance, int most) {
        int n = gram.rows;
        boolean real = gram.minus(gram.realPart()).norm() == 0;
        // A Hermitian matrix A + jB has the eigenvalues of [A, −B; B, A], each of which is there twice.
        int size = real ? n : 2 * n;
        double[][] embedded = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                embedded[i][j] = i / n == j / n ? gram.re[i % n][j % n] : (i > j ? 1 : -1) * gram.im[i % n][j % n];
            }
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(embedded, false));
        double left = 0;
        for (int i = 0; i < n; i++) {
            left += gram.re[i][i];
        }
        List<Dense> kept = new ArrayList<>();
        for (int k = 0; k < size && (kept.isEmpty() || (kept.size() < most && left > tolerance * tolerance)); k++) {
            double[] column = svd.getU().getColumn(k);
            Dense vector = Dense.of(1, n, (i, j) -> new Complex(column[j], real ? 0 : column[n + j]));
            for (Dense other : kept) {
                Complex shared = vector.times(other.adjoint()).get(0, 0);
                vector.add(-shared.getReal(), -shared.getImaginary(), other);
            }
            if (vector.norm() > 0.3) {
                kept.add(vector.times(1 / vector.norm(), 0));
                left -= svd.getSingularValues()[k];
            }
        }
        return new PrincipalAxes(
                Dense.of(n, kept.size(), (i, j) -> kept.get(j).get(0, i)), Math.sqrt(Math.max(0, left)));
    }
}

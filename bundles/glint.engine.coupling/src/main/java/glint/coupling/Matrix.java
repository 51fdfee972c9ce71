package glint.coupling;

import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;

/** A dense complex matrix, or a column, in plain arrays: the search solves one at each step, too often for boxed numbers. */
final class Matrix {
    final int rows;
    final int columns;
    final double[] re;
    final double[] im;

    @FunctionalInterface
    interface Entries {
        Complex at(int row, int column);
    }

    Matrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        re = new double[rows * columns];
        im = new double[rows * columns];
    }

    static Matrix of(int rows, int columns, Entries entries) {
        Matrix matrix = new Matrix(rows, columns);
        for (int i = 0; i < matrix.re.length; i++) {
            Complex entry = entries.at(i / columns, i % columns);
            matrix.re[i] = entry.getReal();
            matrix.im[i] = entry.getImaginary();
        }
        return matrix;
    }

    static Matrix column(int rows, IntFunction<Complex> entries) {
        return of(rows, 1, (row, column) -> entries.apply(row));
    }

    static Matrix diagonal(int size, double value) {
        Matrix matrix = new Matrix(size, size);
        for (int i = 0; i < size; i++) {
            matrix.re[i * size + i] = value;
        }
        return matrix;
    }

    /** An entry, counted along the rows. */
    Complex get(int index) {
        return new Complex(re[index], im[index]);
    }

    /** Adds a multiple of another matrix to this one, and gives this one. */
    Matrix add(Complex factor, Matrix other) {
        for (int i = 0; i < re.length; i++) {
            addProduct(i, factor.getReal(), factor.getImaginary(), other.re[i], other.im[i]);
        }
        return this;
    }

    Matrix times(Matrix other) {
        Matrix product = new Matrix(rows, other.columns);
        for (int i = 0; i < rows; i++) {
            for (int k = 0; k < columns; k++) {
                for (int j = 0; j < other.columns; j++) {
                    int at = k * other.columns + j;
                    product.addProduct(
                            i * other.columns + j,
                            re[i * columns + k],
                            im[i * columns + k],
                            other.re[at],
                            other.im[at]);
                }
            }
        }
        return product;
    }

    /** This matrix's conjugate transpose, times another. */
    Matrix adjointTimes(Matrix other) {
        Matrix product = new Matrix(columns, other.columns);
        for (int k = 0; k < rows; k++) {
            for (int i = 0; i < columns; i++) {
                for (int j = 0; j < other.columns; j++) {
                    int at = k * other.columns + j;
                    product.addProduct(
                            i * other.columns + j,
                            re[k * columns + i],
                            -im[k * columns + i],
                            other.re[at],
                            other.im[at]);
                }
            }
        }
        return product;
    }

    /** Each row times the entry of a column that stands in that row. */
    Matrix scaledBy(Matrix column) {
        Matrix product = new Matrix(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int at = i * columns; at < (i + 1) * columns; at++) {
                product.addProduct(at, column.re[i], column.im[i], re[at], im[at]);
            }
        }
        return product;
    }

    /** The sum of each column, as a column. */
    Matrix sums() {
        Matrix sums = new Matrix(columns, 1);
        for (int i = 0; i < re.length; i++) {
            sums.re[i % columns] += re[i];
            sums.im[i % columns] += im[i];
        }
        return sums;
    }

    /** The sum of the entries' squared magnitudes. */
    double power() {
        double sum = 0;
        for (int i = 0; i < re.length; i++) {
            sum += re[i] * re[i] + im[i] * im[i];
        }
        return sum;
    }

    /** Adds (a + jb)·(c + jd) to an entry. */
    void addProduct(int index, double a, double b, double c, double d) {
        re[index] += a * c - b * d;
        im[index] += a * d + b * c;
    }
}

package glint.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each tuned kernel against its plain twin. */
class KernelsTest {
    private final SplittableRandom random = new SplittableRandom(7);

    @ParameterizedTest
    @CsvSource({"1, 4", "2, 4", "3, 2.6", "13, 5", "48, 2.6", "64, 1", "100, 4"})
    void thePaddedFftAndItsAdjointAreThePlainSums(int inputs, double oversampling) {
        PaddedFft fft = new PaddedFft(inputs, oversampling);
        float[][] inRe = noise(inputs, 3);
        float[][] inIm = noise(inputs, 3);
        float[][] outRe = noise(fft.size(), 3);
        float[][] outIm = noise(fft.size(), 3);
        fft.forward(inRe, inIm, outRe, outIm);
        double[] backRe = new double[inputs];
        for (int m = 0; m < fft.size(); m++) {
            double re = 0;
            double im = 0;
            for (int n = 0; n < inputs; n++) {
                int fromMiddle = n - inputs / 2;
                double phase = 2 * Math.PI * m * fromMiddle / fft.size();
                re += inRe[n][2] * Math.cos(phase) - inIm[n][2] * Math.sin(phase);
                im += inRe[n][2] * Math.sin(phase) + inIm[n][2] * Math.cos(phase);
                backRe[n] += outRe[fft.slot(m)][2] * Math.cos(phase) + outIm[fft.slot(m)][2] * Math.sin(phase);
            }
            assertEquals(re, outRe[fft.slot(m - fft.size())][2], 1e-4);
            assertEquals(im, outIm[fft.slot(m)][2], 1e-4);
        }
        fft.adjoint(outRe, outIm, inRe, inIm);
        for (int n = 0; n < inputs; n++) {
            assertEquals(backRe[n], inRe[n][2], 2e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "7, 2", "5, 3", "33, 21", "100, 64"})
    void theRealMatrixGivesThePlainProductsWhateverIsZero(int rows, int columns) {
        float[][] a = noise(rows, columns);
        float[][] x = noise(2, columns);
        float[][] y = noise(2, rows);
        FloatMatrix matrix = new FloatMatrix(a);
        matrix.multiply(x[0], x[1], y[0], y[1]);
        for (int row = 0; row < rows; row++) {
            int at = row;
            assertEquals(sum(columns, column -> a[at][column] * x[0][column]), y[0][row], 1e-4);
            assertEquals(sum(columns, column -> a[at][column] * x[1][column]), y[1][row], 1e-4);
            if (random.nextBoolean()) {
                y[0][row] = 0;
                y[1][row] = 0;
            }
        }
        matrix.multiplyTransposed(y[0], y[1], x[0], x[1]);
        for (int column = 0; column < columns; column++) {
            int at = column;
            assertEquals(sum(rows, row -> a[row][at] * y[1][row]), x[1][column], 1e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "7, 2", "33, 21"})
    void theComplexMatrixAndItsAdjointGiveThePlainProducts(int rows, int columns) {
        float[][] re = noise(rows, columns);
        float[][] im = noise(rows, columns);
        float[][] x = noise(2, columns);
        float[][] y = noise(2, rows);
        ComplexMatrix matrix = new ComplexMatrix(re, im);
        matrix.multiply(x[0], x[1], y[0], y[1]);
        for (int row = 0; row < rows; row++) {
            int r = row;
            assertEquals(sum(columns, c -> re[r][c] * x[0][c] - im[r][c] * x[1][c]), y[0][r], 1e-4);
            assertEquals(sum(columns, c -> re[r][c] * x[1][c] + im[r][c] * x[0][c]), y[1][r], 1e-4);
        }
        matrix.multiplyAdjoint(y[0], y[1], x[0], x[1]);
        for (int column = 0; column < columns; column++) {
            int c = column;
            assertEquals(sum(rows, r -> re[r][c] * y[0][r] + im[r][c] * y[1][r]), x[0][c], 1e-3);
            assertEquals(sum(rows, r -> re[r][c] * y[1][r] - im[r][c] * y[0][r]), x[1][c], 1e-3);
        }
    }

    @Test
    void theTablesAreAsExactAsAFloat() {
        float[] re = new float[1];
        float[] im = new float[1];
        for (int i = 0; i < 5000; i++) {
            double power = random.nextDouble(-100, 100);
            assertEquals(1, Tabulated.exp2(power) / Math.pow(2, power), 2e-7);
            assertEquals(power, Tabulated.log2((float) Math.pow(2, power)), 4e-7);
            Tabulated.polar(2, 100 * power, re, im, 0);
            assertEquals(2 * Math.cos(100 * power), re[0], 3e-7);
            assertEquals(2 * Math.sin(100 * power), im[0], 3e-7);
        }
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }

    private float[][] noise(int rows, int columns) {
        float[][] values = new float[rows][columns];
        for (float[] row : values) {
            for (int i = 0; i < columns; i++) {
                row[i] = (float) random.nextDouble(-1, 1);
            }
        }
        return values;
    }
}

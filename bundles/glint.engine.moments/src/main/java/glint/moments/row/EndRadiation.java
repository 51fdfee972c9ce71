package glint.moments.row;

import glint.moments.algebra.Dense;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The far field of one half of the bare panel and of the waves at its end, from a contour round the panel:
 * ∮ (ψ·n·r̂ − ∂ψ/∂n / jk)·e^(jk·r̂·r) dl / 2. Each column of the waves is a case of its own, and only the first is lit.
 */
final class EndRadiation {
    /**
     * Fields that run from x = start for a length, which is negative toward −x, as e^(−jβ·distance).
     *
     * @param edges ψ and ∂ψ/∂z at the contour's top, and the same at its bottom, for each field
     * @param delay what each field is multiplied by at the far end
     */
    private record Run(
            List<Complex> beta, Dense edges, double start, double length, List<Complex> delay, Dense amplitudes) {}

    private final DepthGrid grid;
    private final double wavenumber;
    private final int cases;
    private final double outermost;
    private final List<Run> runs = new ArrayList<>();

    /** ψ and −∂ψ/∂x / jk on the contour's side. */
    private final Dense side;

    private final Dense sideSlope;

    /**
     * Gathers the waves.
     *
     * @param sent the modes that the cells send to the end, which an endless stack would carry on for ever
     * @param arriving those, and what comes from the other end
     */
    EndRadiation(PanelEnd end, PanelEnd.Lit lit, Dense sent, Dense arriving) {
        StackModes stack = end.stretches.get(0);
        grid = stack.grid;
        wavenumber = stack.wavenumber;
        cases = sent.columns;
        List<Dense> waves = end.waves(arriving, lit);
        double start = lit.start();
        // The cells' own far field is that of an endless stack, so the part beyond the end is taken away.
        List<Complex> gone = Collections.nCopies(grid.size(), Complex.ZERO);
        runs.add(new Run(List.of(stack.beta), edges(stack.shapes), start, 1, gone, sent.times(-1, 0)));
        for (int j = 0; j < end.joints.size(); j++) {
            StackModes stretch = end.stretches.get(j);
            Dense edges = edges(stretch.shapes);
            double to = start + end.joints.get(j);
            double from = j == 0 ? -start : start + end.joints.get(j - 1);
            List<Complex> delay = List.of(stretch.delay(to - from));
            runs.add(new Run(List.of(stretch.beta), edges, to, from - to, delay, waves.get(2 * j)));
            if (j > 0) {
                runs.add(new Run(List.of(stretch.beta), edges, from, to - from, delay, waves.get(2 * j - 1)));
            }
            planeWave(lit, j, Math.max(0, from), to);
        }
        StackModes air = end.stretches.get(end.joints.size());
        Dense leaving = waves.get(waves.size() - 1);
        Dense inside = air.shapes.block(grid.bottom, 0, grid.top - grid.bottom, grid.size());
        outermost = start + end.joints.get(end.joints.size() - 1);
        side = inside.times(leaving);
        sideSlope = inside.times(leaving.scaledRows(air.beta)).times(1 / wavenumber, 0);
    }

    private void planeWave(PanelEnd.Lit lit, int stretch, double from, double to) {
        double k = wavenumber * lit.u();
        Dense amplitude = new Dense(1, cases);
        amplitude.add(0, 0, Dense.cis(k * from));
        runs.add(new Run(
                List.of(new Complex(-k)),
                edges(lit.profiles().get(stretch)),
                from,
                to - from,
                List.of(Dense.cis(k * (to - from))),
                amplitude));
    }

    private Dense edges(Dense fields) {
        return Dense.of(4, fields.columns, (row, m) -> {
            int face = row < 2 ? grid.top : grid.bottom;
            Complex above = fields.get(face, m);
            Complex below = fields.get(face - 1, m);
            return row % 2 == 0
                    ? above.add(below).divide(2)
                    : above.subtract(below).divide(grid.heights.get(face));
        });
    }

    /** The far field toward the direction with sine u, as one row of the cases. */
    Dense toward(double u) {
        double w = Math.sqrt(1 - u * u);
        Complex high = Dense.cis(wavenumber * w * grid.level(grid.top)).divide(2);
        Complex low = Dense.cis(wavenumber * w * grid.level(grid.bottom)).divide(-2);
        // Undoes what taking the mean and the difference of two cells does to a wave of this slant.
        double half = wavenumber * w * grid.heights.get(grid.top).getReal() / 2;
        Complex mean = new Complex(w * (1 + half * half / 2));
        Complex slope = new Complex(0, (1 + half * half / 6) / wavenumber);
        Dense lines = Dense.of(1, 4, (i, n) -> (n < 2 ? high : low).multiply(n % 2 == 0 ? mean : slope));
        Dense sum = new Dense(1, cases);
        for (Run run : runs) {
            sum.addProduct(integrated(run, lines.times(run.edges()), wavenumber * u), run.amplitudes());
        }
        Dense heights = Dense.of(1, side.rows, (i, n) -> {
            double z = grid.centre(grid.bottom + n).getReal();
            return Dense.cis(wavenumber * (u * outermost + w * z))
                    .multiply(grid.heights.get(grid.bottom + n).getReal() / 2);
        });
        return sum.addProduct(heights.times(u, 0), side).addProduct(heights, sideSlope);
    }

    /** Multiplies each field's weight by ∫ e^(−jβ·distance)·e^(jk_x·x) dx along its run. */
    private static Dense integrated(Run run, Dense weights, double kx) {
        Complex first = Dense.cis(kx * run.start());
        Complex last = Dense.cis(kx * (run.start() + run.length()));
        double along = Math.signum(run.length()) * kx;
        double length = Math.abs(run.length());
        return Dense.of(1, weights.columns, (i, m) -> {
            Complex rate = new Complex(
                    run.beta().get(m).getImaginary(), along - run.beta().get(m).getReal());
            boolean inStep = (Math.abs(rate.getReal()) + Math.abs(rate.getImaginary())) * length < 1e-7;
            Complex integral = inStep
                    ? first.multiply(length)
                    : last.multiply(run.delay().get(m)).subtract(first).divide(rate);
            return weights.get(0, m).multiply(integral);
        });
    }
}

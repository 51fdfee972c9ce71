package glint.mask;

import glint.model.Phasors;
import glint.model.Products;
import glint.numerics.Parallel;
import glint.numerics.Tabulated;
import java.util.List;

/** A transform by FFT, for large lattices: n log n. */
final class GridTransform implements Transform {
    private final SubBand band;
    private final List<MaskSamples> others;
    private final Stencils stencils;
    private final Spectrum spectrum;
    private final Phasors alongY;
    private final Phasors turn = Phasors.zeros(1);

    GridTransform(SubBand band, List<MaskSamples> others) {
        this(band, others, stencils(band.grid, others));
    }

    private GridTransform(SubBand band, List<MaskSamples> others, Stencils stencils) {
        this.band = band;
        this.others = others;
        this.stencils = stencils;
        spectrum = new Spectrum(band.grid);
        alongY = Phasors.zeros(band.grid.slotsY.length);
    }

    private static Stencils stencils(PhaseGrid grid, List<MaskSamples> lists) {
        Stencils stencils =
                new Stencils(grid, lists.stream().mapToInt(MaskSamples::size).sum());
        int at = 0;
        for (MaskSamples samples : lists) {
            for (int i = 0; i < samples.size(); i++) {
                stencils.place(at++, samples.psiX(i), samples.psiY(i));
            }
        }
        return stencils;
    }

    @Override
    public Transform copy() {
        return new GridTransform(band, others, stencils);
    }

    @Override
    public double work() {
        return band.grid.fftX.size() * (100 + 8.0 * band.grid.slotsY.length) + 80.0 * stencils.size();
    }

    @Override
    public void forward(Phasors weights, Phasors field, int offset) {
        spectrum.transform(weights);
        int[] runs = band.runs;
        int at = offset;
        for (int run = 0; run < runs.length; run += 3) {
            System.arraycopy(spectrum.re(runs[run]), runs[run + 1], field.re(), at, runs[run + 2]);
            System.arraycopy(spectrum.im(runs[run]), runs[run + 1], field.im(), at, runs[run + 2]);
            at += runs[run + 2];
        }
        spectrum.read(stencils, field, at);
    }

    @Override
    public void adjoint(Phasors field, int offset, Phasors weights) {
        spectrum.clear();
        int[] runs = band.runs;
        Parallel.forEach(2, band.grid.isLarge(), part -> {
            float[] from = part == 0 ? field.re() : field.im();
            for (int run = 0, at = offset; run < runs.length; at += runs[run + 2], run += 3) {
                // Added, not copied: where the period exceeds λ/2, two directions share a grid point.
                float[] line = part == 0 ? spectrum.re(runs[run]) : spectrum.im(runs[run]);
                int first = runs[run + 1];
                for (int i = 0, length = runs[run + 2]; i < length; i++) {
                    line[first + i] += from[at + i];
                }
            }
        });
        spectrum.spread(stencils, field, offset + band.onGrid.size());
        spectrum.adjoint(weights);
    }

    @Override
    public void add(int point, float re, float im, Phasors field, int offset) {
        PhaseGrid grid = band.grid;
        int column = point % grid.lattice.columns() - grid.lattice.columns() / 2;
        int row = point / grid.lattice.columns() - grid.lattice.rows() / 2;
        for (int y = 0; y < alongY.size(); y++) {
            Tabulated.polar(1, (grid.firstY + y) * grid.stepY() * row, alongY.re(), alongY.im(), y);
        }
        int[] runs = band.runs;
        int at = offset;
        for (int run = 0; run < runs.length; at += runs[run + 2], run += 3) {
            turned(runs[run] * grid.stepX() * column, re, im);
            float p = turn.re()[0];
            float q = turn.im()[0];
            for (int i = 0, y = runs[run + 1], length = runs[run + 2]; i < length; i++, y++) {
                field.re()[at + i] += alongY.re()[y] * p - alongY.im()[y] * q;
                field.im()[at + i] += alongY.re()[y] * q + alongY.im()[y] * p;
            }
        }
        for (MaskSamples samples : others) {
            for (int i = 0; i < samples.size(); i++, at++) {
                turned(samples.psiX(i) * column + samples.psiY(i) * row, re, im);
                field.re()[at] += turn.re()[0];
                field.im()[at] += turn.im()[0];
            }
        }
    }

    private void turned(double phase, float re, float im) {
        Tabulated.polar(1, phase, turn.re(), turn.im(), 0);
        Products.scale(turn, 0, re, im);
    }
}

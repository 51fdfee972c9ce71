package glint.moments.row;

import glint.model.Rim;
import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.moments.edge.CrossSection;
import glint.moments.edge.End;
import glint.moments.reduced.SettingTable;
import glint.moments.reduced.TruncatedCell;
import glint.moments.reduced.Truncation;
import glint.moments.reduced.Workers;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The equations of a row on some common functions: the fields on the cells are e = v − M·a, and their currents a = T·e.
 *
 * @param coupling M
 */
record RowSystem(Dense coupling, RowWaves waves) {
    private static final double CROSS_POLAR_WEIGHT = 0.3;

    /**
     * What a row of any length is made of.
     *
     * @param blocks the impedances between columns, from {@link RowCoupling}
     * @param only the polarisation that mirror walls leave, if there are any
     */
    record Parts(List<Dense> blocks, End end, Optional<FieldAxis> only) {
        static Parts of(TruncatedCell cell, FiniteRow.Lighting lighting, Workers workers) {
            RowShape shape = lighting.shape();
            FieldAxis own = lighting.polarisation();
            int imageSign = !shape.mirrored() ? 0 : own == FieldAxis.X ? 1 : -1;
            return new Parts(
                    RowCoupling.of(cell, shape.columns(), imageSign, workers),
                    new End(
                            new CrossSection(cell.green().medium(), new Rim(shape.rim(), shape.overhang()), 1.5),
                            Complex.ZERO),
                    Optional.of(own).filter(any -> shape.mirrored()));
        }

        /** On fewer functions. */
        Parts on(Dense functions) {
            return new Parts(
                    blocks.stream().map(block -> block.projected(functions)).toList(), end, only);
        }

        RowSystem system(TruncatedCell cell, int columns) {
            return RowSystem.of(blocks.subList(0, columns), new RowWaves(cell, columns, end, only));
        }
    }

    /** Adds the ends' echoes to the impedances between the columns. */
    private static RowSystem of(List<Dense> blocks, RowWaves waves) {
        int size = blocks.get(0).rows;
        Dense coupling = waves.echoes();
        for (int apart = 0; apart < blocks.size(); apart++) {
            Dense back = blocks.get(apart).transposed();
            for (int i = 0; i + apart < blocks.size(); i++) {
                coupling.addBlock(i * size, (i + apart) * size, blocks.get(apart));
                if (apart > 0) {
                    coupling.addBlock((i + apart) * size, i * size, back);
                }
            }
        }

        return new RowSystem(coupling, waves);
    }

    /** The factors of 1 + T·M. */
    Lu factors(List<Dense> cells) {
        return new Lu(each(cells, coupling).addDiagonal(1));
    }

    /** Solves short rows of random cells, lit from all sides. */
    List<Truncation.TrialCell> trials(SettingTable table, FiniteRow.Lighting lighting, Workers workers) {
        double source = lighting.source();
        FieldAxis own = lighting.polarisation();
        int size = table.size();
        int columns = coupling.rows / size;
        double[] directions = {-0.9, -0.7, -0.5, -0.25, 0, 0.25, 0.5, 0.7, 0.9, source, source, source};
        int count = directions.length;
        Dense drives = new Dense(columns * size, count * (lighting.shape().mirrored() ? 1 : 2));
        for (int n = 0; n < drives.columns; n++) {
            double weight = (n < count ? 1 : CROSS_POLAR_WEIGHT) / Math.sqrt(count);
            drives.addBlock(
                    0,
                    n,
                    waves.drive(directions[n % count], n < count ? own : own.other())
                            .times(weight, 0));
        }
        List<Integer> samples = Truncation.trialSamples(table.samples());
        List<Dense> rows = workers.map(samples.size() / columns, trial -> {
            List<Dense> cells = samples.subList(trial * columns, (trial + 1) * columns).stream()
                    .map(table::sample)
                    .toList();
            return drives.minus(coupling.times(factors(cells).solve(each(cells, drives))));
        });
        return IntStream.range(0, rows.size() * columns)
                .mapToObj(n -> new Truncation.TrialCell(
                        samples.get(n), rows.get(n / columns).rows(n % columns * size, size), count))
                .toList();
    }

    /** The product of a block diagonal matrix and another. */
    static Dense each(List<Dense> blocks, Dense right) {
        int height = blocks.get(0).rows;
        int width = blocks.get(0).columns;
        Dense out = new Dense(blocks.size() * height, right.columns);
        for (int n = 0; n < blocks.size(); n++) {
            out.rows(n * height, height).addProduct(blocks.get(n), right.rows(n * width, width));
        }
        return out;
    }
}

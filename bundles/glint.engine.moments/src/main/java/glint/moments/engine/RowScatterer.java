package glint.moments.engine;

import glint.api.BadInput;
import glint.model.BandNodes;
import glint.model.Basis;
import glint.model.Design;
import glint.model.Panel;
import glint.model.Phasors;
import glint.model.Polarisation;
import glint.model.Progress;
import glint.model.Reflections;
import glint.model.Response;
import glint.model.Rim;
import glint.model.Scatterer;
import glint.model.SourceLattice;
import glint.model.Surface;
import glint.model.Variables;
import glint.moments.algebra.Dense;
import glint.moments.reduced.Workers;
import glint.moments.row.FieldAxis;
import glint.moments.row.FiniteRow;
import glint.moments.row.RowCut;
import glint.moments.row.RowPattern;
import glint.moments.row.RowShape;
import glint.numerics.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A panel whose rows are all alike, as one row with its real ends that repeats along y. */
final class RowScatterer implements Scatterer {
    private static final double NEGLIGIBLE = 1e-9;

    private final Design design;
    private final SolvedElement element;
    private final RowShape shape;
    private final RowSources sources;
    private final int[] cells;

    private record Key(
            RowShape shape, double source, FieldAxis axis, double frequency, double lowest, double highest) {}

    /** A row at one frequency, with its cut to the equivalent sources. */
    private record Row(FiniteRow row, Dense fit, RowCut toSources) {}

    RowScatterer(Design design, SolvedElement element, Rim rim) {
        this.design = design;
        this.element = element;
        shape = new RowShape(design.surface().columns(), rim.width(), rim.plane());
        sources = new RowSources(design, rim);
        cells = IntStream.range(0, shape.columns()).toArray();
    }

    @Override
    public Basis basis() {
        return new Basis(
                Basis.Kind.COPPER,
                "moment method",
                RowError.of(design, element.cells().family().stack()),
                "a row leaves out the panel's top and bottom edges");
    }

    @Override
    public SourceLattice lattice() {
        return new SourceLattice(sources.lattice(), 0, design.surface().area());
    }

    @Override
    public Optional<BandNodes> nodes() {
        return Optional.of(element.nodes());
    }

    @Override
    public void prepare(Progress progress) {
        double[] frequencies = element.nodes().frequencies();
        for (int f = 0; f < frequencies.length; f++) {
            Workers workers = PreparedCells.workers(progress, "Solving the row", f, frequencies.length);
            for (FieldAxis axis : FieldAxis.values()) {
                if (design.polarisations().stream().anyMatch(each -> Math.abs(share(each.sent(), axis)) > NEGLIGIBLE)) {
                    workers.progress(0);
                    row(axis, frequencies[f], workers);
                }
            }
        }
    }

    private Row row(FieldAxis axis, double frequency, Workers workers) {
        double source = design.source().direction().u();
        Key key = new Key(
                shape,
                source,
                axis,
                frequency,
                design.band().from(),
                design.band().to());
        return element.cells().kept(key, Row.class, () -> {
            FiniteRow row = new FiniteRow(element.cells().at(frequency), shape, source, axis, workers);
            Dense fit = sources.fit(frequency);
            return new Row(row, fit, row.cut(sources.directions()).mapped(fit));
        });
    }

    /** In the plane of a cut, Ludwig's x is TM and his y is TE. */
    private static double share(double angle, FieldAxis axis) {
        return axis == FieldAxis.X ? Math.cos(angle) : Math.sin(angle);
    }

    @Override
    public Reflections sources(Panel panel) {
        Surface surface = panel.surface();
        if (!IntStream.range(0, surface.cells()).allMatch(cell -> panel.sameSetting(cell, cell % surface.columns()))) {
            throw BadInput.at(
                    "mask",
                    "a cut is solved as one row, and the rows of this panel differ; give a region an \"elevation\" to solve the whole panel");
        }
        double[] settings = Arrays.stream(cells)
                .mapToObj(panel::dimensions)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return element.nodes().across(frequency -> {
            Dense sum = solve(settings, frequency, panel.element().polarisation());
            Phasors all = Phasors.zeros(sources.lattice().cells());
            for (int place = 0; place < all.size(); place++) {
                all.re()[place] = (float) sum.re[0][place % sum.columns];
                all.im()[place] = (float) sum.im[0][place % sum.columns];
            }
            return all;
        });
    }

    /** The sources, as a row. */
    private Dense solve(double[] settings, double frequency, Polarisation polarisation) {
        Dense sum = new Dense(1, sources.lattice().columns());
        for (FieldAxis axis : FieldAxis.values()) {
            double sent = share(polarisation.sent(), axis);
            double along = sent * share(polarisation.received(), axis);
            double across = sent * share(polarisation.received(), axis == FieldAxis.X ? FieldAxis.Y : FieldAxis.X);
            if (Math.abs(along) > NEGLIGIBLE) {
                Dense own = new Dense(1, sum.columns);
                row(axis, frequency, Parallel::forEach).toSources().evaluator().field(settings, own.re[0], own.im[0]);
                sum.add(along, 0, own);
            }
            if (Math.abs(across) > NEGLIGIBLE) {
                Row row = row(axis, frequency, Parallel::forEach);
                RowPattern pattern = row.row().crossPolar(settings);
                double[] directions = sources.directions();
                sum.add(
                        across,
                        0,
                        row.fit()
                                .times(Dense.of(directions.length, 1, (m, n) -> pattern.at(directions[m])))
                                .transposed());
            }
        }
        return sum;
    }

    /** It leaves out what a cell turns from x into y, which reaches a slanted polarisation only if the cell has no mirror symmetry. */
    @Override
    public Response response(Variables variables, double frequency, Polarisation polarisation) {
        List<RowResponse.Part> parts = new ArrayList<>();
        int unknowns = 0;
        for (FieldAxis axis : FieldAxis.values()) {
            double weight = share(polarisation.sent(), axis) * share(polarisation.received(), axis);
            if (Math.abs(weight) > NEGLIGIBLE) {
                Row row = row(axis, frequency, Parallel::forEach);
                parts.add(new RowResponse.Part(row.toSources().evaluator(), weight));
                unknowns = Math.max(unknowns, shape.columns() * row.row().unknownsPerColumn());
            }
        }
        return new RowResponse(
                new CellSettings(variables, cells), parts, sources.lattice().columns(), unknowns);
    }
}

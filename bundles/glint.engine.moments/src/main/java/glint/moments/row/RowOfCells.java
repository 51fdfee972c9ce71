package glint.moments.row;

import glint.model.BandNodes;
import glint.model.Basis;
import glint.model.Design;
import glint.model.Deviation;
import glint.model.Rim;
import glint.model.Scenario;
import glint.model.Surface;
import glint.moments.algebra.Dense;
import glint.moments.coupled.Coupling;
import glint.moments.reduced.PreparedCells;
import glint.moments.reduced.Workers;
import glint.numerics.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;

/** A panel whose rows are all alike, as one row with its real ends that repeats along y. */
public final class RowOfCells implements Coupling {
    private static final double NEGLIGIBLE = 1e-9;

    private final Design design;
    private final PreparedCells cells;
    private final RowShape shape;
    private final RowSources sources;

    private final Map<List<Object>, List<Term>> terms = new ConcurrentHashMap<>();

    private enum Form {
        WHOLE,
        /** Without what a cell turns from x into y. That reaches a slanted polarisation only if the cell has no mirror symmetry. */
        SEARCHED,
        COARSE
    }

    /** Takes the lattice of the whole panel's sources. */
    public RowOfCells(Design design, PreparedCells cells, Rim rim, Surface lattice) {
        this.design = design;
        this.cells = cells;
        shape = new RowShape(design.surface().columns(), rim.width(), rim.plane());
        sources = new RowSources(design, lattice);
    }

    @Override
    public Basis basis() {
        return new Basis("moment method", true, 0, "one row with its ends");
    }

    @Override
    public Surface lattice() {
        return sources.lattice();
    }

    @Override
    public List<Term> terms(Scenario scenario, Purpose purpose, Workers workers) {
        return known(scenario, purpose == Purpose.SEARCH ? Form.SEARCHED : Form.WHOLE, workers);
    }

    private List<Term> known(Scenario scenario, Form form, Workers workers) {
        List<Term> known = terms.get(List.of(scenario, form));
        List<Term> all = known != null ? known : made(scenario, form, workers);
        terms.put(List.of(scenario, form), all);
        return all;
    }

    private List<Term> made(Scenario scenario, Form form, Workers workers) {
        List<Term> all = new ArrayList<>();
        for (FieldAxis sent : FieldAxis.values()) {
            for (FieldAxis seen : form == Form.WHOLE ? List.of(sent, sent.other()) : List.of(sent)) {
                Complex share = sent.of(scenario.polarisation().sent())
                        .multiply(seen.of(scenario.polarisation().received()));
                if (share.abs() > NEGLIGIBLE) {
                    RowTerm term = term(scenario.frequency(), scenario.deviation(), sent, seen, workers);
                    all.add((form == Form.COARSE ? term.halved() : term)
                            .times(share.multiply(design.surface().area()
                                    / (lattice().height() * lattice().periodX()))));
                }
            }
        }
        return all;
    }

    /** Half of a cell's functions find the same basins, for an eighth of the work. */
    @Override
    public List<Term> coarse(Scenario scenario) {
        return known(scenario, Form.COARSE, Parallel::forEach);
    }

    /** An edit of the mask changes none of this, so it is kept with the cells and in the cache. */
    private RowTerm term(double frequency, Deviation deviation, FieldAxis sent, FieldAxis seen, Workers workers) {
        FiniteRow.Lighting lighting =
                new FiniteRow.Lighting(shape, design.source().direction().u(), sent);
        double hub = new BandNodes(design).hub(frequency);
        List<Object> key = List.of(
                lighting,
                hub,
                frequency,
                deviation,
                seen,
                lattice().columns(),
                lattice().periodX());
        return cells.kept(
                key,
                RowTerm.class,
                () -> RowTerm.from(cells.stored(key, () -> {
                    FiniteRow row = row(lighting, hub, frequency, deviation, workers);
                    Dense field =
                            sent == seen ? row.coPolar(sources.directions()) : row.crossPolar(sources.directions());
                    return new RowTerm(
                                    sent == seen ? row.folded : row.whole,
                                    sources.fit(frequency).times(field))
                            .stored();
                })));
    }

    private FiniteRow row(
            FiniteRow.Lighting lighting, double hub, double frequency, Deviation deviation, Workers workers) {
        return cells.kept(
                List.of(lighting, hub, frequency, deviation),
                FiniteRow.class,
                () -> hub == frequency && deviation.equals(Deviation.NONE)
                        ? FiniteRow.of(cells.at(hub, workers), lighting, workers)
                        : row(lighting, hub, hub, Deviation.NONE, workers)
                                .changed(cells.change(hub, frequency, deviation, workers), workers));
    }
}

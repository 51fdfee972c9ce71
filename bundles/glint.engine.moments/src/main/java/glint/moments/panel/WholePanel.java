package glint.moments.panel;

import glint.model.Basis;
import glint.model.Design;
import glint.model.Deviation;
import glint.model.Rim;
import glint.model.Scenario;
import glint.model.Surface;
import glint.moments.algebra.Amplitudes;
import glint.moments.coupled.Coupling;
import glint.moments.coupled.Equations;
import glint.moments.reduced.PreparedCells;
import glint.moments.reduced.Workers;
import glint.numerics.Parallel;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A whole panel with its four edges. It is solved in full as it is drawn. What a board's errors change, and the derivatives of a search,
 * come from a quicker stand-in: one row where that stands for the panel, and else the panel without its edges.
 */
public final class WholePanel implements Coupling {
    private final Design design;
    private final EndlessPanel endless;
    private final Coupling standIn;

    /** Takes what gives the row, if one stands for the panel, from the lattice of its sources. */
    public WholePanel(Design design, PreparedCells cells, Rim rim, Function<Surface, Optional<Coupling>> row) {
        this.design = design;
        endless = new EndlessPanel(design, cells, rim);
        standIn = row.apply(endless.lattice()).orElse(endless);
    }

    @Override
    public Basis basis() {
        return endless.basis();
    }

    @Override
    public Surface lattice() {
        return endless.lattice();
    }

    @Override
    public List<Term> terms(Scenario scenario, Purpose purpose, Workers workers) {
        Term drawn = endless.panel(scenario.frequency(), Deviation.NONE, workers)
                .whole(
                        scenario.polarisation(),
                        purpose == Purpose.SEARCH && design.goal().isCut(),
                        workers);
        if (scenario.deviation().equals(Deviation.NONE)) {
            return List.of(drawn);
        }
        Coupling quick = purpose == Purpose.ANY_PANEL ? endless : standIn;
        return Stream.of(
                        Stream.of(drawn),
                        quick.terms(scenario, purpose, workers).stream(),
                        quick
                                .terms(
                                        new Scenario(scenario.frequency(), scenario.polarisation(), Deviation.NONE),
                                        purpose,
                                        workers)
                                .stream()
                                .map(Term::negated))
                .flatMap(terms -> terms)
                .toList();
    }

    @Override
    public double error(Scenario scenario, Function<Equations, Amplitudes> currents, boolean rowsAlike) {
        Workers workers = Parallel::forEach;
        LitPanel drawn = endless.panel(scenario.frequency(), Deviation.NONE, workers);
        Amplitudes solved = currents.apply(
                drawn.whole(scenario.polarisation(), false, workers).equations());
        return PanelError.of(
                design.surface(),
                lattice(),
                scenario.frequency(),
                drawn.edges(workers).sources(solved, scenario.polarisation()),
                rowsAlike);
    }

    @Override
    public List<Term> coarse(Scenario scenario) {
        return searched().equals(this)
                ? endless.coarse(scenario)
                : standIn.terms(scenario, Purpose.SEARCH, Parallel::forEach);
    }

    /** The search of a large panel has few basins, and can rank them with their edges. */
    @Override
    public Coupling searched() {
        return standIn.equals(endless) && endless.isLarge() ? this : standIn;
    }
}

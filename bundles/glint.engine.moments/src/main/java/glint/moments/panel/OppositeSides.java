package glint.moments.panel;

import static glint.moments.panel.EdgeSpectrum.sign;

import glint.api.element.Incidence;
import glint.model.Design;
import glint.model.Direction;
import glint.model.Jones;
import glint.model.Polarisation;
import glint.model.Source;
import glint.model.Surface;
import glint.moments.algebra.Amplitudes;
import glint.moments.algebra.Dense;
import glint.moments.algebra.GaussRule;
import glint.moments.edge.CellModes;
import glint.moments.edge.CrossSection;
import glint.moments.edge.End;
import glint.moments.edge.SideAxes;
import glint.moments.reduced.TruncatedCell;
import glint.moments.reduced.Workers;
import glint.numerics.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Two opposite sides of a panel, with all that passes to and fro between them. They reflect as if they were endless, and they are lit and
 * radiate over their own length. Sides are counted from the one at the greater x or y. Thread-safe.
 */
final class OppositeSides {
    private final int axis;
    private final Surface surface;
    private final Source source;
    private final EdgeSpectrum spectrum;
    private final CrossSection section;
    private final SourceGrid grid;

    /** The axes of the sources' grid: across the sides, and along them. */
    private final SourceGrid.Axis across;

    private final SourceGrid.Axis along;

    private final int functions;
    private final List<Wavenumber> wavenumbers;
    private final Dense analysis;
    private final Dense synthesis;
    private final List<Joint> joints;

    /**
     * All that one wavenumber along the sides and its opposite need.
     *
     * @param modes by side, and then by sign
     * @param delays by side, with a row for each line of cells in the panel's order
     */
    private record Wavenumber(End.Strip strip, List<CellModes> modes, List<Dense> delays) {}

    /**
     * A joint of the cross-section on one side.
     *
     * @param incident the spectrum of the source's wave over its length, as a column
     * @param lit that wave as sources along the side, as a row
     * @param toSources from a spectrum to such sources
     */
    private record Joint(int index, int side, Dense incident, Dense lit, Dense toSources) {}

    OppositeSides(
            int axis, Design design, EdgeSpectrum spectrum, TruncatedCell cell, SourceGrid grid, Workers workers) {
        this.axis = axis;
        this.spectrum = spectrum;
        this.grid = grid;
        surface = design.surface();
        source = design.source();
        section = spectrum.section();
        across = axis == 0 ? grid.x : grid.y;
        along = axis == 0 ? grid.y : grid.x;
        functions = cell.size();
        wavenumbers = workers.map(spectrum.ends().size(), n -> {
            End end = spectrum.ends().get(n);
            Dense delays = CellModes.delays(end, across.cells(), across.period());
            return new Wavenumber(
                    end.strip(2 * place(0)),
                    IntStream.range(0, 4)
                            .mapToObj(i -> new CellModes(end, cell, axes(i / 2, i)))
                            .toList(),
                    List.of(delays.upsideDown(), delays));
        });
        double[] centres = IntStream.range(0, along.cells())
                .mapToDouble(i -> (i - (along.cells() - 1) / 2.0) * along.period())
                .toArray();
        analysis = spectrum.analysis(centres);
        synthesis = spectrum.synthesis(centres);
        joints = workers.map(2 * CrossSection.JOINTS, n -> joint(n / 2, n % 2));
    }

    SideAxes axes(int side, int sign) {
        return new SideAxes(axis, sign(side), sign(sign));
    }

    /** How far a joint lies from the middle of the panel. */
    double place(int joint) {
        return across.cells() * across.period() / 2 + section.reach(joint);
    }

    /** The x and y of a point of a joint. */
    private double[] point(int joint, int side, double at) {
        double out = sign(side) * place(joint);
        return axis == 0 ? new double[] {out, at} : new double[] {at, out};
    }

    private Joint joint(int index, int side) {
        double k = section.wavenumber();
        double half = along.cells() * along.period() / 2 + section.reach(index);
        GaussRule rule = spectrum.over(half);
        double[] places = rule.points;
        Dense weights = Dense.real(rule.weights);
        Dense wave = Dense.of(places.length, 1, (i, j) -> {
            double[] at = point(index, side, places[i]);
            double path = source.pathDifference(at[0], at[1]);
            return Dense.cis(k * path).multiply(source.direction().amplitude(source.distance(), path, 0));
        });
        Dense shares = SourceGrid.shares(along.onSide(), places, k).entrywise(weights);
        return new Joint(
                index,
                side,
                spectrum.analysis(places).entrywise(weights).times(wave),
                shares.times(wave).transposed(),
                shares.times(spectrum.synthesis(places)));
    }

    /** The step that the source makes at a joint. A near one is taken to light it all from where it lights the middle. */
    private Dense step(Joint joint, int sign, Jones sent) {
        double[] middle = point(joint.index(), joint.side(), 0);
        Incidence from = source.incidence(middle[0], middle[1]);
        return section.step(joint.index(), axes(joint.side(), sign), Direction.ofCosines(from.u(), from.v()), sent);
    }

    /** The reactions of the modes with some currents: by wavenumber, with rows by side and then by sign. */
    List<Dense> sent(Amplitudes currents) {
        Dense lines = new Dense(along.cells(), functions * across.cells());
        forEachCurrent((f, cell, line, column) -> lines.set(line, column, currents.re[f][cell], currents.im[f][cell]));
        Workers workers = Parallel::forEach;
        return workers.map(wavenumbers.size(), n -> {
            Wavenumber own = wavenumbers.get(n);
            Dense spectra = analysis.rows(2 * n, 2).times(lines);
            Dense modes = new Dense(4, section.size());
            for (int sign = 0; sign < 2; sign++) {
                Dense byFunction = new Dense(functions, across.cells());
                for (int f = 0; f < functions; f++) {
                    byFunction.rows(f, 1).set(spectra.block(sign, f * across.cells(), 1, across.cells()));
                }
                for (int side = 0; side < 2; side++) {
                    modes.rows(2 * side + sign, 1)
                            .set(own.modes()
                                    .get(2 * side + sign)
                                    .sent(byFunction, own.delays().get(side)));
                }
            }
            return modes;
        });
    }

    /** What the sides make of such modes, and of the source if it is on. */
    List<End.Waves> solve(List<Dense> modes, Optional<Jones> sent) {
        List<Dense> steps = sent.stream()
                .flatMap(own -> IntStream.range(0, 2 * joints.size()).mapToObj(n -> step(joints.get(n / 2), n, own)))
                .toList();
        Workers workers = Parallel::forEach;
        return workers.map(wavenumbers.size(), n -> {
            Dense lit = new Dense(steps.size(), 2 * section.size());
            for (int i = 0; i < steps.size(); i++) {
                lit.rows(i, 1)
                        .set(steps.get(i).times(joints.get(i / 2).incident().get(2 * n + i % 2, 0)));
            }
            return wavenumbers
                    .get(n)
                    .strip()
                    .solve(modes.get(n), steps.isEmpty() ? List.of() : List.of(lit.rows(0, 4), lit.rows(4, 4)));
        });
    }

    private interface Current {
        /** Takes a function and a cell, and their place in a matrix with a row for each line of cells across the panel. */
        void visit(int function, int cell, int line, int column);
    }

    private void forEachCurrent(Current visitor) {
        for (int f = 0; f < functions; f++) {
            for (int cell = 0; cell < surface.cells(); cell++) {
                int column = cell % surface.columns();
                int row = cell / surface.columns();
                visitor.visit(f, cell, axis == 0 ? row : column, f * across.cells() + (axis == 0 ? column : row));
            }
        }
    }

    /** Adds minus the fields of the modes that the sides return to the cells. */
    void addEchoes(List<Dense> returned, Amplitudes into) {
        Dense spectra = new Dense(analysis.rows, functions * across.cells());
        Parallel.forEach(returned.size(), n -> {
            Wavenumber own = wavenumbers.get(n);
            for (int i = 0; i < 4; i++) {
                Dense fields = own.modes()
                        .get(i ^ 1)
                        .received(returned.get(n).rows(i, 1), own.delays().get(i / 2));
                for (int f = 0; f < functions; f++) {
                    spectra.addBlock(2 * n + i % 2, f * across.cells(), fields.rows(f, 1));
                }
            }
        });
        Dense lines = synthesis.times(spectra);
        forEachCurrent((f, cell, line, column) -> {
            into.re[f][cell] += (float) lines.re[line][column];
            into.im[f][cell] += (float) lines.im[line][column];
        });
    }

    /** By joint and then by side: the patterns of e and h just outside it, from where its sources stand. */
    Dense patterns(Direction to, Jones received) {
        Dense all = new Dense(1, joints.size() * 2 * section.size());
        for (int n = 0; n < joints.size(); n++) {
            Joint joint = joints.get(n);
            Complex phase = phase(joint, to);
            all.addBlock(
                    0,
                    n * 2 * section.size(),
                    section.pattern(joint.index(), axes(joint.side(), 0), to, received)
                            .times(phase));
        }
        return all;
    }

    /** The same of the source's own steps. */
    StencilFit.Patterns ofSteps(Polarisation polarisation) {
        List<Dense> steps = joints.stream()
                .map(joint -> step(joint, 0, polarisation.sent()))
                .toList();
        return v -> u -> {
            Direction to = Direction.ofCosines(u, v);
            return Dense.of(
                    1,
                    joints.size(),
                    (i, n) -> section.ofStep(
                                    joints.get(n).index(),
                                    axes(joints.get(n).side(), 0),
                                    steps.get(n),
                                    to,
                                    polarisation.received())
                            .multiply(phase(joints.get(n), to)));
        };
    }

    /** The cell of the board in which a joint's sources stand, counted from the panel's outermost. */
    private int cell(Joint joint) {
        return Math.min(across.rim(), (int) Math.ceil(section.reach(joint.index()) / across.period()));
    }

    private Complex phase(Joint joint, Direction to) {
        double past = section.reach(joint.index()) - (cell(joint) - 0.5) * across.period();
        return Dense.cis(section.wavenumber() * sign(joint.side()) * past * (axis == 0 ? to.u() : to.v()));
    }

    /** What the sides radiate under a source. Takes the stencils of {@link #patterns} and of {@link #ofSteps}. */
    List<SourceGrid.Patch> patches(List<End.Waves> waves, Dense ofFields, Dense ofSteps) {
        List<List<Dense>> fields = waves.stream().map(End.Waves::atJoints).toList();
        int size = 2 * section.size();
        List<SourceGrid.Patch> patches = new ArrayList<>();
        for (int n = 0; n < joints.size(); n++) {
            Joint joint = joints.get(n);
            Dense spectra = new Dense(analysis.rows, size);
            for (int row = 0; row < spectra.rows; row++) {
                Dense own = fields.get(row / 2).get(joint.index()).rows(2 * joint.side() + row % 2, 1);
                spectra.addBlock(row, 0, row % 2 == 0 ? own : section.mirrored(own));
            }
            int cell = joint.side() == 0 ? across.rim() + across.cells() - 1 + cell(joint) : across.rim() - cell(joint);
            patches.add(grid.onSide(
                    axis,
                    cell,
                    ofFields.block(0, n * size, ofFields.rows, size),
                    Amplitudes.of(joint.toSources().times(spectra).transposed())));
            patches.add(grid.onSide(axis, cell, ofSteps.block(0, n, ofSteps.rows, 1), Amplitudes.of(joint.lit())));
        }
        return patches;
    }
}

package glint.moments.row;

import glint.model.Direction;
import glint.moments.algebra.Dense;
import glint.moments.edge.CellModes;
import glint.moments.edge.CrossSection;
import glint.moments.edge.End;
import glint.moments.edge.Faces;
import glint.moments.edge.SideAxes;
import glint.moments.green.LayeredMedium;
import glint.moments.reduced.TruncatedCell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.complex.Complex;

/**
 * The mean along y of a row's field: how a plane wave drives the cells, what the two ends send back to them, and what reaches the far field.
 * Vectors run over the columns, and within each over its functions. The end toward +x comes first.
 */
final class RowWaves {
    private final TruncatedCell cell;
    private final CrossSection section;
    private final End.Strip strip;
    private final int columns;
    private final double period;

    /** By end, with a row for each unknown: its reactions with the modes that run there, for each unit of length along y. */
    private final List<Dense> sending = new ArrayList<>();

    /** By end, with a row for each mode that comes back: minus its field on each unknown. */
    private final List<Dense> receiving = new ArrayList<>();

    /** Takes the only polarisation that mirror walls along y leave, if there are any. */
    RowWaves(TruncatedCell cell, int columns, End end, Optional<FieldAxis> only) {
        this.cell = cell;
        this.columns = columns;
        section = end.section;
        period = cell.green().periodX();
        strip = end.strip(2 * place(0));
        Dense delays = CellModes.delays(end, columns, period);
        Dense kept = only.map(axis -> section.family(axis == FieldAxis.X))
                .orElse(section.family(true).plus(section.family(false)));
        for (int side = 0; side < 2; side++) {
            Dense own = side == 0 ? delays.upsideDown() : delays;
            sending.add(new CellModes(end, cell, axes(side))
                    .reactions(own)
                    .entrywise(kept)
                    .times(1 / cell.green().periodY(), 0));
            receiving.add(new CellModes(end, cell, axes(side).mirrored())
                    .reactions(own)
                    .transposed());
        }
    }

    private static SideAxes axes(int side) {
        return new SideAxes(0, 1 - 2 * side, 1);
    }

    /** How far a joint of the cross-section lies from the middle. */
    private double place(int joint) {
        return columns * period / 2 + section.reach(joint);
    }

    /** The phase of a plane wave at a joint. */
    private Complex phase(int joint, int side, double u) {
        return Dense.cis(section.wavenumber() * u * axes(side).outward() * place(joint));
    }

    private Dense step(int joint, int side, double source, FieldAxis sent) {
        return section.step(joint, axes(side), Direction.ofCosines(source, 0), sent.jones())
                .times(phase(joint, side, source));
    }

    /** Takes a row of currents for each case. The first case is lit, with this strength. */
    private End.Waves solve(Dense currents, double source, FieldAxis sent, double strength) {
        int cases = currents.rows;
        Dense modes = new Dense(2 * cases, section.size());
        List<Dense> steps = Stream.generate(() -> new Dense(2 * cases, 2 * section.size()))
                .limit(CrossSection.JOINTS)
                .toList();
        for (int side = 0; side < 2; side++) {
            modes.rows(side * cases, cases).addProduct(currents, sending.get(side));
            for (int joint = 0; joint < CrossSection.JOINTS; joint++) {
                steps.get(joint).rows(side * cases, 1).add(strength, 0, step(joint, side, source, sent));
            }
        }
        return strip.solve(modes, steps);
    }

    /** Minus the fields that come back to the cells, with a row for each case. */
    private Dense echoes(End.Waves waves) {
        int cases = waves.returned.rows / 2;
        return waves.returned
                .rows(0, cases)
                .times(receiving.get(0))
                .addProduct(waves.returned.rows(cases, cases), receiving.get(1));
    }

    /** The impedances that the ends make between the cells. */
    Dense echoes() {
        return echoes(solve(Dense.identity(columns * cell.size()), 0, FieldAxis.X, 0));
    }

    /** How a unit wave from the direction with sine u drives each unknown on an endless stack, as a row. */
    private Dense direct(double u, FieldAxis axis) {
        return Dense.of(
                        1,
                        columns,
                        (i, column) -> Dense.cis(section.wavenumber() * u * (column - (columns - 1) / 2.0) * period))
                .outer(cell.reception(0, axis.jones()).apply(u));
    }

    /** The same with the ends, as a column. */
    Dense drive(double u, FieldAxis sent) {
        return direct(u, sent)
                .minus(echoes(solve(new Dense(1, columns * cell.size()), u, sent, 1)))
                .transposed();
    }

    /** The far field by the sine of the azimuth, as a row with an entry for each column of the currents. The first also has the bare panel's. */
    DoubleFunction<Dense> farField(Dense currents, double source, FieldAxis sent, FieldAxis seen) {
        int cases = currents.columns;
        List<Dense> fields = solve(currents.transposed(), source, sent, 1).atJoints().stream()
                .flatMap(both -> Stream.of(
                        both.rows(0, cases).transposed(),
                        both.rows(cases, cases).transposed()))
                .toList();
        List<Dense> steps = IntStream.range(0, fields.size())
                .mapToObj(n -> step(n / 2, n % 2, source, sent))
                .toList();
        LayeredMedium stack = cell.green().medium();
        Dense ofRim = Faces.strengths(Faces.rim(stack), Direction.ofCosines(source, 0), sent.jones());
        List<Dense> strengths = List.of(
                Faces.strengths(stack, Direction.ofCosines(source, 0), sent.jones())
                        .minus(ofRim),
                ofRim);
        return u -> {
            Direction to = Direction.ofCosines(u, 0);
            Dense sum = direct(u, seen).times(-0.5 / cell.green().periodY(), 0).times(currents);
            for (int n = 0; n < fields.size(); n++) {
                Complex phase = phase(n / 2, n % 2, u);
                sum.addProduct(
                        section.pattern(n / 2, axes(n % 2), to, seen.jones()).times(phase), fields.get(n));
                sum.add(
                        0,
                        0,
                        section.ofStep(n / 2, axes(n % 2), steps.get(n), to, seen.jones())
                                .multiply(phase));
            }
            Dense patterns = Faces.patterns(stack, to, seen.jones());
            for (int joint = 0; joint < CrossSection.JOINTS; joint++) {
                double length = 2 * place(joint) * new Sinc().value(section.wavenumber() * (u + source) * place(joint));
                sum.add(0, 0, strengths.get(joint).dot(patterns).multiply(length));
            }
            return sum.times(1 / (columns * period), 0);
        };
    }
}

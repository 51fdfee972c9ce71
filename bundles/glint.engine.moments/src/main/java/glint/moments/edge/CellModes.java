package glint.moments.edge;

import glint.moments.algebra.Dense;
import glint.moments.cell.PointSources;
import glint.moments.cell.SheetGrid;
import glint.moments.reduced.TruncatedCell;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/** How a line of cells and the stack's modes act on each other, at one edge and one wavenumber along it. Immutable. */
public final class CellModes {
    /** A row for each function of the outermost cell: its reaction with each mode that runs to the edge. */
    private final Dense reactions;

    public CellModes(End end, TruncatedCell cell, SideAxes axes) {
        CrossSection section = end.section;
        Stretch stack = section.stack;
        int modes = section.size();
        double edge = (axes.axis() == 0 ? cell.green().periodX() : cell.green().periodY()) / 2 + section.reach(0);
        reactions = new Dense(cell.size(), modes);
        PointSources sources = cell.sources();
        for (int g = 0; g < sources.grids().size(); g++) {
            SheetGrid grid = sources.grids().get(g);
            double[] normals = axes.axis() == 0 ? grid.xs() : grid.ys();
            double[] alongs = axes.axis() == 0 ? grid.ys() : grid.xs();
            Dense phases = Dense.of(
                    normals.length,
                    modes,
                    (i, m) -> Dense.cis(end.normal[m].multiply(axes.outward() * normals[i] - edge)));
            Complex[] turns =
                    ModeFamily.each(alongs.length, j -> Dense.cis(end.along.multiply(axes.along() * alongs[j])));
            int face = section.grid.faces[section.medium.node(grid.sheet())];
            boolean plane = section.medium.isPlane(grid.sheet());
            for (int part = 0; part < 2; part++) {
                boolean isNormal = part == 0;
                Dense currents = sources.channel(cell.currents(), g, isNormal ? axes.axis() : 1 - axes.axis());
                Dense lines = new Dense(normals.length, cell.size());
                for (int point = 0; point < grid.points(); point++) {
                    int[] at = {point / grid.countY(), point % grid.countY()};
                    Complex turn = turns[at[1 - axes.axis()]];
                    int line = at[axes.axis()];
                    Dense.axpy(
                            turn.getReal(),
                            turn.getImaginary(),
                            currents.re[point],
                            currents.im[point],
                            lines.re[line],
                            lines.im[line],
                            0,
                            lines.columns);
                }
                Dense drives = Dense.of(
                        1,
                        modes,
                        (i, m) -> stack.drive(m, face, plane)
                                .multiply(
                                        stack.isTm(m) == isNormal
                                                ? end.normal[m]
                                                : isNormal ? end.along.negate() : end.along)
                                .divide(stack.beta[m]));
                reactions.add(
                        isNormal ? axes.outward() : axes.along(),
                        0,
                        lines.transposed().times(phases).entrywise(drives));
            }
        }
    }

    /** A row for each cell inward from an edge: what each mode is multiplied by between it and the outermost. */
    public static Dense delays(End end, int cells, double period) {
        return Dense.of(cells, end.normal.length, (inward, m) -> Dense.cis(end.normal[m].multiply(-inward * period)));
    }

    /** Each mode's reaction with the whole line, as a row, from a row of currents for each function, with the outermost cell first. */
    public Dense sent(Dense currents, Dense delays) {
        double[] ones = new double[currents.rows];
        Arrays.fill(ones, 1);
        return Dense.real(ones).times(currents.times(delays).entrywise(reactions));
    }

    /** Minus the fields on the cells, in the same form, from a row of modes that come back with the opposite wavenumber along the edge. */
    public Dense received(Dense returned, Dense delays) {
        return reactions.entrywise(returned).times(delays.transposed());
    }

    /** A row for each function of each cell in turn: its reaction with each mode. */
    public Dense reactions(Dense delays) {
        Dense all = new Dense(delays.rows * reactions.rows, reactions.columns);
        for (int cell = 0; cell < delays.rows; cell++) {
            all.addBlock(cell * reactions.rows, 0, reactions.entrywise(delays.rows(cell, 1)));
        }
        return all;
    }
}

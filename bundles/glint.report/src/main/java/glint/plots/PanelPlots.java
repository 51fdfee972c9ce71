package glint.plots;

import glint.api.optimizer.Aperture;
import glint.model.Direction;
import glint.model.Grouping;
import glint.model.Mask;
import glint.model.Panel;
import glint.model.Phasors;
import glint.model.Result;
import glint.model.Study;
import glint.model.Surface;
import glint.numerics.Phases;
import glint.report.Ink;
import glint.report.Mark;
import glint.report.Plot;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a panel's elements do at the design frequency. */
public final class PanelPlots {

    private final Surface surface;
    private final Study study;
    private final boolean byColumn;
    private final boolean hasBeam;
    private final double[] phases;

    public PanelPlots(Study study, Panel panel) {
        surface = panel.surface();
        this.study = study;
        Mask mask = study.design().mask();
        byColumn = mask.isCut() || surface.rows() == 1;
        hasBeam = !mask.onlyLimits();
        Phasors reflections = panel.at(study.design().frequency());
        phases = new double[surface.cells()];
        for (int cell = 0; cell < phases.length; cell++) {
            // Rounding to float must not send 0° round to −360°.
            double phase = Math.atan2(reflections.im()[cell], reflections.re()[cell]) - 1e-6;
            phases[cell] = surface.holds(cell) ? Phases.wrapped(phase) + 1e-6 : Double.NaN;
        }
    }

    /** Whether the plots show one value a column, and not a map. */
    public boolean byColumn() {
        return byColumn;
    }

    /** Whether there is a beam for {@link #aim} to point at. A mask of ceilings alone has none. */
    public boolean hasBeam() {
        return hasBeam;
    }

    /** The phase of a cell, from −2π to 0; NaN where it holds no element. */
    public double phase(int cell) {
        return phases[cell];
    }

    /** The phases as they are: by column for a cut, and otherwise as a map. */
    public Plot phases() {
        if (!byColumn) {
            return phaseMap();
        }
        double[] degrees = Arrays.stream(middleRow(phases)).map(Math::toDegrees).toArray();
        return byColumn("Phases", new Plot.Axis("Phase (°)", -375, 15), degrees);
    }

    /** The phases as a map, seen from the front. */
    public Plot phaseMap() {
        return map("Phases", phases);
    }

    /** The middle of the beam, toward which {@link #lessLinear} takes its linear phase. */
    public Direction aim() {
        Aperture.Beam beam = study.aperture().beam();
        return Direction.ofCosines(midAngle(beam.uMin(), beam.uMax()), midAngle(beam.vMin(), beam.vMax()));
    }

    /** The phases less those of a pencil beam toward {@link #aim}: the part that shapes the beam. */
    public Plot lessLinear() {
        Aperture aperture = study.aperture();
        Grouping grouping = study.grouping();
        Direction aim = aim();
        double[] shaping = phases.clone();
        for (int cell : surface.elements()) {
            int variable = grouping.variable(cell);
            shaping[cell] += aperture.incident(variable)
                    + aperture.kx(variable) * aim.u()
                    + aperture.ky(variable) * aim.v()
                    - grouping.correction(cell);
        }
        if (!byColumn) {
            return map("Phases less linear", shaping);
        }
        double[] smooth = Phases.unwrapped(middleRow(shaping));
        double least = Arrays.stream(smooth).filter(Double::isFinite).min().orElse(0);
        double[] degrees = Arrays.stream(smooth)
                .map(phase -> Math.toDegrees(phase - least))
                .toArray();
        double most = Arrays.stream(degrees).filter(Double::isFinite).max().orElse(0);
        Plot.Axis axis = Plot.Axis.around("Difference from linear (°)", new double[] {0, Math.max(30, most)});
        return byColumn("Phases less linear", axis, degrees);
    }

    /** The best cost against the evaluations spent, if the search kept a history. */
    public static Optional<Plot> convergence(Result.Run run) {
        List<Result.Step> steps = run.history();
        if (steps.size() < 2) {
            return Optional.empty();
        }
        double[] x = new double[2 * steps.size()];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            int next = (i + 1) / 2;
            x[i] = next < steps.size() ? steps.get(next).evaluations() : Math.max((double) run.evaluations(), x[i - 1]);
            y[i] = steps.get(i / 2).cost();
        }
        return Optional.of(new Plot(
                "Convergence",
                new Plot.Axis("Evaluations", 0, x[x.length - 1]),
                Plot.Axis.around("Best cost", y),
                false,
                List.of(new Mark.Line("", x, y, Ink.FIRST, false))));
    }

    private static double midAngle(double fromSine, double toSine) {
        return Math.sin((Math.asin(Math.max(-1, fromSine)) + Math.asin(Math.min(1, toSine))) / 2);
    }

    /** For each column, the value of the element that is nearest to the middle row. */
    private double[] middleRow(double[] byCell) {
        double[] row = new double[surface.columns()];
        Arrays.fill(row, Double.NaN);
        for (int column = 0; column < row.length; column++) {
            for (int tried = 0; tried < surface.rows() && Double.isNaN(row[column]); tried++) {
                int away = tried % 2 == 0 ? tried / 2 : -(tried + 1) / 2;
                row[column] = byCell[(surface.rows() / 2 + away) * row.length + column];
            }
        }
        return row;
    }

    private Plot byColumn(String title, Plot.Axis axis, double[] degrees) {
        double[] columns =
                IntStream.rangeClosed(1, degrees.length).asDoubleStream().toArray();
        return new Plot(
                title,
                new Plot.Axis("Column", 0.4, degrees.length + 0.6),
                axis,
                false,
                List.of(
                        new Mark.Line("", columns, degrees, Ink.MUTED, false),
                        new Mark.Dots("", columns, degrees, Ink.FIRST)));
    }

    private Plot map(String title, double[] byCell) {
        double[][] degrees = new double[surface.rows()][surface.columns()];
        for (int cell = 0; cell < byCell.length; cell++) {
            degrees[cell / surface.columns()][cell % surface.columns()] = Math.toDegrees(Phases.wrapped(byCell[cell]));
        }
        Plot.Axis x = new Plot.Axis("x (mm)", -500 * surface.width(), 500 * surface.width());
        Plot.Axis y = new Plot.Axis("y (mm)", -500 * surface.height(), 500 * surface.height());
        return new Plot(
                title, x, y, true, List.of(new Mark.Heat(degrees, x, y, new Plot.Axis("Phase (°)", -360, 0), true)));
    }
}

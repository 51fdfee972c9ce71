package glint.fullwave.panel;

import glint.api.BadInput;
import glint.fullwave.jobs.Solver;
import glint.fullwave.mesh.Mesher;
import glint.fullwave.openems.PanelModel;
import glint.fullwave.openems.Settling;
import glint.fullwave.row.RowRun;
import glint.model.Basis;
import glint.model.Design;
import glint.model.Panel;
import glint.model.Polarisation;
import glint.model.Progress;
import glint.model.Result;
import glint.report.Findings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/** Simulates a result's whole panel, or one row that stands for it, in one run for each of its polarisations. */
public final class PanelSimulation {
    /** Past this, a run takes many hours. */
    private static final int MOST_CELLS = 400;

    private final Result result;
    private final boolean oneRow;
    private final Solver solver;
    private final Mesher mesher;
    private final double[] frequencies;

    /** Those of each run. A near source is right at one frequency only. */
    private final List<double[]> shares;

    /**
     * One polarisation.
     *
     * @param levels in dB, by frequency and then by the direction's cosines
     * @param tails the same of what the end of each record adds
     * @param meshed the panel as the mesh has it
     */
    record Simulated(
            Polarisation polarisation,
            Map<Double, DoubleBinaryOperator> levels,
            List<DoubleBinaryOperator> tails,
            Panel meshed) {
        DoubleBinaryOperator at(double frequency) {
            return Objects.requireNonNull(levels.get(frequency));
        }
    }

    public PanelSimulation(Result result, boolean oneRow, Mesher mesher, Solver solver) {
        this.oneRow = oneRow;
        this.result = result;
        this.solver = solver;
        this.mesher = mesher;
        Design design = result.design();
        frequencies = DoubleStream.concat(
                        DoubleStream.of(design.frequency()),
                        Arrays.stream(design.band().points(3)))
                .distinct()
                .sorted()
                .toArray();
        shares = design.source().isNear()
                ? Arrays.stream(frequencies)
                        .mapToObj(frequency -> new double[] {frequency})
                        .toList()
                : List.of(frequencies);
    }

    /** By polarisation, and then by share of the frequencies. */
    private List<PanelModel> models(int ringing) {
        Design design = result.design();
        return design.polarisations().stream()
                .flatMap(each -> shares.stream()
                        .map(share -> new PanelModel(
                                mesher,
                                result.panel().under(each),
                                result.study().rim(),
                                design.source(),
                                each.sent().tilt(),
                                share,
                                ringing,
                                oneRow)))
                .toList();
    }

    /** Whether walls along y, which mirror the field, leave the panel's cut as it is. */
    public static boolean isOneRow(Result result) {
        Design design = result.design();
        return design.isRow()
                && !isBestWhole(result)
                && design.surface().columns() <= RowRun.MOST_COLUMNS
                && design.polarisations().stream()
                        .allMatch(each -> Math.abs(Math.sin(2 * each.sent().tilt())) < 1e-9)
                && result.panel().hasRowsAlike();
    }

    /** Whether the engine has found that no row stands for the panel, and it is small enough to be simulated whole. */
    private static boolean isBestWhole(Result result) {
        return result.study().searched().basis().extent().equals(Basis.WHOLE_PANEL)
                && result.design().surface().cells() <= MOST_CELLS;
    }

    /** Refuses a result that can be simulated neither way. */
    public static void require(Result result, boolean oneRow) {
        Design design = result.design();
        int cells = design.surface().cells();
        Optional<BadInput> fault = design.mask().isEmpty()
                ? fault("site", "a mask, and a site has none")
                : cells > MOST_CELLS && !oneRow
                        ? fault(
                                "surface",
                                "a cut under a plane wave from zero elevation in polarisation x or y, which one row stands for, or a panel of at most "
                                        + MOST_CELLS + " cells, and this one has " + cells
                                        + "; verify a smaller panel of the same element")
                        : Optional.empty();
        if (fault.isPresent()) {
            throw design.origin().place(fault.get(), "");
        }
    }

    private static Optional<BadInput> fault(String key, String needs) {
        return Optional.of(BadInput.at(key, "\"glint verify\" needs " + needs));
    }

    /** What the runs will take, in words. */
    public String estimate() {
        List<PanelModel> models = models(Settling.SHORTEST);
        return solver.estimate(models.get(0).job(), models.size(), models.size());
    }

    /** Makes the runs, and gives what adds them to the result's findings. */
    public Consumer<Findings> run(Progress progress) {
        return Settling.until(ringing -> compared(models(ringing), progress), PanelComparison::change, progress)
                ::describe;
    }

    private PanelComparison compared(List<PanelModel> models, Progress progress) {
        List<Path> folders =
                solver.run(models.stream().map(PanelModel::job).toList(), "Simulating the panel", progress);
        List<Simulated> runs = new ArrayList<>();
        int n = 0;
        for (Polarisation polarisation : result.design().polarisations()) {
            Simulated run = new Simulated(
                    polarisation,
                    new TreeMap<>(),
                    new ArrayList<>(),
                    models.get(n).meshed());
            double angle = polarisation.received().tilt();
            for (double[] share : shares) {
                for (double frequency : share) {
                    run.levels().put(frequency, models.get(n).levels(folders.get(n), frequency, angle, false));
                    run.tails().add(models.get(n).levels(folders.get(n), frequency, angle, true));
                }
                n++;
            }
            runs.add(run);
        }
        return new PanelComparison(result, oneRow, runs, frequencies, mesher.step());
    }
}

package glint.fullwave;

import glint.files.ResultFolder;
import glint.fullwave.panel.PanelSimulation;
import glint.fullwave.row.FullWaveChapter;
import glint.fullwave.row.FullWavePart;
import glint.fullwave.row.RowRun;
import glint.fullwave.row.RowSimulation;
import glint.model.Progress;
import glint.model.Result;
import glint.report.Findings;
import glint.workflow.FullWave;
import glint.workflow.SolverOptions;
import glint.workflow.Workflow;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Verifies results in openEMS, as one row or else as a whole panel. */
@Component
public final class OpenEmsRuns implements FullWave {
    /** A row's mesh is half as fine as a single cell's. */
    private static final int CELLS_A_PERIOD = 20;

    private final Workflow workflow;

    @Activate
    public OpenEmsRuns(@Reference Workflow workflow) {
        this.workflow = workflow;
    }

    @Override
    public String estimate(Path folder, SolverOptions options) {
        Result result = workflow.reopen(folder);
        return isRowRun(result, options)
                ? simulation(result, options).estimate(result.panel())
                : whole(result, options).estimate();
    }

    @Override
    public Written verify(Path folder, SolverOptions options, Progress progress) {
        Result result = workflow.advise(workflow.reopen(folder), progress);
        if (!isRowRun(result, options)) {
            return verifyWhole(result, whole(result, options), folder, progress);
        }
        RowSimulation simulation = simulation(result, options);
        String estimate = simulation.estimate(result.panel());
        ResultFolder.check(folder);
        progress.say(estimate);
        RowRun run = simulation.run(result.panel(), progress);
        Findings findings = workflow.describe(result.withDesign(FullWavePart.without(result.design())), progress);
        FullWaveChapter.describe(result, run, findings);
        return write(result.withDesign(FullWavePart.with(result.design(), run, findings)), findings, folder);
    }

    private static boolean isRowRun(Result result, SolverOptions options) {
        return RowRun.suits(result) && isOneRow(result, options);
    }

    private static boolean isOneRow(Result result, SolverOptions options) {
        return !options.whole() && PanelSimulation.isOneRow(result);
    }

    private Written verifyWhole(Result result, PanelSimulation simulation, Path folder, Progress progress) {
        String estimate = simulation.estimate();
        ResultFolder.check(folder);
        progress.say(estimate);
        Consumer<Findings> comparison = simulation.run(progress);
        Result plain = result.withDesign(FullWavePart.without(result.design()));
        Findings findings = workflow.describe(plain, progress);
        comparison.accept(findings);
        return write(plain, findings, folder);
    }

    private static PanelSimulation whole(Result result, SolverOptions options) {
        PanelSimulation.require(result, isOneRow(result, options));
        SolverSetup setup = new SolverSetup(options);
        return new PanelSimulation(
                result, isOneRow(result, options), setup.mesher(result.study(), CELLS_A_PERIOD), setup.solver());
    }

    private static RowSimulation simulation(Result result, SolverOptions options) {

        SolverSetup setup = new SolverSetup(options);
        return new RowSimulation(
                result.design(), result.study().rim(), setup.mesher(result.study(), CELLS_A_PERIOD), setup.solver());
    }

    private Written write(Result result, Findings findings, Path folder) {
        workflow.write(result, findings, folder);
        return new Written(result, findings, folder);
    }
}

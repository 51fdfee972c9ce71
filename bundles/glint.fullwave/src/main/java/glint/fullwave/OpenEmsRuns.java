package glint.fullwave;

import glint.api.BadInput;
import glint.coupling.Coupling;
import glint.coupling.CouplingPart;
import glint.coupling.Rows;
import glint.files.ResultFolder;
import glint.fullwave.jobs.SolverFailure;
import glint.fullwave.panel.PanelSimulation;
import glint.fullwave.refine.Refinement;
import glint.fullwave.row.FullWaveChapter;
import glint.fullwave.row.FullWavePart;
import glint.fullwave.row.RowRun;
import glint.fullwave.row.RowSimulation;
import glint.model.Basis;
import glint.model.Choice;
import glint.model.Design;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Study;
import glint.report.Findings;
import glint.workflow.FullWave;
import glint.workflow.SolverOptions;
import glint.workflow.Workflow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Verifies results in openEMS, as one row or else as a whole panel, and refines them with rows. */
@Component
public final class OpenEmsRuns implements FullWave {
    /** A row's mesh is half as fine as a single cell's. */
    private static final int CELLS_A_PERIOD = 20;

    private static final int MOST_RUNS = 100;

    private final Workflow workflow;

    @Activate
    public OpenEmsRuns(@Reference Workflow workflow) {
        this.workflow = workflow;
    }

    @Override
    public String estimate(Path folder, SolverOptions options) {
        Result result = workflow.reopen(folder);
        return isOneRow(result)
                ? simulation(result, "verify", options).estimate(result.panel(), 1)
                : whole(result, options).estimate();
    }

    @Override
    public Written verify(Path folder, SolverOptions options, Progress progress) {
        Result result = workflow.reopen(folder);
        if (!isOneRow(result)) {
            return verifyWhole(result, whole(result, options), folder, progress);
        }
        RowSimulation simulation = simulation(result, "verify", options);
        String estimate = simulation.estimate(result.panel(), 1);
        ResultFolder.check(folder);
        progress.say(estimate);
        RowRun run = simulation.run(result.panel(), "Simulating the row", progress);
        Findings findings = describe(result, run, progress);
        return write(
                result.withDesign(
                        FullWavePart.with(result.design(), run, FullWavePart.runs(result.design()), findings)),
                findings,
                folder);
    }

    @Override
    public void refine(
            Path folder,
            Path out,
            int runs,
            List<Path> teachers,
            SolverOptions options,
            Progress progress,
            Consumer<Written> written) {
        if (runs < 1 || runs > MOST_RUNS) {
            throw new BadInput("--runs must be from 1 to " + MOST_RUNS);
        }
        Result given = onItsOwnCurve(workflow.reopen(folder));
        RowSimulation simulation = simulation(given, "refine", options);
        Refinement refinement = new Refinement(workflow, given.study(), known(simulation, given.design(), teachers));
        ResultFolder.check(out);
        progress.say(simulation.estimate(given.panel(), runs));
        try {
            refinement.search(given, simulation, runs, progress);
        } catch (CancellationException | SolverFailure e) {
            if (!refinement.trials().isEmpty()) {
                written.accept(write(refinement, given.study(), true, out));
            }
            if (refinement.trials().isEmpty() || e instanceof SolverFailure) {
                throw e;
            }
            return;
        }
        written.accept(write(refinement, given.study(), false, out));
    }

    /** A coupling is fitted to the element's own curve, which an engine that solves the copper has put aside. */
    private Result onItsOwnCurve(Result result) {
        return result.study().basis().kind() == Basis.Kind.COPPER
                ? result.in(workflow.prepare(result.design().withEngine(Choice.ENGINE)))
                : result;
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

    /** A row's run knows one dimension of each cell. */
    private static boolean isOneRow(Result result) {
        return Rows.obstacle(result.design(), "").isEmpty()
                && RowRun.isOneRow(result.panel())
                && result.panel().element().dimensions().size() == 1;
    }

    private static PanelSimulation whole(Result result, SolverOptions options) {
        PanelSimulation.require(result);
        SolverSetup setup = new SolverSetup(options);
        return new PanelSimulation(result, setup.mesher(result.study(), CELLS_A_PERIOD), setup.solver());
    }

    private static RowSimulation simulation(Result result, String command, SolverOptions options) {
        RowSimulation.require(result, command);
        SolverSetup setup = new SolverSetup(options);
        return new RowSimulation(
                result.design(), result.study().rim(), setup.mesher(result.study(), CELLS_A_PERIOD), setup.solver());
    }

    /** The runs that the result and the other results hold, as far as they were made as this one's will be. */
    private List<RowRun> known(RowSimulation simulation, Design design, List<Path> teachers) {

        List<RowRun> known = new ArrayList<>(
                FullWavePart.runs(design).stream().filter(simulation::isLike).toList());
        for (Path teacher : teachers) {
            List<RowRun> theirs = FullWavePart.runs(workflow.reopen(teacher).design()).stream()
                    .filter(simulation::isLike)
                    .toList();
            if (theirs.isEmpty()) {
                throw BadInput.in(
                        teacher,
                        0,
                        "this result holds no run of the same element, rim and mesh; run \"glint verify\" on it with the same --mesh");
            }
            theirs.stream()
                    .filter(run -> known.stream().noneMatch(run::isTwinOf))
                    .forEach(known::add);
        }
        return known;
    }

    private Written write(Refinement refinement, Study study, boolean cutShort, Path out) {
        Refinement.Trial best = refinement.best();
        Coupling coupling = refinement.coupling();
        Result result = Result.of(
                study.withScatterer(coupling.scatterer(study.design(), List.of())),
                best.proposal().panel(),
                best.proposal().run());
        Findings findings = describe(result, best.run(), Progress.NONE);
        if (cutShort) {
            findings.warning("The refinement was cut short, so this is the best of the runs that ended.");
        }
        RefinementText.describe(refinement, findings);
        Design coupled = CouplingPart.with(study.design(), findings.input(Coupling.FILE, coupling.text()));
        return write(
                result.withDesign(FullWavePart.with(coupled, best.run(), refinement.runs(), findings)), findings, out);
    }

    /** What is said of a result and of its new run, which takes the place of any that the design names. */
    private Findings describe(Result result, RowRun run, Progress progress) {
        Findings findings = workflow.describe(result.withDesign(FullWavePart.without(result.design())), progress);
        FullWaveChapter.describe(result, run, findings);
        return findings;
    }

    private Written write(Result result, Findings findings, Path folder) {
        workflow.write(result, findings, folder);
        return new Written(result, findings, folder);
    }
}

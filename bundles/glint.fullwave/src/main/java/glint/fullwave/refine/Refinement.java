package glint.fullwave.refine;

import glint.api.BadInput;
import glint.coupling.Coupling;
import glint.coupling.CouplingPart;
import glint.coupling.Observation;
import glint.fullwave.row.CutFigures;
import glint.fullwave.row.FullWaveChapter;
import glint.fullwave.row.RowRun;
import glint.fullwave.row.RowSimulation;
import glint.model.Panel;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Study;
import glint.plots.Words;
import glint.workflow.Budget;
import glint.workflow.Workflow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** Fits the coupling to the runs so far, and proposes the next panel to simulate: a trust-region search in full-wave. */
public final class Refinement {
    /** What another basin must promise beyond this one. */
    private static final double LEAP_GAIN_DB = 0.15;

    /** From this radius on, a trust region would hold every Γ. */
    private static final double WHOLE = 2;

    private static final double FREE = Double.POSITIVE_INFINITY;

    private final Workflow workflow;

    private final Study study;
    private final Optional<Coupling> earlier;
    private final List<RowRun> known;
    private final List<Trial> trials = new ArrayList<>();
    private final TrustRadius course = new TrustRadius();

    /** A panel with the margin that was predicted for it, and its run. */
    public record Trial(Result proposal, RowRun run, CutFigures figures) {}

    private record Step(int from, Result proposal) {}

    /** Takes runs of the same element to learn from. A coupling that the design already has is the fit's prior. */
    public Refinement(Workflow workflow, Study study, List<RowRun> known) {
        this.workflow = workflow;

        this.study = study;
        this.known = new ArrayList<>(known);
        earlier = CouplingPart.of(study.design());
    }

    /** Simulates the given panel, and then what the runs so far propose. */
    public void search(Result given, RowSimulation simulation, int runs, Progress progress) {
        Optional<Result> next = Optional.of(given);
        for (int run = 1; next.isPresent(); run++) {
            if (progress.cancelled()) {
                throw new CancellationException("cancelled");
            }
            Trial trial = add(next.get(), simulation.run(next.get().panel(), "Run " + run + " of " + runs, progress));
            progress.say("Run " + run + ": "
                    + FullWaveChapter.words(
                            trial.figures(), given.design().mask().inDbsm()) + "; "
                    + Words.signed(next.get().verdict().marginDb(), 2) + " dB was predicted.");
            next = run < runs ? propose(runs - run, progress) : Optional.empty();
        }
    }

    private Trial add(Result proposal, RowRun run) {
        Trial trial = new Trial(proposal, run, CutFigures.of(study.design(), run));
        course.add(proposal.verdict().marginDb(), trial.figures().marginDb());
        trials.add(trial);
        known.removeIf(run::isTwinOf);
        known.add(run);
        return trial;
    }

    public List<Trial> trials() {
        return List.copyOf(trials);
    }

    /** The trial with the highest full-wave margin; the earlier one of equals. */
    public Trial best() {
        return trials.get(course.best());
    }

    /** All that the coupling is fitted to. */
    public List<RowRun> runs() {
        return List.copyOf(known);
    }

    public Coupling coupling() {
        Map<String, List<Observation>> runs = new TreeMap<>();
        known.forEach(run -> runs.put(run.name(), observations(run)));
        return Coupling.fit(study.design(), study.element(), runs, earlier);
    }

    /**
     * The next panel, by a model that goes through every run; none if it promises nothing new. It is a step from a good
     * run, or a leap, as the array factor's basin is seldom the best one under coupling.
     */
    private Optional<Result> propose(int runsLeft, Progress progress) {
        Study model = study.withScatterer(coupling()
                .scatterer(
                        study.design(),
                        known.stream()
                                .flatMap(run -> observations(run).stream())
                                .toList()));
        Optional<Step> step = course.posts().stream()
                .flatMap(run -> step(model, run, progress).map(proposal -> new Step(run, proposal)).stream())
                .max(Comparator.comparingDouble(it ->
                        course.expectedDb(it.from(), it.proposal().verdict().marginDb())));
        if (course.mayLeap(runsLeft)) {
            Panel post = panel(step.map(Step::from).orElse(course.best()));
            Result far = search(model, post, FREE, 1, progress);
            if (far.verdict().marginDb()
                            > search(model, post, FREE, 0, progress).verdict().marginDb() + LEAP_GAIN_DB
                    && isNew(far)) {
                course.leap();
                return Optional.of(far);
            }
        }
        step.map(Step::from).ifPresent(course::stepFrom);
        return step.map(Step::proposal);
    }

    private Optional<Result> step(Study model, int run, Progress progress) {
        Panel post = panel(run);
        double now = model.judge(post).marginDb();
        double reach = course.reach();
        // A search can slide off a narrow optimum, which a smaller trust region keeps it on.
        // States need a large one to move at all.
        for (double length : new double[] {reach, reach / 2, reach / 4, 2 * reach, FREE}) {
            Result proposal = search(model, post, length, 0, progress);
            if (proposal.verdict().marginDb() > now + TrustRadius.LEAST_GAIN_DB && isNew(proposal)) {
                return Optional.of(proposal);
            }
        }
        return Optional.empty();
    }

    private Panel panel(int run) {
        return trials.get(run).proposal().panel();
    }

    private boolean isNew(Result proposal) {
        return trials.stream().noneMatch(trial -> trial.run().isOf(proposal));
    }

    private Result search(Study model, Panel post, double length, double effort, Progress progress) {
        return workflow.design(
                model, Budget.usual().withEffort(effort).near(post, length < WHOLE ? length : FREE), progress);
    }

    private List<Observation> observations(RowRun run) {
        List<Observation> observations = new ArrayList<>();
        for (double frequency : run.frequencies()) {
            try {
                Complex[] reflections = Arrays.stream(run.settings())
                        .mapToObj(setting -> study.element().reflection(setting, frequency))
                        .map(gamma -> ComplexUtils.polar2Complex(gamma.magnitude(), gamma.phase()))
                        .toArray(Complex[]::new);
                observations.add(new Observation(Math.rint(frequency), reflections, run.pattern(frequency)));
            } catch (BadInput notCovered) {
                // A run reaches past the band, and the element's curve need not.
            }
        }
        return observations;
    }
}

package glint.problem;

import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Problem;
import glint.model.Design;
import glint.model.Errors;
import glint.model.FeasibleSettings;
import glint.model.Grouping;
import glint.model.Interval;
import glint.model.LitElement;
import glint.model.Panel;
import glint.model.Polarisation;
import glint.model.Prediction;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Study;
import glint.model.Surface;
import glint.numerics.Phases;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A study as an optimizer's problem, and the way between its variables and a panel. */
public final class Synthesis {
    private final Study study;
    private final List<ElementCurve> curves;
    private final LongAdder evaluations = new LongAdder();
    private final Coding coding;
    private final FreePhases free;

    public Synthesis(Study study) {
        this.study = study;
        curves = IntStream.range(0, study.element().dimensions().size())
                .mapToObj(this::curve)
                .toList();
        boolean ideal = isIdeal();
        free = new FreePhases(
                study.design().surface(),
                study.grouping(),
                ideal ? 1 : curves.get(0).meanMagnitude());
        coding = ideal
                ? free
                : curves.size() == 1 ? ElementCoding.of(study, curves.get(0)) : new SeveralDimensions(study, curves);
    }

    private ElementCurve curve(int dimension) {
        LitElement element = study.element();
        Design design = study.design();
        if (element.dimensions().size() > 1) {
            // Several dimensions are never searched as states, however coarse the grid.
            LitElement along = element.under(steered(dimension))
                    .along(element.dimensions().get(dimension), value -> element.inProportion(dimension, value));
            return new ElementCurve(
                    along,
                    calm(
                            dimension,
                            new FeasibleSettings(study.feasible().dimensions().get(dimension), 0)),
                    design.frequency(),
                    false);
        }
        // One turn holds every phase. Further turns differ only in how they vary across a band.
        return new ElementCurve(
                element,
                calm(0, study.feasible()),
                design.frequency(),
                design.band().width() == 0);
    }

    /** A dimension's settings short of any narrow resonance that a solved cell has in one of the design's polarisations. */
    private FeasibleSettings calm(int dimension, FeasibleSettings all) {
        LitElement element = study.element();
        FeasibleSettings settings = all;
        if (element.curve().isSolved()) {
            for (Polarisation polarisation : study.design().polarisations()) {
                settings = NarrowResonances.avoided(
                        element.under(polarisation)
                                .along(
                                        element.dimensions().get(dimension),
                                        value -> element.inProportion(dimension, value)),
                        settings,
                        study.design().frequency());
            }
        }
        return settings;
    }

    /** The polarisation whose phase a dimension moves most, as a rectangle's side moves that of the field along it. */
    private Polarisation steered(int dimension) {
        LitElement element = study.element();
        Tuning range = study.feasible().dimensions().get(dimension);
        double step = (range.max() - range.min()) / 100;
        double frequency = study.design().frequency();
        ToDoubleFunction<Polarisation> effect =
                polarisation -> Arrays.stream(new Interval(range.min(), range.max() - step).points(33))
                        .map(value -> {
                            double[] setting = element.inProportion(dimension, value);
                            double before = element.under(polarisation)
                                    .reflection(LitElement.CENTRE, setting, frequency)
                                    .phase();
                            double[] moved = setting.clone();
                            moved[dimension] += step;
                            return Math.abs(Phases.nearest(element.under(polarisation)
                                            .reflection(LitElement.CENTRE, moved, frequency)
                                            .phase()
                                    - before));
                        })
                        .sum();
        return Collections.max(study.design().polarisations(), Comparator.comparingDouble(effect));
    }

    /** Whether the element's setting is any phase, so that it needs no curve. */
    private boolean isIdeal() {
        Tuning tuning = study.feasible().tuning();
        Interval band = study.design().band();
        return tuning.isPhase()
                && !curves.get(0).hasStates()
                && tuning.max() - tuning.min() >= 2 * Math.PI
                && Arrays.stream(new Interval(tuning.min(), tuning.max()).points(17))
                        .allMatch(setting -> DoubleStream.of(band.from(), band.to())
                                .allMatch(frequency -> study.element()
                                        .reflection(setting, frequency)
                                        .equals(new Reflection(1, setting))));
    }

    /** The problem, with an earlier result of the same surface as its first start if one is given. */
    public Problem problem(Optional<Result> start, Progress progress) {
        boolean robust = study.errors().robust() && study.errors().any();
        List<MadeBoard> boards = robust ? new ErrorAxes(study, progress).deciding() : List.of(MadeBoard.AS_DRAWN);
        study.prepare(boards.stream().map(MadeBoard::deviation).distinct().toList(), progress);
        List<double[]> first = start.stream().map(this::variables).toList();
        // The engine's error is about the same for any panel that aims at the goal.
        double engine = robust ? study.engineRms(this::firstStart) : 0;
        // Free phases have no polarisation, no copper and no board to deviate.
        Design plain =
                study.design().withPolarisations(study.design().polarisations().subList(0, 1));
        Prediction own = study.prediction();
        Prediction ofPhases = study.basis().isCoupled()
                ? Prediction.of(plain, new ArrayFactor(plain))
                : new Prediction(own.scatterer(), own.sampling(), plain.polarisations());
        Problem phases = new GoalProblem(
                study,
                ofPhases,
                free,
                null,
                coding.equals(free) ? boards : List.of(MadeBoard.AS_DRAWN),
                room(ofPhases, Domain.PHASE, phase -> lookUp(0, phase), engine),
                first.stream().map(this::phases).toList(),
                evaluations);
        if (coding.equals(free)) {
            return phases;
        }
        int cell = study.grouping().cell(0);
        Optional<Room> room = room(own, coding.domain(), value -> coding.setting(cell, 0, value), engine);
        return new GoalProblem(study, own, coding, phases, boards, room, first, evaluations);
    }

    private Panel firstStart() {
        double[] phases = study.starts().best().get(0);
        return realise(IntStream.range(0, coding.size())
                .mapToDouble(i -> coding.fromPhase(i / phases.length, phases[i % phases.length]))
                .toArray());
    }

    private Optional<Room> room(Prediction prediction, Domain domain, DoubleUnaryOperator setting, double engine) {
        Errors errors = study.errors();
        return errors.robust() && errors.phase() + errors.dimension() + errors.engine() > 0
                ? Optional.of(new Room(study, prediction.scatterer().lattice(), domain, setting, engine))
                : Optional.empty();
    }

    /** The phases that the first dimension of some variables gives. */
    private double[] phases(double[] variables) {
        return Arrays.stream(variables, 0, free.size())
                .map(value -> coding.toPhase(0, value))
                .toArray();
    }

    /** The panel that the problem's variables stand for, rounded as it will be made. */
    public Panel realise(double[] variables) {
        Panel built = coding.built(variables);
        return coding instanceof FreePhases ? lookUp(built.settings()) : built;
    }

    /** The panel whose cells come nearest to these phases, given by cell: "ideal phases, then look up". */
    public Panel lookUp(double[] phases) {
        Surface surface = study.design().surface();
        double[][] settings = new double[curves.size()][surface.cells()];
        for (int dimension = 0; dimension < settings.length; dimension++) {
            FeasibleSettings feasible = study.feasible().along(dimension);
            for (int cell : surface.elements()) {
                settings[dimension][cell] = feasible.nearest(lookUp(dimension, phases[cell]));
            }
        }
        return new Panel(surface, study.element(), settings);
    }

    private double lookUp(int dimension, double phase) {
        double top = study.feasible().tuning().max();
        return coding instanceof FreePhases
                ? top + Phases.wrapped(phase - top)
                : curves.get(dimension).lookUp(phase);
    }

    /** The problem's variables that come nearest to a panel of the same surface. */
    private double[] variables(Result earlier) {
        Panel panel = earlier.panel();
        Grouping grouping = study.grouping();
        // A panel of another element passes on its phases at its own frequency, as its settings mean nothing here.
        boolean alike = panel.element().dimensions().equals(study.element().dimensions());
        double[] variables = new double[coding.size()];
        for (int dimension = 0; dimension < curves.size(); dimension++) {
            double[] settings = alike ? panel.settings(dimension) : new double[0];
            for (int cell : study.design().surface().elements()) {
                double setting = alike
                        ? settings[cell]
                        : curves.get(dimension)
                                .lookUp(panel.reflection(cell, earlier.design().frequency())
                                        .phase());
                variables[dimension * grouping.size() + grouping.variable(cell)] =
                        coding.value(cell, dimension, setting);
            }
        }
        return variables;
    }

    /** How many evaluations its costs have made. */
    public long evaluations() {
        return evaluations.sum();
    }
}

package glint.optimizer.swarm;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Settings;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Optimizer;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.numerics.CommonPhase;
import glint.numerics.Descent;
import glint.numerics.LawFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Algorithm 1 of the paper: a swarm of phases, then a local finish on the elements as they are. */
@Component
public final class ParticleSwarm implements Optimizer {
    private static final int MOST_VARIABLES = 10_000;
    private static final int MOST_NUMBERS = 5_000_000;
    private static final double FUNCTION_TOLERANCE = 1e-8;
    private static final int MOST_FLIPS = 20_000;
    private static final double SCATTER = 1.5;

    @Override
    public String name() {
        return "swarm";
    }

    @Override
    public String description() {
        return "The paper's particle swarm, with a local finish";
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of("particles", Setting.Kind.INTEGER, "the size of the swarm")
                        .within(2, 100_000)
                        .byDefault(180),
                Setting.of("iterations", Setting.Kind.INTEGER, "the most that it runs for")
                        .within(1, 1_000_000)
                        .byDefault(551),
                Setting.of("stall", Setting.Kind.INTEGER, "it ends after this many iterations with no gain")
                        .within(1, 1_000_000)
                        .byDefault(50),
                Setting.choice(
                        "start",
                        "the phases that seed it; chirp takes Glint's own starts",
                        "elliptical",
                        "linear",
                        "chirp"),
                Setting.choice("cost", "the margin, or the paper's four RMS terms", "margin", "paper"),
                Setting.of(
                                "weights",
                                Setting.Kind.NUMBERS,
                                "W1 to W4 of the paper's cost: lower sidelobes, level, ripple, upper sidelobes")
                        .byDefault(List.of(1.0, 1.0, 1.0, 1.0)),
                Setting.of("finish", Setting.Kind.FLAG, "end with a local descent, as the paper does with fmincon")
                        .byDefault(true));
    }

    @Override
    public boolean takesSeveralDimensions() {
        return true;
    }

    @Override
    public double[] optimise(Problem problem, Settings settings, Search search) {
        check(problem, settings);
        Problem free = problem.phases();
        boolean finish = settings.flag("finish");
        double[] variables = problem.starts().get(0).clone();
        if (search.effort() > 0) {
            double[] phases = fly(free, settings, search);
            if (finish && !problem.domain().equals(Domain.PHASE)) {
                objective(free, settings).finish(phases, new Descent(free, search::stopped));
            }
            variables = CommonPhase.variables(problem, phases, search);
        }
        Objective objective = objective(problem, settings);
        if (finish && problem.domain().kind() == Domain.Kind.STATES) {
            flip(variables, problem.domain(), objective, search);
        } else if (finish && !search.stopped()) {
            objective.finish(variables, new Descent(problem, search::stopped));
        }
        search.report(problem, variables, objective.at(variables), 1);
        return variables;
    }

    private static void check(Problem problem, Settings settings) {
        if (problem.size() > MOST_VARIABLES) {
            throw new BadInput("a swarm cannot search " + problem.size() + " variables, and its limit is "
                    + MOST_VARIABLES + "; use the default optimizer");
        }
        if ((long) settings.integer("particles") * problem.size() > MOST_NUMBERS) {
            throw BadInput.at(
                    "particles",
                    "too many particles for " + problem.size() + " variables; use at most "
                            + MOST_NUMBERS / problem.size());
        }
        List<Double> weights = settings.numbers("weights");
        if (weights.size() != PaperCost.TERMS || Collections.min(weights) < 0 || Collections.max(weights) == 0) {
            throw BadInput.at(
                    "weights",
                    "weights must be four numbers, none negative and not all zero; write them as [1, 1, 1, 1]");
        }
        if (!settings.text("cost").equals("paper") && weights.stream().anyMatch(weight -> weight != 1)) {
            throw BadInput.at(
                    "weights", "weights belong to the paper's cost; add \"cost: paper\", or give the regions a weight");
        }
    }

    private static Objective objective(Problem problem, Settings settings) {
        return settings.text("cost").equals("paper")
                ? new PaperCost(problem.cost().field(), problem.aperture().beam(), settings.numbers("weights"))
                : new WorstViolation(problem.cost());
    }

    /** A first position for each particle: the phases asked for, scattered more and more widely. */
    private static List<double[]> seeds(Problem free, Settings settings, Search search, SplittableRandom random) {
        LawFit laws = new LawFit(free, search);
        Supplier<double[]> law = switch (settings.text("start")) {
            case "linear" -> laws.linear()::clone;
            case "elliptical" -> () -> laws.elliptical(random.nextDouble(0.5, 1.5), random.nextDouble(0.7));
            default -> () -> free.start(random);
        };
        int count = settings.integer("particles");
        List<double[]> seeds = new ArrayList<>();
        while (seeds.size() < count) {
            double scatter = SCATTER * seeds.size() / count;
            seeds.add(Arrays.stream(law.get())
                    .map(phase -> phase + scatter * random.nextDouble(-1, 1))
                    .toArray());
        }
        return seeds;
    }

    private static double[] fly(Problem free, Settings settings, Search search) {
        int count = settings.integer("particles");
        SplittableRandom random = new SplittableRandom(search.seed());
        List<double[]> seeds = seeds(free, settings, search, random);
        List<Objective> lanes = Stream.generate(() -> objective(free, settings))
                .limit(Math.min(count, Runtime.getRuntime().availableProcessors()))
                .toList();
        Swarm swarm = new Swarm(seeds, random, lanes, search);
        long iterations = (long) Math.ceil(settings.integer("iterations") * search.effort());
        int stall = settings.integer("stall");
        double mark = swarm.least();
        long marked = 0;
        search.report(free, swarm.best(), mark, 0);
        for (long done = 1;
                done <= iterations
                        && done - marked <= stall
                        && !lanes.get(0).isLeast(swarm.least())
                        && !search.stopped();
                done++) {
            swarm.step();
            if (mark - swarm.least() > FUNCTION_TOLERANCE * Math.max(1, Math.abs(mark))) {
                mark = swarm.least();
                marked = done;
            }
            search.report(free, swarm.best(), swarm.least(), 0.95 * done / iterations);
        }
        return swarm.best();
    }

    /** States have no gradient: moves single variables to the next state up or down, while that helps. */
    private static void flip(double[] variables, Domain domain, Objective objective, Search search) {
        int states = (int) (domain.upper() - domain.lower()) + 1;
        double least = objective.at(variables);
        int moves = 2 * variables.length;
        for (int tried = 0, idle = 0; tried < MOST_FLIPS && idle < moves && !search.stopped(); tried++) {
            int index = tried % moves / 2;
            double kept = variables[index];
            variables[index] = domain.lower()
                    + Math.floorMod(Math.round(kept - domain.lower()) + (tried % 2 == 0 ? 1 : -1), states);
            double value = objective.at(variables);
            if (value < least) {
                least = value;
                idle = 0;
            } else {
                variables[index] = kept;
                idle++;
            }
        }
    }
}

package pinned.optimizer;

import glint.api.Setting;
import glint.api.Settings;
import glint.api.optimizer.Cost;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Field;
import glint.api.optimizer.Optimizer;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Coordinate descent on a grid of values, which judges each trial by {@link Field#change}. */
@Component
public final class Coordinates implements Optimizer {
    private static final int STEPS = 32;

    @Override
    public String name() {
        return "coordinates";
    }

    @Override
    public String description() {
        return "One variable at a time";
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of("sweeps", Setting.Kind.INTEGER, "over all variables")
                        .within(1, 100)
                        .byDefault(6),
                Setting.of("survey", Setting.Kind.TEXT, "a file for what the problem looks like")
                        .optional());
    }

    @Override
    public double[] optimise(Problem problem, Settings settings, Search search) {
        if (settings.has("survey")) {
            Survey.write(Path.of(settings.text("survey")), problem, search);
        }
        double[][] found = {
            problem.fromPhases(Survey.pencil(problem)),
            problem.starts().get(0).clone(),
            problem.start(new Random(search.seed()))
        };
        int sweeps = (int) Math.ceil(settings.integer("sweeps") * search.effort());
        search.inParallel(found.length, task -> descend(problem, found[task], sweeps, search));
        double[] best =
                Stream.of(found).max(Comparator.comparingDouble(problem::score)).orElseThrow();
        search.report(problem, best, problem.cost().refined(best).worst(best), 1);
        return best;
    }

    private static void descend(Problem problem, double[] variables, int sweeps, Search search) {
        Cost cost = problem.cost();
        Field field = cost.field();
        float[] re = new float[field.size()];
        float[] im = new float[field.size()];
        for (int step = 0; step < sweeps * variables.length && !search.stopped(); step++) {
            int variable = step % variables.length;
            field.evaluate(variables, re, im);
            double from = variables[variable];
            double least = violation(field, re, im);
            for (double to : grid(problem.domain())) {
                float[] trialRe = re.clone();
                float[] trialIm = im.clone();
                field.change(variable, from, to, trialRe, trialIm);
                double trial = violation(field, trialRe, trialIm);
                if (trial < least) {
                    least = trial;
                    variables[variable] = to;
                }
            }
        }
    }

    static double[] grid(Domain domain) {
        double span = domain.upper() - domain.lower();
        int steps = switch (domain.kind()) {
            case PERIODIC, RANGE -> STEPS;
            case STATES -> (int) span;
        };
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> Math.min(domain.upper(), domain.lower() + span * step / steps))
                .toArray();
    }

    static double violation(Field field, float[] re, float[] im) {
        double worst = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < re.length; i++) {
            Field.Sample sample = field.sample(i);
            double level = 10 * Math.log10(re[i] * re[i] + im[i] * im[i] + 1e-30);
            worst = Math.max(worst, sample.weight() * Math.max(sample.lowerDb() - level, level - sample.upperDb()));
        }
        return worst;
    }
}

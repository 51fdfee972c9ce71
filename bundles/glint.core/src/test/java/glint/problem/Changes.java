package glint.problem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import glint.api.optimizer.Field;
import glint.api.optimizer.Problem;
import glint.model.Phasors;
import java.util.SplittableRandom;

/** The incremental path of a field, against a fresh evaluation. */
final class Changes {
    private Changes() {}

    /** Tries changes in both ways that annealers do: on a copy that may be dropped, and in place with an undo. */
    static void checkAThousand(Problem problem, float tolerance) {
        SplittableRandom random = new SplittableRandom(7);
        double[] x = problem.starts().get(0);
        Field field = problem.cost().refined(x).field();
        Phasors changed = Phasors.zeros(field.size());
        field.evaluate(x, changed.re(), changed.im());
        for (int move = 0; move < 1000; move++) {
            int variable = random.nextInt(x.length);
            double to =
                    random.nextDouble(problem.domain().lower(), problem.domain().upper());
            Phasors trial = move % 2 == 0
                    ? changed
                    : new Phasors(changed.re().clone(), changed.im().clone());
            field.change(variable, x[variable], to, trial.re(), trial.im());
            if (random.nextBoolean()) {
                x[variable] = to;
                changed = trial;
            } else if (move % 2 == 0) {
                field.change(variable, to, x[variable], changed.re(), changed.im());
            }
        }
        Phasors fresh = Phasors.zeros(field.size());
        field.evaluate(x, fresh.re(), fresh.im());
        assertArrayEquals(fresh.re(), changed.re(), tolerance);
        assertArrayEquals(fresh.im(), changed.im(), tolerance);
    }
}

package glint.api.optimizer;

import glint.api.Plugin;
import glint.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A way to search. Register it as a service, and {@code --optimizer} can name it.
 *
 * <pre>{@code
 * public double[] optimise(Problem problem, Settings settings, Search search) {
 *     Cost cost = problem.cost();
 *     return problem.starts().stream().min(Comparator.comparingDouble(cost::worst)).orElseThrow();
 * }
 * }</pre>
 */
@ConsumerType
public interface Optimizer extends Plugin {
    /**
     * The best variables found, inside the problem's domain. The same seed must give the same answer on any number of
     * threads. Once {@link Search#stopped()}, it returns its best so far promptly.
     */
    double[] optimise(Problem problem, Settings settings, Search search);

    /** Whether it solves problems with several {@link Problem#dimensions()}. If not, Glint refuses it for those. */
    default boolean takesSeveralDimensions() {
        return false;
    }
}

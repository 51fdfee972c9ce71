package glint.workflow;

import glint.model.Panel;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a search may spend.
 *
 * @param time null for no limit
 * @param effort a multiple of the optimizer's usual work; 0 just improves the first start
 * @param start a panel to start from, ignored if its surface has another size
 * @param trustRadius how far any variable may move from that panel, in about radians
 */
public record Budget(
        @Nullable Duration time,
        int threads,
        double effort,
        @Nullable Panel start,
        double trustRadius) {

    public Budget(@Nullable Duration time, int threads, double effort) {
        this(time, threads, effort, null, Double.POSITIVE_INFINITY);
    }

    /** The usual effort on all cores. */
    public static Budget usual() {
        return new Budget(null, Runtime.getRuntime().availableProcessors(), 1);
    }

    public Budget withEffort(double other) {
        return new Budget(time, threads, other, start, trustRadius);
    }

    public Budget from(Panel panel) {
        return near(panel, Double.POSITIVE_INFINITY);
    }

    public Budget near(Panel panel, double radius) {
        return new Budget(time, threads, effort, panel, radius);
    }
}

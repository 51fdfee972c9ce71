package glint.site;

import glint.model.Interval;
import glint.model.Reflections;
import glint.site.ground.Area;
import glint.site.ground.Spot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds every local minimum of received over needed power: on a dense survey first, then by descent. Thread-safe. */
final class Troughs {
    private static final double SPACING = 0.18;
    private static final int LEAST_FREQUENCIES = 9;

    /** So many of the deepest troughs are followed to the very bottom, also between frequencies. */
    private static final int DEEPEST = 6;

    private final Atlas atlas;
    private final Survey survey;
    private final Area area;
    private final Spot foot;

    /** A local minimum, with the received power over the power needed. */
    record Trough(Probe probe, double ratio, Descent descent) {}

    /** The way down from a spot of the survey. */
    interface Descent {
        Spot bottom(Coverage coverage, int rounds);
    }

    Troughs(Atlas atlas) {
        this.atlas = atlas;
        survey = new Survey(atlas.link(), SPACING);
        area = atlas.link().site().area();
        foot = atlas.link().site().foot();
    }

    double[] frequencies() {
        return survey.frequencies(LEAST_FREQUENCIES);
    }

    /** The troughs at these frequencies, the deepest first. */
    List<Trough> at(Reflections reflections, double[] frequencies) {
        List<Trough> troughs = new ArrayList<>();
        for (double frequency : frequencies) {
            Coverage coverage = new Coverage(atlas, reflections, frequency);
            List<Descent> descents = new ArrayList<>();
            survey.edges().forEach(edge -> alongEdge(edge, coverage, descents));
            inside(coverage, descents);
            descents.forEach(descent -> troughs.add(follow(descent, coverage, 2)));
        }
        troughs.sort(Comparator.comparingDouble(Trough::ratio));
        return troughs;
    }

    /** The worst place and frequency of all. */
    Probe worst(Reflections reflections) {
        double[] frequencies = frequencies();
        Interval band = atlas.link().design().band();
        Map<Double, Coverage> made = new HashMap<>();
        Function<Double, Coverage> at = f -> made.computeIfAbsent(f, key -> new Coverage(atlas, reflections, key));
        List<Trough> deepest = new ArrayList<>();
        for (Trough rough : at(reflections, frequencies).stream().limit(DEEPEST).toList()) {
            Trough best = follow(rough.descent(), at.apply(rough.probe().frequency()), 10);
            for (int halving = 1; halving <= 3 && frequencies.length > 1; halving++) {
                double from = best.probe().frequency();
                for (int side = -1; side <= 1; side += 2) {
                    double f = band.clamp(from + side * (frequencies[1] - frequencies[0]) / (1 << halving));
                    Trough other = follow(rough.descent(), at.apply(f), 10);
                    best = other.ratio() < best.ratio() ? other : best;
                }
            }
            deepest.add(best);
        }
        return Collections.min(deepest, Comparator.comparingDouble(Trough::ratio))
                .probe();
    }

    private static Trough follow(Descent descent, Coverage coverage, int rounds) {
        Spot bottom = descent.bottom(coverage, rounds);
        return new Trough(new Probe(bottom, coverage.frequency()), coverage.ratio(bottom), descent);
    }

    private static void alongEdge(List<Spot> edge, Coverage coverage, List<Descent> descents) {
        double[] ratios = edge.stream().mapToDouble(coverage::ratio).toArray();
        for (int i = 0; i < ratios.length; i++) {
            int before = Math.floorMod(i - 1, ratios.length);
            int after = (i + 1) % ratios.length;
            if (ratios[i] <= ratios[before] && ratios[i] <= ratios[after]) {
                Spot spot = edge.get(i);
                // Each side by itself, as the edge may turn a corner here.
                descents.add((on, rounds) -> {
                    Spot one = lowestBetween(on, spot, edge.get(before), rounds);
                    Spot other = lowestBetween(on, spot, edge.get(after), rounds);
                    return on.ratio(one) < on.ratio(other) ? one : other;
                });
            }
        }
    }

    /** Parabolas through three spots, on an ever shorter stretch. */
    private static Spot lowestBetween(Coverage coverage, Spot from, Spot to, int rounds) {
        double at = 0.5;
        double step = 0.5;
        double lowest = at;
        for (int round = 0; round < rounds; round++) {
            double before = coverage.ratio(from.toward(to, at - step));
            double after = coverage.ratio(from.toward(to, at + step));
            double bend = before + after - 2 * coverage.ratio(from.toward(to, at));
            double move = bend > 0 ? (before - after) / (2 * bend) : before < after ? -1 : 1;
            lowest = at + step * Math.max(-1, Math.min(1, move));
            step /= 2;
            at = Math.max(step, Math.min(1 - step, lowest));
        }
        return from.toward(to, lowest);
    }

    private void inside(Coverage coverage, List<Descent> descents) {
        List<List<Spot>> rays = survey.rays();
        double[][] ratios = rays.stream()
                .map(ray -> ray.stream().mapToDouble(coverage::ratio).toArray())
                .toArray(double[][]::new);
        for (int ray = 0; ray < ratios.length; ray++) {
            for (int i = 0; i < ratios[ray].length; i++) {
                Spot spot = rays.get(ray).get(i);
                if (isLowest(ratios, ray, i)) {
                    descents.add((on, rounds) -> descend(on, spot, rounds + 1));
                }
            }
        }
    }

    /** Whether no close neighbour on its own ray or the two beside it is lower. */
    private boolean isLowest(double[][] ratios, int ray, int index) {
        Spot spot = survey.rays().get(ray).get(index);
        double radius = foot.distance(spot);
        double reach = survey.stride(spot, (spot.x() - foot.x()) / radius, (spot.y() - foot.y()) / radius);
        for (int side : new int[] {0, -1, 1}) {
            int other = Math.floorMod(ray + side, ratios.length);
            List<Spot> spots = survey.rays().get(other);
            int found = Collections.binarySearch(spots, spot, Comparator.comparingDouble(foot::distance));
            int next = found < 0 ? -found - 1 : found;
            for (int i = Math.max(0, next - 1); i <= Math.min(spots.size() - 1, next + 1); i++) {
                if (ratios[other][i] < ratios[ray][index]
                        && Math.abs(foot.distance(spots.get(i)) - radius) < 1.2 * reach) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Newton's method on six spots a round. Power, unlike its logarithm, is quadratic even about a null. */
    private Spot descend(Coverage coverage, Spot start, int rounds) {
        double radius = foot.distance(start);
        double dx = (start.x() - foot.x()) / radius;
        double dy = (start.y() - foot.y()) / radius;
        double out = survey.stride(start, dx, dy) / 2;
        double side = survey.stride(start, -dy, dx) / 2;
        Spot best = start;
        double least = coverage.ratio(start);
        for (int round = 0; round < rounds; round++) {
            double further = coverage.ratio(best.plus(out * dx, out * dy)) - least;
            double nearer = coverage.ratio(best.plus(-out * dx, -out * dy)) - least;
            double left = coverage.ratio(best.plus(-side * dy, side * dx)) - least;
            double right = coverage.ratio(best.plus(side * dy, -side * dx)) - least;
            double twist =
                    coverage.ratio(best.plus(out * dx - side * dy, out * dy + side * dx)) - least - further - left;
            double[] move =
                    newtonStep((further - nearer) / 2, (left - right) / 2, further + nearer, left + right, twist);
            Spot next = best.plus(move[0] * out * dx - move[1] * side * dy, move[0] * out * dy + move[1] * side * dx);
            double ratio = area.contains(next) ? coverage.ratio(next) : least;
            if (ratio >= least || Math.hypot(move[0], move[1]) < 1) {
                out /= 2;
                side /= 2;
            }
            if (ratio < least) {
                least = ratio;
                best = next;
            }
        }
        return best;
    }

    /** From slopes a and b and bends aa, bb and ab. The bends are raised until the step is downhill and short. */
    private static double[] newtonStep(double a, double b, double aa, double bb, double ab) {
        double weakest = (aa + bb) / 2 - Math.hypot((aa - bb) / 2, ab);
        for (double raise = Math.max(0, -weakest) + 1e-3 * Math.hypot(a, b) + 1e-150;
                Double.isFinite(raise);
                raise *= 2) {
            double determinant = (aa + raise) * (bb + raise) - ab * ab;
            double[] move = {(b * ab - a * (bb + raise)) / determinant, (a * ab - b * (aa + raise)) / determinant};
            if (Math.hypot(move[0], move[1]) <= 3) {
                return move;
            }
        }
        return new double[2];
    }
}

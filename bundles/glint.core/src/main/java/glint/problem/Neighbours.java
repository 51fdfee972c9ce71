package glint.problem;

import glint.model.Surface;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The pairs of elements that lie side by side or one above the other. */
public final class Neighbours {
    public final int[] first;
    public final int[] second;

    /** Takes each cell's name in the pairs: itself, or its variable. No pair comes twice, or joins a name to itself. */
    public Neighbours(Surface surface, IntUnaryOperator name) {
        var pairs = LongStream.builder();
        for (int cell : surface.elements()) {
            int right = (cell + 1) % surface.columns() == 0 ? surface.cells() : cell + 1;
            for (int other : new int[] {right, cell + surface.columns()}) {
                if (other < surface.cells()
                        && surface.holds(other)
                        && name.applyAsInt(other) != name.applyAsInt(cell)) {
                    pairs.add((long) name.applyAsInt(cell) << 32 | name.applyAsInt(other));
                }
            }
        }
        long[] sorted = pairs.build().sorted().toArray();
        long[] distinct = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToLong(i -> sorted[i])
                .toArray();
        first = Arrays.stream(distinct).mapToInt(pair -> (int) (pair >> 32)).toArray();
        second = Arrays.stream(distinct).mapToInt(pair -> (int) pair).toArray();
    }

    /** The size of each pair's step. */
    public DoubleStream steps(double[] values) {
        return IntStream.range(0, first.length).mapToDouble(i -> Math.abs(values[first[i]] - values[second[i]]));
    }

    /** Lowers values until none is more than the limit above a neighbour, rounding each down as the operator does. */
    public void lower(double[] values, double limit, DoubleUnaryOperator down) {
        boolean changed = true;
        for (int sweep = 0; changed; sweep++) {
            changed = false;
            for (int n = 0; n < first.length; n++) {
                int i = sweep % 2 == 0 ? n : first.length - 1 - n;
                int high = values[first[i]] > values[second[i]] ? first[i] : second[i];
                int low = first[i] + second[i] - high;
                if (values[high] > values[low] + limit) {
                    values[high] = down.applyAsDouble(values[low] + limit);
                    changed = true;
                }
            }
        }
    }
}

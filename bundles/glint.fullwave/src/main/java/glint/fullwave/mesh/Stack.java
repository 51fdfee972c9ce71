package glint.fullwave.mesh;

import glint.api.layout.StackUp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A stack-up laid out along z, with its front face at 0 and the rest below. */
public final class Stack {
    private final List<Slab> slabs = new ArrayList<>();
    private final Map<StackUp.Copper, Double> sheets = new LinkedHashMap<>();
    private final boolean backPlate;
    private final double back;

    /** A dielectric between two heights. */
    public record Slab(StackUp.Dielectric material, double bottom, double top) {}

    Stack(StackUp stackUp) {
        double z = 0;
        for (StackUp.Layer layer : stackUp.layers()) {
            if (layer instanceof StackUp.Copper copper) {
                sheets.put(copper, z);
            } else if (layer instanceof StackUp.Dielectric dielectric) {
                double bottom = YeeGrid.rounded(z - dielectric.thickness());
                slabs.add(new Slab(dielectric, bottom, z));
                z = bottom;
            }
        }
        back = z;
        backPlate = stackUp.layers().stream().anyMatch(StackUp.BackPlate.class::isInstance);
    }

    public List<Slab> slabs() {
        return List.copyOf(slabs);
    }

    /** The height of each copper layer, from the front. */
    public Map<StackUp.Copper, Double> sheets() {
        return Collections.unmodifiableMap(sheets);
    }

    public boolean hasBackPlate() {
        return backPlate;
    }

    /** The height of the rear face. */
    public double back() {
        return back;
    }

    /** The lines from the rear face to the front one: fine beside the given heights, and coarser away from them. */
    double[] lines(Collection<Double> fine, double smallest, double largest) {
        DoubleStream.Builder lines = DoubleStream.builder().add(back);
        for (int i = slabs.size() - 1; i >= 0; i--) {
            Slab slab = slabs.get(i);
            double most = largest / Math.sqrt(slab.material().permittivity());
            DoubleUnaryOperator size = z -> fine.stream()
                    .mapToDouble(sheet -> smallest + 0.45 * Math.abs(z - sheet))
                    .reduce(most, Math::min);
            Arrays.stream(YeeGrid.spread(slab.bottom(), slab.top(), size)).forEach(lines);
        }
        return lines.build().toArray();
    }

    /** The mean permittivity of the cells above and below a line. */
    double permittivity(double[] z, int line) {
        double sum = 0;
        for (int cell = Math.max(0, line - 1); cell <= Math.min(line, z.length - 2); cell++) {
            double middle = (z[cell] + z[cell + 1]) / 2;
            sum += (z[cell + 1] - z[cell])
                    * slabs.stream()
                            .filter(slab -> slab.bottom() < middle && middle < slab.top())
                            .mapToDouble(slab -> slab.material().permittivity())
                            .findFirst()
                            .orElse(1);
        }
        return sum / (2 * YeeGrid.dual(z, line));
    }
}

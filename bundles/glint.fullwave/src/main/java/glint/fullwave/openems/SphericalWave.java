package glint.fullwave.openems;

import glint.fullwave.mesh.YeeGrid;
import glint.model.Direction;
import glint.model.Source;
import glint.model.Waves;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The wave of a near source, inside a box of mesh lines and nowhere else. openEMS has that only for plane waves, so this gives it the same
 * currents on the box's faces (Taflove and Hagness, Computational Electrodynamics, 5.6) as formulas in x, y and z. Each is the sum of two
 * pulses a quarter of a period apart, which has the right phase at one frequency only.
 *
 * @param polarisation the angle of Ludwig's vector, from x toward y
 */
record SphericalWave(Source source, double polarisation, double frequency) {
    private static final List<String> AXES = List.of("x", "y", "z");

    /** Takes how many lines inside the mesh the box lies. */
    void addTo(OpenEmsXml scene, YeeGrid grid, int inset) {
        double[][] lines = {grid.x(), grid.y(), grid.z()};
        double reach = Waves.SPEED * grid.timeStep();
        for (int face = 0; face < 6; face++) {
            int axis = face % 3;
            int outward = face < 3 ? -1 : 1;
            int line = face < 3 ? inset : lines[axis].length - 1 - inset;
            double on = lines[axis][line];
            double outside = (on + lines[axis][line + outward]) / 2;
            double inside = (on + lines[axis][line - outward]) / 2;
            // E on the face lacks the wave's H half a cell outside it, and that H lacks the wave's E. η·H is −E of the
            // polarisation at 90°.
            for (boolean magnetic : new boolean[] {false, true}) {
                double[] box = grid.box(inset);
                box[axis] = magnetic ? outside : on;
                box[axis + 3] = box[axis];
                double scale = -reach / (magnetic ? 2 * (outside - on) * HuygensBox.IMPEDANCE : outside - inside);
                add(scene, box, magnetic, scale, axis, magnetic ? on : outside, grid.timeStep());
            }
        }
    }

    /** Adds the axis's unit vector across the wave's field on a plane, times a scale. */
    private void add(
            OpenEmsXml scene, double[] box, boolean magnetic, double scale, int axis, double plane, double timeStep) {
        Direction from = source.direction();
        double[] at = {from.u(), from.v(), from.w()};
        List<String> apart = IntStream.range(0, 3)
                .mapToObj(i -> "(" + term(1e3 * source.distance() * at[i]) + "-"
                        + (i == axis ? term(1e3 * plane) : AXES.get(i)) + ")")
                .toList();
        String range = apart.stream().map(each -> each + "^2").collect(Collectors.joining("+", "sqrt(", ")"));
        double angle = polarisation + (magnetic ? 0 : Math.PI / 2);
        double[] vector = {Math.cos(angle), Math.sin(angle), 0};
        String along =
                "(" + term(vector[0]) + "*" + apart.get(0) + "+" + term(vector[1]) + "*" + apart.get(1) + ")/" + range;
        // As Jones.field has it.
        IntFunction<String> field = i -> "(" + term(vector[i]) + "-" + along
                + (i == 2 ? "" : "*" + apart.get(i) + "/(" + range + "+" + apart.get(2) + ")") + ")";
        String phase = term(Waves.number(frequency) / 1e3) + "*(" + range + "-" + term(1e3 * source.distance()) + ")";
        long steps = Math.round(0.25 / frequency / timeStep);
        double lag = 2 * Math.PI * frequency * steps * timeStep;
        for (int late = 0; late < 2; late++) {
            String share = term(scale * 1e3 * source.distance() / Math.sin(lag)) + "/" + range + "*sin("
                    + (late == 0 ? term(lag) + "-" : "") + phase + ")*";
            String[] weights = {"0", "0", "0"};
            weights[(axis + 1) % 3] = "-" + share + field.apply((axis + 2) % 3);
            weights[(axis + 2) % 3] = share + field.apply((axis + 1) % 3);
            // The solver rounds a delay down to whole steps.
            scene.softSource(box, magnetic, (late * steps + 0.5) * timeStep, weights);
        }
    }

    private static String term(double value) {
        return String.format(Locale.ROOT, "(%.10e)", value);
    }
}

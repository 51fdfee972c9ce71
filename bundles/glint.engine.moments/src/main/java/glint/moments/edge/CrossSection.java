package glint.moments.edge;

import glint.model.Direction;
import glint.model.Jones;
import glint.model.Rim;
import glint.moments.algebra.Dense;
import glint.moments.green.LayeredMedium;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * What a wave meets on its way out of a panel: the stack with its planes, then the rim without them, and then air. The inner joint is where
 * the planes end, and the outer one where the boards do. Thread-safe.
 *
 * <p>The field is each stretch's answer to the source if it were endless, plus waves that make up for the steps between those at the joints.
 * By Lorentz's reciprocity, what these waves radiate in a direction is their reaction with the steps that a wave from there would make.
 */
public final class CrossSection {
    public static final int JOINTS = 2;

    /** The cosine of 87°. Nearer to grazing, the absorbers no longer absorb. */
    private static final double GRAZING = 0.052;

    final LayeredMedium medium;
    final DepthGrid grid;
    final Stretch stack;
    final Stretch rim;
    final Stretch air;

    /** From one joint to the other. */
    final double length;

    private final double overhang;

    /** What is 1 outside the stack and 0 within it, on e and h. */
    private final Dense outside;

    /** What turns e and h into their mirror image in t. */
    private final Dense mirror;

    private final Map<Float, List<Dense>> waves = new ConcurrentHashMap<>();

    /** Takes the ratio of each cell of the absorbers to the one before it. From 1.5 to 2, a small panel's field changes by about −55 dB. */
    public CrossSection(LayeredMedium medium, Rim round, double absorberGrowth) {
        this.medium = medium;
        grid = new DepthGrid(medium, absorberGrowth);
        double k = medium.wavenumber();
        Set<Integer> planes = IntStream.range(0, grid.faces.length)
                .filter(medium::isMetal)
                .mapToObj(node -> grid.faces[node])
                .collect(Collectors.toSet());
        stack = new Stretch(grid, k, grid.permittivities, planes);
        rim = new Stretch(
                grid,
                k,
                grid.permittivities,
                medium.hasBackPlate() ? Set.of(grid.faces[grid.faces.length - 1]) : Set.of());
        air = new Stretch(grid, k, Collections.nCopies(grid.size(), Complex.ONE), Set.of());
        overhang = round.plane();
        length = Math.max(1e-4 / k, round.width() - overhang);
        mirror = Dense.of(1, 2 * size(), (i, n) -> new Complex(n % size() < grid.size() ? 1 : -1));
        outside = Dense.of(1, 2 * size(), (i, n) -> new Complex(1 - inside(n % size())));
    }

    private double inside(int place) {
        int face = place - grid.size();
        IntToDoubleFunction height =
                cell -> grid.isInside(cell) ? grid.heights.get(cell).getReal() : 0;
        return face < 0
                ? (grid.isInside(place) ? 1 : 0)
                : (height.applyAsDouble(face) + height.applyAsDouble(face + 1))
                        / 2
                        / grid.width(face).abs();
    }

    /** The number of modes, and the length of e and of h. */
    public int size() {
        return stack.beta.length;
    }

    public double wavenumber() {
        return medium.wavenumber();
    }

    /** How far a joint lies past the outer cells. */
    public double reach(int joint) {
        return overhang + joint * length;
    }

    /** The largest wavenumber of any wave that travels. */
    public double slowest() {
        return Stream.of(stack, rim)
                .flatMap(stretch -> Stream.of(stretch.beta))
                .filter(this::isBound)
                .mapToDouble(Complex::getReal)
                .reduce(wavenumber(), Math::max);
    }

    /** The stack's modes that are bound to it and travel. */
    public int[] guided() {
        return IntStream.range(0, size()).filter(m -> isBound(stack.beta[m])).toArray();
    }

    /** The modes that stand for waves in the air lie round k, and the absorbers damp them. */
    private boolean isBound(Complex beta) {
        return beta.getReal() - wavenumber() > 3 * Math.abs(beta.getImaginary());
    }

    public boolean isTm(int mode) {
        return stack.isTm(mode);
    }

    /** A row that is 1 for the TM modes, or for the TE ones, and 0 for the others. */
    public Dense family(boolean tm) {
        return Dense.of(1, size(), (i, m) -> stack.isTm(m) == tm ? Complex.ONE : Complex.ZERO);
    }

    /** Rows of e and h, mirrored in t. */
    public Dense mirrored(Dense fields) {
        return fields.entrywise(mirror);
    }

    /** The step that a plane wave makes at a joint, from outside to inside, as a row of e and h. */
    public Dense step(int joint, SideAxes axes, Direction from, Jones polarisation) {
        return mixed(joint, axes, from, polarisation);
    }

    /** What e and h just outside a joint are multiplied by, to give the area of a plate that sends as much in a direction, for each unit of length. */
    public Dense pattern(int joint, SideAxes axes, Direction to, Jones polarisation) {
        return partner(step(joint, axes.mirrored(), to, polarisation));
    }

    /** The same of a step itself. It holds the side of the stack, which its {@link Faces} leave open. */
    public Complex ofStep(int joint, SideAxes axes, Dense step, Direction to, Jones polarisation) {
        return step.dot(partner(mixed(JOINTS + joint, axes.mirrored(), to, polarisation)))
                .negate();
    }

    /** The reaction of one field with another is half of e₁·h₂ − e₂·h₁. */
    private Dense partner(Dense field) {
        return new Dense(1, 2 * size())
                .addBlock(0, 0, field.block(0, size(), 1, size()).times(0.5, 0))
                .addBlock(0, size(), field.block(0, 0, 1, size()).times(-0.5, 0));
    }

    /** One of the fields of {@link #waves}, with its components in their shares for a direction and a polarisation. */
    private Dense mixed(int field, SideAxes axes, Direction from, Jones polarisation) {
        double w = Math.max(GRAZING, from.w());
        double sine = Math.sqrt(1 - w * w);
        double[] toward = axes.of(from.u(), from.v());
        double angle = Math.atan2(-toward[1], -toward[0]);
        double c = Math.cos(angle);
        double s = Math.sin(angle);
        Complex[] own = axes.of(new Complex[] {polarisation.x(), polarisation.y()});
        // Ludwig's vector has the same shares of TM and TE at any slant.
        Complex tm = own[0].multiply(-c).subtract(own[1].multiply(s));
        Complex te = own[1].multiply(c).subtract(own[0].multiply(s));
        Dense parts = waves.computeIfAbsent((float) w, this::waves).get(field);
        // Of E_z, E_t, H_t and H_z.
        double[][] factors = {{sine, s, c, 0}, {0, c, s, sine}};
        int[] starts = {0, grid.size(), size(), size() + grid.size(), 2 * size()};
        Dense sum = new Dense(1, 2 * size());
        for (int n = 0; n < 8; n++) {
            Complex share = (n < 4 ? tm : te).multiply(factors[n / 4][n % 4]);
            Dense.axpy(
                    share.getReal(),
                    share.getImaginary(),
                    parts.re[n / 4],
                    parts.im[n / 4],
                    sum.re[0],
                    sum.im[0],
                    starts[n % 4],
                    starts[n % 4 + 1]);
        }
        return sum;
    }

    /** By joint the step, and then by joint what the stretch inside it adds to the wave, with the wave itself where the stack is. */
    private List<Dense> waves(float w) {
        Dense inStack = stack.lit(w, air);
        Dense inRim = rim.lit(w, air);
        Dense inAir = air.lit(w, air);
        Dense around = inAir.entrywise(outside);
        return List.of(inStack.minus(inRim), inRim.minus(inAir), inStack.minus(around), inRim.minus(around));
    }
}

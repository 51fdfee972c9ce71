package glint.fullwave.openems;

import glint.api.element.UnitCell;
import glint.api.layout.StackUp;
import glint.fullwave.jobs.Job;
import glint.fullwave.mesh.MeshedCopper;
import glint.fullwave.mesh.Stack;
import glint.fullwave.mesh.YeeGrid;
import glint.model.Direction;
import glint.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes openEMS's XML. It holds numbers and names of our own, and none of the user's text. */
final class OpenEmsXml {
    private static final double VACUUM = 8.8541878128e-12;

    /** Widens metal in its plane, so that rounding cannot lose an edge that lies on its border. */
    private static final double HAIR = 1e-8;

    private final YeeGrid grid;
    private final UnitCell cell;
    private final StringBuilder properties = new StringBuilder();
    private final List<String> probes = new ArrayList<>();
    private int count;

    OpenEmsXml(YeeGrid grid, UnitCell cell) {
        this.grid = grid;
        this.cell = cell;
    }

    /** The middle of the pulse's spectrum. */
    private static double centre(UnitCell cell) {
        return (cell.lowest() + cell.highest()) / 2;
    }

    /** From the middle of the spectrum to where it is 20 dB down. */
    private static double halfWidth(UnitCell cell) {
        return Math.max(0.45 * centre(cell), 0.75 * (cell.highest() - cell.lowest()));
    }

    /** How long openEMS's Gaussian pulse lasts. */
    static double pulseSeconds(UnitCell cell) {
        return 9 / (Math.PI * halfWidth(cell));
    }

    /** The dielectrics and the back plate, from −half to half along x. */
    void stack(Stack stack, double half) {
        stack(stack, half, grid.y()[grid.y().length - 1] * 2);
    }

    /** The same, and from −wide to wide along y. */
    void stack(Stack stack, double half, double wide) {
        for (Stack.Slab slab : stack.slabs()) {
            StackUp.Dielectric material = slab.material();
            // Loss is a conductivity, κ = ω·ε·tan δ, which is exact at the design frequency only.
            double kappa = 2 * Math.PI * cell.frequency() * VACUUM * material.permittivity() * material.lossTangent();
            property(
                    "Material",
                    "",
                    "<Property Epsilon=\"" + number(material.permittivity()) + "\" Kappa=\"" + number(kappa) + "\"/>",
                    box(0, -half, -wide, slab.bottom(), half, wide, slab.top()));
        }
        if (stack.hasBackPlate()) {
            property("Metal", "", "", box(10, -half - HAIR, -wide, stack.back(), half + HAIR, wide, stack.back()));
        }
    }

    void copper(MeshedCopper sheet) {
        if (!sheet.shorts().isEmpty()) {
            property(
                    "Metal",
                    "",
                    "",
                    sheet.shorts().stream()
                            .map(span -> box(span, sheet.z(), HAIR))
                            .collect(Collectors.joining()));
        }
        for (MeshedCopper.Capacitor capacitor : sheet.capacitors()) {
            String attributes = " Direction=\"" + capacitor.edge().axis() + "\" Caps=\"0\" C=\""
                    + number(capacitor.farads()) + "\"";
            property("LumpedElement", attributes, "", box(capacitor.edge(), sheet.z(), 0));
        }
    }

    /** A sheet across the whole mesh that sends a wave, polarised along x, both ways. */
    void sheetSource(int z) {
        property("Excitation", " Type=\"0\" Excite=\"1,0,0\"", "", across(0, z, grid.x().length - 1, z));
    }

    /** A plane wave along −z inside a box of lines. Outside it there is only the scattered field. */
    void planeWave(int left, int bottom, int right, int top) {
        String attributes =
                " Type=\"10\" Excite=\"1,0,0\" PropDir=\"0,0,-1\" Frequency=\"" + number(centre(cell)) + "\"";
        property("Excitation", attributes, "", across(left, bottom, right, top));
    }

    /** A plane wave from a direction, with this field, inside a box: its least x, y and z, and then its greatest. */
    void planeWave(double[] box, Direction from, double[] field) {
        String attributes = " Type=\"10\" Excite=\"" + numbers(field) + "\" PropDir=\""
                + numbers(-from.u(), -from.v(), -from.w()) + "\" Frequency=\"" + number(centre(cell)) + "\"";
        property("Excitation", attributes, "", box(0, box[0], box[1], box[2], box[3], box[4], box[5]));
    }

    /** Adds the pulse to E or to H on a flat box, with a formula in millimetres for each component. */
    void softSource(double[] box, boolean magnetic, double delay, String[] weights) {
        property(
                "Excitation",
                " Type=\"" + (magnetic ? 2 : 0) + "\" Excite=\"1,1,1\" Delay=\"" + number(delay) + "\"",
                "<Weight X=\"" + weights[0] + "\" Y=\"" + weights[1] + "\" Z=\"" + weights[2] + "\"/>",
                box(0, box[0] - HAIR, box[1] - HAIR, box[2] - HAIR, box[3] + HAIR, box[4] + HAIR, box[5] + HAIR));
    }

    /** Records the spectrum of E or of H over a flat box from a time on, at points about a spacing apart, and gives the name that its files start with. */
    String dump(double[] box, boolean magnetic, double spacing, double[] frequencies, double start) {
        String name = property(
                "DumpBox",
                " StartTime=\"" + number(start) + "\" DumpType=\"" + (magnetic ? 11 : 10)
                        + "\" DumpMode=\"1\" FileType=\"0\" OptResolution=\""
                        + numbers(spacing * 1e3, spacing * 1e3, spacing * 1e3) + "\"",
                "<FD_Samples>" + numbers(frequencies) + "</FD_Samples>",
                box(0, box[0], box[1], box[2], box[3], box[4], box[5]));
        Arrays.stream(frequencies).forEach(frequency -> probes.addAll(FieldDump.files(name, frequency)));
        return name;
    }

    /** Records ∫E·dl toward rising x or z between two nodes, midway between the magnetic walls, and gives the file's name. */
    String probe(int x1, int z1, int x2, int z2) {
        double y = grid.y()[YeeGrid.nearest(grid.y(), 0)];
        String name = property(
                "ProbeBox",
                " Type=\"0\" Weight=\"1\"",
                "",
                box(
                        0,
                        grid.x()[Math.min(x1, x2)],
                        y,
                        grid.z()[Math.min(z1, z2)],
                        grid.x()[Math.max(x1, x2)],
                        y,
                        grid.z()[Math.max(z1, z2)]));
        probes.add(name);
        return name;
    }

    /** The run, with magnetic walls at ±y and the given boundaries at ±x, behind and in front. */
    Job job(String title, double seconds, String sides, String behind, String inFront) {
        return job(title, seconds, sides, "PMC", behind, inFront);
    }

    /** The same with another boundary at ±y. */
    Job job(String title, double seconds, String sides, String walls, String behind, String inFront) {
        double timeStep = grid.timeStep();
        long steps = (long) Math.ceil(seconds / timeStep);
        // MaxTime does not stop a run, and the energy may never fall, so only the number of steps ends it.
        String xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<openEMS>\n"
                + "<FDTD NumberOfTimesteps=\"" + steps + "\" TimeStep=\"" + number(timeStep)
                + "\" endCriteria=\"1e-30\" OverSampling=\"2\" CellConstantMaterial=\"1\" f_max=\""
                + number(centre(cell) + halfWidth(cell)) + "\">\n"
                + "<Excitation Type=\"0\" f0=\"" + number(centre(cell)) + "\" fc=\"" + number(halfWidth(cell))
                + "\"/>\n"
                + "<BoundaryCond xmin=\"" + sides + "\" xmax=\"" + sides + "\" ymin=\"" + walls + "\" ymax=\"" + walls
                + "\" zmin=\""
                + behind
                + "\" zmax=\"" + inFront + "\"/>\n</FDTD>\n"
                + "<ContinuousStructure CoordSystem=\"0\">\n<Properties>\n" + properties + "</Properties>\n"
                + "<RectilinearGrid DeltaUnit=\"0.001\" CoordSystem=\"0\">\n"
                + lines("X", grid.x()) + lines("Y", grid.y()) + lines("Z", grid.z())
                + "</RectilinearGrid>\n</ContinuousStructure>\n</openEMS>\n";
        return new Job(title, xml, grid.cells(), steps, probes);
    }

    private String property(String kind, String attributes, String content, String primitives) {
        String name = kind.toLowerCase(Locale.ROOT) + count++;
        properties.append("<" + kind + " Name=\"" + name + "\"" + attributes + ">" + content + "<Primitives>\n"
                + primitives + "</Primitives></" + kind + ">\n");
        return name;
    }

    private String across(int left, int bottom, int right, int top) {
        double wide = grid.y()[grid.y().length - 1] * 2;
        return box(0, grid.x()[left], -wide, grid.z()[bottom], grid.x()[right], wide, grid.z()[top]);
    }

    private String box(MeshedCopper.Span span, double z, double hair) {
        boolean alongX = span.axis() == 0;
        return box(
                10,
                grid.x()[alongX ? span.from() : span.line()] - hair,
                grid.y()[alongX ? span.line() : span.from()] - hair,
                z,
                grid.x()[alongX ? span.to() : span.line()] + hair,
                grid.y()[alongX ? span.line() : span.to()] + hair,
                z);
    }

    private static String box(int priority, double x1, double y1, double z1, double x2, double y2, double z2) {
        return "<Box Priority=\"" + priority + "\">" + corner("P1", x1, y1, z1) + corner("P2", x2, y2, z2) + "</Box>\n";
    }

    private static String corner(String name, double x, double y, double z) {
        return "<" + name + " X=\"" + millimetres(x) + "\" Y=\"" + millimetres(y) + "\" Z=\"" + millimetres(z) + "\"/>";
    }

    private static String lines(String axis, double[] lines) {
        return Arrays.stream(lines)
                .mapToObj(OpenEmsXml::millimetres)
                .collect(Collectors.joining(",", "<" + axis + "Lines>", "</" + axis + "Lines>\n"));
    }

    private static String millimetres(double metres) {
        return Numbers.brief(metres * 1e3, 6);
    }

    private static String numbers(double... values) {
        return Arrays.stream(values).mapToObj(OpenEmsXml::number).collect(Collectors.joining(","));
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.6e", value);
    }
}

package glint.site;

import glint.api.Settings;
import glint.model.Design;
import glint.model.Interval;
import glint.model.Phasors;
import glint.model.Sampling;
import glint.model.SourceLattice;
import glint.model.Surface;
import glint.model.Waves;
import glint.site.ground.SiteKeys;
import glint.site.ground.Spot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Designs for tests, and the formula of the manual written out plainly. */
final class Sites {
    private Sites() {}

    /** A yard at 28 GHz, with some keys changed. A value of "" takes a key out. */
    static Design yard(Surface surface, Object... changes) {
        Map<String, Object> given = new HashMap<>(Map.of(
                "transmitter.at",
                List.of(-20, 40, 10),
                "transmitter.eirp",
                55,
                "surface.at",
                List.of(0, 0, 3),
                "surface.facing",
                List.of(0, 1, 0),
                "area.corners",
                points(6, 12, 20, 12, 20, 26, 6, 26),
                "receiver.needs",
                -70));
        for (int i = 0; i < changes.length; i += 2) {
            given.put((String) changes[i], changes[i + 1]);
        }
        given.values().removeIf(""::equals);
        Settings site = Settings.of(SiteKeys.SETTINGS, given);
        return Design.of(28e9, new Interval(28e9, 28e9), surface, new SiteKind().goal(site, Waves.length(28e9)), 1)
                .withPart("site", site);
    }

    static Design tuned(Design design, Interval band, double elementFactor) {
        return Design.of(design.frequency(), band, design.surface(), design.goal(), elementFactor)
                .withPart("site", design.part("site").orElseThrow());
    }

    static List<List<Double>> points(double... values) {
        return IntStream.range(0, values.length / 2)
                .mapToObj(i -> List.of(values[2 * i], values[2 * i + 1]))
                .toList();
    }

    static Sampling sampling(Design design) {
        return design.goal().sampling(design, SourceLattice.of(design));
    }

    /** Lossless reflections by cell, from phases by variable. */
    static Phasors cells(Surface surface, double[] phases) {
        Phasors all = Phasors.zeros(surface.cells());
        int[] elements = surface.elements();
        for (int i = 0; i < elements.length; i++) {
            all.setPolar(elements[i], 1, phases[i]);
        }
        return all;
    }

    static double receivedDbm(Design design, Phasors reflections, Spot spot, double frequency) {
        Settings site = design.part("site").orElseThrow();
        Vector3D z = vector(site, "surface.facing").normalize();
        Vector3D y = Vector3D.PLUS_K.subtract(z.getZ(), z).normalize();
        Vector3D x = y.crossProduct(z);
        Vector3D centre = vector(site, "surface.at");
        Vector3D from = vector(site, "transmitter.at");
        Vector3D to = new Vector3D(spot.x(), spot.y(), site.number("area.height"));
        Surface surface = design.surface();
        double wavelength = 299_792_458 / frequency;
        double re = 0;
        double im = 0;
        for (int cell = 0; cell < surface.cells(); cell++) {
            Vector3D at =
                    centre.add(surface.x(cell % surface.columns()), x).add(surface.y(cell / surface.columns()), y);
            double first = from.distance(at);
            double second = to.distance(at);
            double cosines =
                    from.subtract(at).dotProduct(z) / first * to.subtract(at).dotProduct(z) / second;
            double size = surface.periodX()
                    * surface.periodY()
                    / wavelength
                    * Math.pow(cosines, design.elementFactor() / 2)
                    / (first * second);
            double phase = -2 * Math.PI * (first + second) / wavelength;
            re += size * (reflections.re()[cell] * Math.cos(phase) - reflections.im()[cell] * Math.sin(phase));
            im += size * (reflections.re()[cell] * Math.sin(phase) + reflections.im()[cell] * Math.cos(phase));
        }
        return site.number("transmitter.eirp")
                + site.number("receiver.gain")
                + 20 * Math.log10(wavelength / (4 * Math.PI) * Math.hypot(re, im));
    }

    private static Vector3D vector(Settings site, String key) {
        return new Vector3D(site.numbers(key).stream().mapToDouble(part -> part).toArray());
    }

    /** Sites that differ in all that the sampling must cope with. */
    static Stream<Design> varied() {
        Surface holed = new Surface(30, 22, 5e-3, 4e-3, true, List.of(new Surface.Gap(10, 14, 8, 12)));
        return Stream.of(
                yard(Surface.of(32, 16, 5e-3)),
                tuned(
                        yard(holed, "surface.facing", List.of(0.2, 1, -0.3), "receiver.gain", 3),
                        new Interval(27e9, 29e9),
                        2.5),
                // A room in the near field, wide enough for several sectors.
                yard(
                        Surface.of(48, 40, 5e-3),
                        "transmitter.at",
                        List.of(-1, 1, 3),
                        "surface.at",
                        List.of(0, 0, 2),
                        "area.corners",
                        points(-1, 0.4, 1, 0.4, 1, 1, 0, 1, 0, 3, -1, 3)),
                // A bent corridor seen edge-on.
                tuned(
                        yard(
                                Surface.of(40, 10, 5e-3),
                                "area.corners",
                                "",
                                "area.path",
                                points(0.5, 0.6, 2, 8, 9, 8),
                                "area.width",
                                0.4,
                                "area.height",
                                3),
                        new Interval(28e9, 28e9),
                        0),
                // From the ceiling, right over the area.
                yard(
                        Surface.of(16, 16, 5e-3),
                        "transmitter.at",
                        List.of(5, 0, 1),
                        "surface.facing",
                        List.of(0, 0.01, -1),
                        "area.corners",
                        points(-1, -1, 1, -1, 1, 1, -1, 1)),
                yard(Surface.of(24, 1, 5e-3), "area.corners", points(6, 12, 20, 26, 20, 26.02)));
    }
}

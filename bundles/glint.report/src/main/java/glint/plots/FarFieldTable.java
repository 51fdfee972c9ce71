package glint.plots;

import glint.api.BadInput;
import glint.model.Design;
import glint.model.Mask;
import glint.text.Numbers;
import glint.text.Quantities;
import glint.text.Row;
import glint.text.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the cuts in a table of angles and levels. Theta is measured from the normal, and Phi from +x toward +y. */
final class FarFieldTable {
    private static final int MOST_CURVES = 11;

    private final Table table;
    private final Design design;
    private final OptionalInt frequency;
    private final OptionalInt phi;
    private final OptionalInt elevation;
    private final OptionalInt angle;
    private final boolean spherical;

    /** A level at Theta and Phi, or at azimuth and elevation. What the file does not give is NaN. */
    private record Sample(int line, double hertz, double along, double across, double db) {}

    FarFieldTable(Table table, Design design) {
        this.table = table;
        this.design = design;
        frequency = table.column("freq", "frequency", "f");
        phi = table.column("phi", "φ");
        elevation = table.column("elevation", "el");
        OptionalInt azimuth = table.column("azimuth", "az", "azim");
        spherical = azimuth.isEmpty() && elevation.isEmpty();
        OptionalInt named = azimuth.isPresent() ? azimuth : table.column("theta", "θ", "angle");
        angle = named.isPresent() || phi.isPresent() || elevation.isPresent() ? named : firstAngle();
    }

    private OptionalInt firstAngle() {
        int[] free = IntStream.range(0, table.headings().size())
                .filter(i -> i != frequency.orElse(-1))
                .toArray();
        OptionalInt angular = Arrays.stream(free)
                .filter(i ->
                        Set.of("deg", "rad").contains(table.headings().get(i).unit()))
                .filter(i ->
                        !table.headings().get(i).text().toLowerCase(Locale.ROOT).matches("(phase|c?ang_).*"))
                .findFirst();
        return angular.isPresent()
                ? angular
                : Arrays.stream(free)
                        .limit(1)
                        .filter(i -> table.headings().get(i).unit().isEmpty())
                        .findFirst();
    }

    List<Overlay> overlays() {
        Set<Integer> coordinates = Stream.of(frequency, phi, elevation, angle)
                .flatMapToInt(OptionalInt::stream)
                .boxed()
                .collect(Collectors.toSet());
        List<LevelColumn> columns = LevelColumn.of(table, coordinates);
        if (columns.isEmpty() || (angle.isEmpty() && phi.isEmpty() && elevation.isEmpty())) {
            throw fault(
                    table.headerLine(),
                    "needs a column of angles and a column of levels; name them as in \"angle_deg,level_db\"");
        }
        Map<String, List<LevelColumn>> curves = columns.stream()
                .collect(Collectors.groupingBy(LevelColumn::curve, LinkedHashMap::new, Collectors.toList()));
        if (curves.size() > MOST_CURVES) {
            throw fault(table.headerLine(), "has " + curves.size() + " columns of levels; keep at most " + MOST_CURVES);
        }
        String name = String.valueOf(table.file().getFileName());
        return curves.entrySet().stream()
                .map(curve -> overlay(curves.size() == 1 ? name : name + ": " + curve.getKey(), curve.getValue()))
                .toList();
    }

    private Overlay overlay(String name, List<LevelColumn> columns) {
        List<String> notes = new ArrayList<>();
        List<Sample> samples = columns.stream().flatMap(this::samples).toList();
        double hertz = nearest(samples, Sample::hertz, design.frequency());
        if (Math.abs(hertz / design.frequency() - 1) > 1e-3) {
            notes.add(name + " is at " + Words.frequency(hertz) + ", and the prediction at "
                    + Words.frequency(design.frequency()) + ".");
        }
        samples = only(samples, Sample::hertz, hertz);
        Mask mask = design.mask();
        boolean planar = !mask.isEmpty() && mask.isPlanar();
        Cut cut = Cut.of(design).get(0);
        boolean swapped = !varies(samples, Sample::along) && varies(samples, Sample::across);
        if (swapped) {
            samples = samples.stream()
                    .map(s -> new Sample(s.line, s.hertz, /* along= */ s.across, /* across= */ s.along, s.db))
                    .toList();
        }
        if (!spherical) {
            double wanted = swapped ? Cut.of(design).get(planar ? 1 : 0).fixedDeg() : cut.fixedDeg();
            double fixed = nearest(samples, Sample::across, wanted);
            samples = only(samples, Sample::across, fixed);
            cut = new Cut(swapped, Double.isNaN(fixed) ? wanted : fixed + 0.0);
        } else if (swapped) {
            notes.add(name + " sweeps Phi, which is taken as the azimuth.");
        } else if (!samples.isEmpty() && !Double.isNaN(samples.get(0).across)) {
            double plane = plane(samples);
            samples = samples.stream()
                    .filter(s -> same(Math.IEEEremainder(s.across - plane, 180), 0))
                    .map(s -> new Sample(
                            s.line,
                            s.hertz,
                            s.along * Math.rint(Math.cos(Math.toRadians(s.across - plane))),
                            plane,
                            s.db))
                    .toList();
            cut = planar && same(plane, 90) ? new Cut(true, 0) : Cut.HORIZON;
            if (!same(plane, 0) && !cut.alongElevation()) {
                notes.add(name + " is cut at Phi = " + Words.degrees(plane) + ". Its Theta is taken as the azimuth.");
            }
        }
        boolean dbsm = columns.get(0).isRcs() || mask.inDbsm();
        return new Overlay(trace(name, samples), dbsm, cut, List.copyOf(notes));
    }

    private Stream<Sample> samples(LevelColumn column) {
        double hertz = fixed(column, "freq", Quantities::frequency);
        double theta = fixed(column, "theta", Quantities::degrees);
        double plane = fixed(column, "phi", Quantities::degrees);
        OptionalInt across = spherical ? phi : elevation;
        return table.rows().stream()
                .map(row -> new Sample(
                        row.line(),
                        frequency.isPresent() ? hertz(row, frequency.getAsInt()) : hertz,
                        angle.isPresent() ? degrees(row, angle.getAsInt()) : theta,
                        across.isPresent() ? degrees(row, across.getAsInt()) : plane,
                        column.decibels(table, row)));
    }

    private double fixed(LevelColumn column, String name, ToDoubleBiFunction<String, String> reader) {
        try {
            return column.fixed(name)
                    .map(text -> reader.applyAsDouble(name, text))
                    .orElse(Double.NaN);
        } catch (BadInput unread) {
            throw fault(table.headerLine(), unread.reason());
        }
    }

    private double degrees(Row row, int column) {
        double value = table.number(row, column);
        double degrees = table.headings().get(column).unit().equals("rad") ? Math.toDegrees(value) : value;
        if (Math.abs(degrees) > 360.001) {
            throw fault(row.line(), row.cell(column) + " is no angle; give angles from -360 to 360 degrees");
        }
        return degrees;
    }

    /** With no unit, the number is in whichever of Hz, MHz and GHz puts it near the design. */
    private double hertz(Row row, int column) {
        Table.Value value = table.value(row, column);
        String unit = value.unit().isEmpty() ? table.headings().get(column).unit() : value.unit();
        double guess = Math.pow(1000, Math.rint(Math.log10(design.frequency() / value.number()) / 3));
        return value.number()
                * Quantities.frequencyUnit(unit).map(BigDecimal::doubleValue).orElse(guess);
    }

    /** The plane of the cut, from 0 to 180: the x-z plane if the file has it, or else its only one. */
    private double plane(List<Sample> samples) {
        double[] planes = samples.stream()
                .mapToDouble(s -> Math.floorMod(Math.round(s.across * 1000), 180_000) / 1000.0)
                .distinct()
                .sorted()
                .toArray();
        if (planes.length > 1 && planes[0] != 0) {
            throw fault(
                    0,
                    "has cuts at " + planes.length
                            + " values of Phi, and none at Phi = 0; export the cut in the plane of the beam");
        }
        return planes[0];
    }

    private Trace trace(String name, List<Sample> samples) {
        TreeMap<Double, Sample> front = new TreeMap<>();
        for (Sample sample : samples) {
            double degrees = Math.rint(Math.IEEEremainder(sample.along, 360) * 1e6) / 1e6 + 0.0;
            if (Math.abs(degrees) <= 90 && !Double.isNaN(sample.db)) {
                Sample earlier = front.putIfAbsent(degrees, sample);
                if (earlier != null && Math.abs(earlier.db - sample.db) > 0.1) {
                    throw fault(
                            sample.line,
                            "the angle " + Numbers.brief(degrees, 3) + " has another level on line " + earlier.line
                                    + "; keep one cut in the file, or give each curve a column");
                }
            }
        }
        if (front.size() < 2) {
            throw fault(
                    0,
                    "has fewer than two levels between -90 and 90 degrees; measure angles from the normal of the surface");
        }
        return new Trace(
                name,
                front.keySet().stream().mapToDouble(degrees -> degrees).toArray(),
                front.values().stream().mapToDouble(Sample::db).toArray());
    }

    private static double nearest(List<Sample> samples, ToDoubleFunction<Sample> coordinate, double wanted) {
        return samples.stream()
                .min(Comparator.comparingDouble(sample -> Math.abs(coordinate.applyAsDouble(sample) - wanted)))
                .map(coordinate::applyAsDouble)
                .orElse(Double.NaN);
    }

    private static List<Sample> only(List<Sample> samples, ToDoubleFunction<Sample> coordinate, double value) {
        return samples.stream()
                .filter(sample -> Double.isNaN(value) || coordinate.applyAsDouble(sample) == value)
                .toList();
    }

    private static boolean varies(List<Sample> samples, ToDoubleFunction<Sample> coordinate) {
        return samples.stream().mapToDouble(coordinate).distinct().limit(2).count() > 1;
    }

    private static boolean same(double oneDeg, double otherDeg) {
        return Math.abs(oneDeg - otherDeg) < 2e-3;
    }

    private BadInput fault(int line, String reason) {
        return BadInput.in(table.file(), line, reason);
    }
}

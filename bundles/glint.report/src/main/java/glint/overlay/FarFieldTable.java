package glint.overlay;

import glint.api.BadInput;
import glint.columns.Column;
import glint.columns.Columns;
import glint.columns.ParameterValue;
import glint.columns.Part;
import glint.columns.Scale;
import glint.columns.Units;
import glint.columns.Vocabulary;
import glint.model.Waves;
import glint.text.Numbers;
import glint.text.Quantities;
import glint.text.Row;
import glint.text.Table;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads the tables of a file into scans. An angle or a frequency may stand in a column, in a heading, or above the table. */
final class FarFieldTable {
    static final int MOST_CURVES = 11;

    private final Path file;
    private final OverlayOptions options;
    private final double designFrequency;
    private final Set<String> notes;
    private final Map<String, Curve> curves = new LinkedHashMap<>();
    private final boolean feko;
    private int headerLine;

    /** @param unitless whether a column of its angles has no unit */
    private record Curve(List<Column> columns, boolean spherical, boolean unitless, List<Scan.Point> points) {}

    FarFieldTable(Path file, String text, OverlayOptions options, double designFrequency, Set<String> notes) {
        this.file = file;
        this.options = options;
        this.designFrequency = designFrequency;
        this.notes = notes;
        feko = text.startsWith("##File Type")
                || file.toString().toLowerCase(Locale.ROOT).endsWith(".ffe");
        Map<String, ParameterValue> stated = new LinkedHashMap<>();
        for (Table table : Table.blocks(file, text)) {
            table.preamble().forEach(line -> stated.putAll(ParameterValue.statedIn(line.text())));
            headerLine = table.headerLine();
            PatternColumns columns = new PatternColumns(table, options, notes);
            List<Map<String, ParameterValue>> ofRows = Columns.parameters(table, columns.others);
            columns.levels.forEach(level -> read(table, columns, level, stated, ofRows));
        }
    }

    /** Whether a parameter of this name is the angle that a cut runs along. */
    static boolean isAlong(String name) {
        return name.equals(Columns.ACROSS)
                || (!Vocabulary.PHI.is(name)
                        && Stream.of(Vocabulary.THETA, Vocabulary.AZIMUTH, Vocabulary.ANGLE)
                                .anyMatch(words -> words.is(name)));
    }

    private void read(
            Table table,
            PatternColumns columns,
            List<Column> level,
            Map<String, ParameterValue> stated,
            List<Map<String, ParameterValue>> ofRows) {
        Column first = level.get(0);
        Optional<Column> along = columns.alongOf(first);
        Map<String, ParameterValue> fixed = new LinkedHashMap<>(stated);
        fixed.putAll(first.parameters());
        boolean spherical = columns.spherical
                && first.parameters().keySet().stream()
                        .noneMatch(name -> Vocabulary.AZIMUTH.is(name) || Vocabulary.ELEVATION.is(name));
        double hertz = take(fixed, Column::isFrequency)
                .map(value -> hertz(value.number(), value.unit()))
                .orElse(Double.NaN);
        double theta = along.isPresent()
                ? Double.NaN
                : take(fixed, FarFieldTable::isAlong).map(this::degrees).orElse(Double.NaN);
        double phi = take(fixed, name -> Vocabulary.PHI.is(name) || Vocabulary.ELEVATION.is(name))
                .map(this::degrees)
                .orElse(Double.NaN);
        String heading = Stream.concat(
                        Stream.of(first.heading()
                                .replaceAll("\\[\\s*]|\\s-\\s*$", "")
                                .strip()),
                        first.parameters().entrySet().stream()
                                .filter(entry -> fixed.containsKey(entry.getKey())
                                        && !Vocabulary.SOURCE.isIn(entry.getKey())
                                        && !entry.getKey().equals("state"))
                                .map(entry -> entry.getKey().replace(Columns.ACROSS, "column") + "="
                                        + entry.getValue().text()))
                .collect(Collectors.joining(" "))
                .strip();
        boolean byRow =
                along.isEmpty() && columns.across.isEmpty() && columns.frequency.isEmpty() && !Double.isNaN(theta);
        boolean unitless = Stream.concat(along.stream(), columns.across.stream())
                .anyMatch(column -> column.unit().isEmpty());
        boolean twin = columns.along.size() > 1
                && columns.levels.stream()
                                .filter(other -> other.get(0).heading().equals(first.heading()))
                                .count()
                        > 1;
        String own = twin ? heading + " " + (first.index() + 1) : heading;
        IdentityHashMap<Map<String, ParameterValue>, Map<String, ParameterValue>> merged = new IdentityHashMap<>();
        Set<String> labels = new HashSet<>();
        for (int i = 0; i < table.rows().size(); i++) {
            Row row = table.rows().get(i);
            String label = byRow
                    ? ofRows.get(i).values().stream().map(ParameterValue::text).collect(Collectors.joining(" "))
                    : "";
            String name = !byRow
                    ? own
                    : (own + " "
                                    + (!label.isEmpty() && labels.add(label)
                                            ? label
                                            : label + " (line " + row.line() + ")"))
                            .strip();
            double value = value(table, row, level);
            if (Double.isNaN(value)) {
                continue;
            }
            Map<String, ParameterValue> others = merged.computeIfAbsent(ofRows.get(i), ofRow -> {
                Map<String, ParameterValue> all = new LinkedHashMap<>(fixed);
                all.putAll(ofRow);
                return all;
            });
            curves.computeIfAbsent(name, key -> new Curve(level, spherical, unitless, new ArrayList<>()))
                    .points
                    .add(new Scan.Point(
                            row.line(),
                            columns.frequency
                                    .map(column -> hertz(table, row, column))
                                    .orElse(hertz),
                            along.map(column -> degrees(table, row, column)).orElse(theta),
                            columns.across
                                    .map(column -> degrees(table, row, column))
                                    .orElse(phi),
                            others,
                            value));
        }
    }

    /** Whether it has levels against frequency and no angle, as one trace of a network analyser. */
    boolean isSpectrum() {
        return !curves.isEmpty()
                && curves.values().stream()
                        .flatMap(curve -> curve.points.stream())
                        .allMatch(point -> !Double.isNaN(point.hertz()))
                && curves.values().stream()
                        .allMatch(curve -> curve.points.stream()
                                        .map(point -> List.of(point.along(), point.across()))
                                        .distinct()
                                        .limit(2)
                                        .count()
                                == 1);
    }

    /** Its scans, which must run along an angle. */
    List<Scan> cuts() {
        if (curves.values().stream()
                .flatMap(curve -> curve.points.stream())
                .allMatch(point -> Double.isNaN(point.along()) && Double.isNaN(point.across()))) {
            throw BadInput.in(
                    file,
                    headerLine,
                    "needs a column of angles and a column of levels; head them as in \"angle_deg,level_db\""
                            + (options.columns().isEmpty()
                                    ? ", or name them with " + OverlayOptions.given(OverlayOptions.COLUMNS, "1,2")
                                    : ""));
        }
        if (curves.size() > MOST_CURVES) {
            throw BadInput.in(
                    file,
                    headerLine,
                    "has " + curves.size() + " curves; keep at most " + MOST_CURVES
                            + ", or name the angle and the levels with "
                            + OverlayOptions.given(OverlayOptions.COLUMNS, "1,2"));
        }
        return scans();
    }

    List<Scan> scans() {
        List<Scan> scans = new ArrayList<>();
        curves.forEach((heading, curve) -> {
            String name = file.getFileName() + (curves.size() == 1 ? "" : ": " + heading);
            List<String> warnings = new ArrayList<>();
            LevelScale scale = LevelScale.of(
                    name,
                    curve.columns,
                    feko,
                    curve.points.stream().mapToDouble(Scan.Point::level).summaryStatistics(),
                    options,
                    warnings);
            double turn = curve.unitless
                            && !options.units().contains("deg")
                            && !options.units().contains("rad")
                            && isInRadians(name, curve.points, warnings)
                    ? Math.toDegrees(1)
                    : 1;
            List<Scan.Point> points = curve.points.stream()
                    .map(point -> point.at(turn * point.along(), turn * point.across())
                            .with(scale.decibels(file, point.line(), point.level())))
                    .toList();
            scans.add(new Scan(
                    file,
                    name,
                    curve.spherical,
                    scale.rcs(),
                    points,
                    options,
                    scans.isEmpty()
                            ? notes.stream()
                                    .map(note -> file.getFileName() + ": " + note)
                                    .toList()
                            : List.of(),
                    warnings));
        });
        return scans;
    }

    /** Angles that end on a multiple of π/2 are radians. Others that stay within a turn may be. */
    private static boolean isInRadians(String name, List<Scan.Point> points, List<String> warnings) {
        double widest = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.along(), point.across()))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        if (widest > 2 * Math.PI + 0.01 || widest == Math.rint(widest)) {
            return false;
        }
        boolean radians = widest > 1 && Math.abs(Math.IEEEremainder(widest, Math.PI / 2)) < 0.02;
        warnings.add("The angles of " + name + " have no unit and reach only " + Numbers.brief(widest, 3)
                + ". They are taken as " + (radians ? "radians" : "degrees") + "; to settle it, give "
                + OverlayOptions.given(OverlayOptions.UNIT, "rad") + ", or deg.");
        return radians;
    }

    private static double value(Table table, Row row, List<Column> level) {
        if (level.stream()
                .anyMatch(column -> row.isEmpty(column.index())
                        || row.cell(column.index()).toLowerCase(Locale.ROOT).startsWith("-inf"))) {
            return Double.NaN;
        }
        if (level.size() > 1) {
            return Math.sqrt(level.stream()
                    .mapToDouble(part -> Math.pow(table.value(row, part.index()).number(), 2))
                    .sum());
        }
        return table.value(row, level.get(0).index()).number();
    }

    private static Optional<ParameterValue> take(Map<String, ParameterValue> parameters, Predicate<String> named) {
        return parameters.entrySet().stream()
                .filter(entry -> named.test(entry.getKey()) && !entry.getValue().isWord())
                .map(Map.Entry::getKey)
                .reduce((first, last) -> last)
                .map(parameters::remove);
    }

    private double degrees(ParameterValue value) {
        return value.unit().isEmpty() && options.units().contains("rad")
                ? Math.toDegrees(value.number())
                : value.degrees();
    }

    private double degrees(Table table, Row row, Column column) {
        double value = table.value(row, column.index()).number();
        String unit = options.units().stream()
                .filter(word -> word.equals("deg") || word.equals("rad"))
                .findFirst()
                .orElse(column.unit());
        double degrees = Scale.of(Part.PHASE, unit)
                .filter(scale -> scale != Scale.DEGREES)
                .map(scale -> Math.toDegrees(scale.si(value)))
                .orElse(value);
        if (Math.abs(degrees) > 360.001) {
            throw BadInput.in(
                    file,
                    row.line(),
                    row.cell(column.index()) + " is no angle; give angles from -360 to 360 degrees"
                            + (options.columns().isEmpty()
                                    ? ", or name the columns with "
                                            + OverlayOptions.given(OverlayOptions.COLUMNS, "2,3")
                                    : ""));
        }
        return degrees;
    }

    private double hertz(Table table, Row row, Column column) {
        Table.Value value = table.value(row, column.index());
        return hertz(value.number(), value.unit().isEmpty() ? column.unit() : value.unit());
    }

    /** With no unit, the number is in whichever of Hz, MHz and GHz puts it near the design. */
    private double hertz(double number, String unit) {
        if (Units.isLength(unit)) {
            return Waves.SPEED / Units.si(number, unit);
        }
        return number
                * Quantities.frequencyUnit(unit)
                        .map(BigDecimal::doubleValue)
                        .orElseGet(() ->
                                number <= 0 ? 1 : Math.pow(1000, Math.rint(Math.log10(designFrequency / number) / 3)));
    }
}

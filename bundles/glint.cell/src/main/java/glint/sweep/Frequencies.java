package glint.sweep;

import glint.api.BadInput;
import glint.columns.Column;
import glint.columns.Columns;
import glint.columns.ParameterValue;
import glint.columns.Units;
import glint.model.Waves;
import glint.text.Heading;
import glint.text.Row;
import glint.text.Spelling;
import glint.text.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The frequency of each row of a table, from a column or from the parameters above it. */
final class Frequencies {
    private static final List<String> UNITS = List.of("GHz", "MHz", "kHz", "Hz", "THz");

    /** Wavelengths are often worked out with c = 3·10⁸ m/s, and rounded. */
    private static final double ROUNDING = 0.01;

    private final Table table;
    private final Column column;
    private final String unit;
    private final double given;
    private final Map<String, Double> known = new HashMap<>();

    Frequencies(Table table, Column column, Choices choices, Set<String> notes) {
        this.table = table;
        this.column = column;
        unit = Units.isFrequency(column.unit()) || Units.isLength(column.unit())
                ? column.unit()
                : missingUnit(choices, notes);
        given = choices.frequency().orElse(Double.NaN);
        if (Units.isLength(unit)) {
            notes.add(fromWavelength(column.name()));
        }
    }

    /** Takes a frequency out of a trace's parameters; NaN if they hold none. */
    static double takeFrom(Map<String, ParameterValue> parameters, Set<String> notes) {
        for (Map.Entry<String, ParameterValue> entry : parameters.entrySet()) {
            ParameterValue level = entry.getValue();
            boolean bare = level.unit().isEmpty() && level.number() >= Units.BARE_HERTZ;
            if ((bare || Units.isFrequency(level.unit())) && Column.isFrequency(entry.getKey())) {
                if (bare) {
                    notes.add(inHertz(entry.getKey()));
                }
                parameters.remove(entry.getKey());
                return Units.si(level.number(), level.unit());
            }
        }
        return Double.NaN;
    }

    boolean isIn(Row row) {
        return !row.isEmpty(column.index());
    }

    double of(Row row) {
        return known.computeIfAbsent(row.cell(column.index()), cell -> {
            Table.Value value = table.value(row, column.index());
            String own = value.unit().isEmpty() ? unit : Heading.symbol(value.unit());
            if (Units.isLength(own) && value.number() > 0) {
                double hertz = Waves.SPEED / Units.si(value.number(), own);
                boolean only = Math.abs(hertz / given - 1) < ROUNDING && wavelengths() == 1;
                return only ? given : hertz;
            }
            if (!Units.isFrequency(own) || value.number() < 0) {
                throw BadInput.in(
                        table.file(),
                        row.line(),
                        Spelling.quoted(cell) + " is no frequency; correct it or remove the row");
            }
            return Units.si(value.number(), own);
        });
    }

    private String missingUnit(Choices choices, Set<String> notes) {
        double[] values = table.rows().stream()
                .filter(this::isIn)
                .mapToDouble(row -> table.value(row, column.index()).number())
                .sorted()
                .toArray();
        double least = values[0];
        double most = values[values.length - 1];
        if (Arrays.stream(values).allMatch(value -> value == 0 || value >= Units.BARE_HERTZ)) {
            notes.add(inHertz(column.name()));
            return "Hz";
        }
        double given = choices.frequency().orElse(Double.NaN);
        List<String> fitting = UNITS.stream()
                .filter(each -> Units.si(least, each) <= given && given <= Units.si(most, each))
                .filter(each -> Units.si(most, each) < 500 * given)
                .toList();
        if (fitting.size() == 1) {
            notes.add(Spelling.quoted(column.name()) + " has no unit, and is read in " + fitting.get(0)
                    + " to match the frequency given.");
            return fitting.get(0);
        }
        List<String> answers =
                Stream.of("GHz", "MHz").map(each -> Units.digits(most) + each).toList();
        throw new Doubt(
                table.file(),
                table.headerLine(),
                Option.FREQUENCY,
                answers,
                "the frequencies under " + Spelling.quoted(column.name())
                        + " have no unit, and may be GHz or MHz; write it in the heading, or give one of them with its unit, as in "
                        + Option.FREQUENCY.given(answers.get(most < 400 ? 0 : 1)));
    }

    private long wavelengths() {
        return Columns.values(table, column).distinct().limit(2).count();
    }

    static String fromWavelength(String name) {
        return "The frequency is taken from " + Spelling.quoted(name) + ", as a wavelength in free space.";
    }

    private static String inHertz(String name) {
        return Spelling.quoted(name) + " has no unit; being a million or more, it is read in Hz.";
    }
}

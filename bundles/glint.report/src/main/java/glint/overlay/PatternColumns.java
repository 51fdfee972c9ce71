package glint.overlay;

import glint.api.BadInput;
import glint.columns.Column;
import glint.columns.Columns;
import glint.columns.Part;
import glint.columns.PortPair;
import glint.columns.Scale;
import glint.columns.Units;
import glint.columns.Vocabulary;
import glint.text.Heading;
import glint.text.Spelling;
import glint.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the columns of a far-field table into angles, levels and other parameters. */
final class PatternColumns {
    private final Table table;
    private final Set<String> notes;
    private final List<Column> free;

    final Optional<Column> frequency;

    /** Theta or the azimuth. Scans that lie side by side have one each. */
    final List<Column> along;

    /** Phi or the elevation. */
    final Optional<Column> across;

    final boolean spherical;

    /** Each is one column, or the real and imaginary parts of a field's components. */
    final List<List<Column>> levels;

    final List<Column> others;

    PatternColumns(Table table, OverlayOptions options, Set<String> notes) {
        this.table = table;
        this.notes = notes;
        List<String> typed = options.columns().isEmpty() ? List.of() : Columns.typed(options.columns());
        List<Column> own = Columns.of(table, Columns.headings(table), name -> false);
        boolean picks = typed.stream().allMatch(word -> named(own, word).isPresent());
        if (!picks && typed.size() != own.size()) {
            throw BadInput.in(
                    table.file(),
                    table.headerLine(),
                    "has no column "
                            + Spelling.quoted(typed.stream()
                                    .filter(word -> named(own, word).isEmpty())
                                    .findFirst()
                                    .orElseThrow())
                            + "; its columns are "
                            + Spelling.list(own.stream()
                                    .map(column -> (column.index() + 1) + " " + Spelling.quoted(column.name()))
                                    .toList())
                            + ". Name the angle and the level, as in "
                            + OverlayOptions.given(OverlayOptions.COLUMNS, "1,2"));
        }
        List<Column> picked = picks
                ? typed.stream().map(word -> named(own, word).orElseThrow()).toList()
                : List.of();
        free = new ArrayList<>(picks ? own : Columns.of(table, typed, name -> false));
        free.removeAll(picked);
        free.removeIf(column -> column.role() == Column.Role.IGNORED || isCounter(column));
        frequency =
                take(column -> column.role() == Column.Role.FREQUENCY).stream().findFirst();
        List<Column> second = take(column -> isAngle(column, Vocabulary.PHI) || isAngle(column, Vocabulary.ELEVATION));
        List<Column> first = picked.isEmpty() ? firstAngles(second.isEmpty()) : picked.subList(0, 1);
        if (!picked.isEmpty()
                && (Vocabulary.PHI.is(first.get(0).name())
                        || Vocabulary.ELEVATION.is(first.get(0).name()))) {
            second = first;
            first = take(column -> isAngle(column, Vocabulary.THETA) || isAngle(column, Vocabulary.AZIMUTH));
        }
        along = first;
        across = second.stream().findFirst();
        spherical = Stream.concat(along.stream(), across.stream())
                .noneMatch(
                        column -> Vocabulary.AZIMUTH.isIn(column.name()) || Vocabulary.ELEVATION.isIn(column.name()));
        levels = picked.size() > 1 ? picked.stream().skip(1).map(List::of).toList() : levels();
        // A parameter repeats its values.
        others = free.stream()
                .filter(column -> column.role() != Column.Role.RESULT && !levels.contains(List.of(column)))
                .filter(column -> Vocabulary.SOURCE.isIn(column.name())
                        || (along.isEmpty() && across.isEmpty())
                        || 2 * distinct(column) <= table.rows().size())
                .toList();
    }

    private static Optional<Column> named(List<Column> columns, String word) {
        return columns.stream()
                .filter(column -> word.equals(String.valueOf(column.index() + 1))
                        || (Heading.of(column.heading()).is(word) && !word.equals("-")))
                .findFirst();
    }

    /** The column of angles that a level belongs to: the nearest on its left, or on its right if the table starts with a level. */
    Optional<Column> alongOf(Column level) {
        if (along.size() > 1 && levels.get(0).get(0).index() < along.get(0).index()) {
            return along.stream()
                    .filter(column -> column.index() > level.index())
                    .findFirst();
        }
        return along.stream()
                .filter(column -> column.index() < level.index())
                .reduce((first, next) -> next)
                .or(() -> along.stream().findFirst());
    }

    private List<Column> firstAngles(boolean needed) {
        Predicate<Column> likely = column -> isPlain(column) && distinct(column) > 1;
        boolean headed = free.stream()
                        .filter(column -> column.parameters().keySet().stream().anyMatch(FarFieldTable::isAlong))
                        .count()
                > 1;
        List<Predicate<Column>> ways = List.of(
                column -> Vocabulary.AZIMUTH.is(column.name()) && isPlain(column),
                column -> (Vocabulary.THETA.is(column.name()) || Vocabulary.ANGLE.is(column.name())) && isPlain(column),
                column -> !headed
                        && likely.test(column)
                        && Stream.of(Vocabulary.AZIMUTH, Vocabulary.THETA, Vocabulary.ANGLE)
                                .anyMatch(words -> words.isIn(column.name())),
                column -> needed && !headed && likely.test(column) && isAngular(column),
                column -> needed
                        && !headed
                        && column.equals(free.get(0))
                        && column.unit().isEmpty()
                        && column.parameters().isEmpty()
                        && !Vocabulary.LOG.isIn(column.name())
                        && isNumeric(column)
                        && (frequency.isEmpty() || column.role() != Column.Role.RESULT));
        for (Predicate<Column> way : ways) {
            List<Column> found = free.stream().filter(way).toList();
            if (!found.isEmpty()) {
                if (found.stream()
                        .anyMatch(column -> !column.name().equals(found.get(0).name()))) {
                    notes.add(Spelling.quoted(found.get(0).heading()) + " is taken as the angle.");
                }
                return take(column -> found.contains(column)
                        && column.name().equals(found.get(0).name()));
            }
        }
        return List.of();
    }

    private List<List<Column>> levels() {
        List<Column> all = free.stream()
                .filter(column -> isNumeric(column)
                        && !isAngular(column)
                        && !Units.isLength(column.unit())
                        && column.part() != Part.PHASE)
                .filter(column -> !Vocabulary.LOG.isIn(column.name())
                        && !(Vocabulary.SOURCE.isIn(column.name()) && column.part() == Part.UNKNOWN))
                .toList();
        List<Column> parts = all.stream()
                .filter(column -> column.part() == Part.REAL || column.part() == Part.IMAGINARY)
                .toList();
        List<Column> found =
                all.stream().filter(column -> !parts.contains(column)).toList();
        if (!parts.isEmpty()
                && found.stream()
                        .noneMatch(column ->
                                column.role() == Column.Role.RESULT || Vocabulary.INTENSITY.isIn(column.name()))) {
            notes.add("The level is that of the whole field in "
                    + Spelling.list(parts.stream().map(Column::heading).toList()) + ".");
            return List.of(parts);
        }
        // CST gives the total first and then its parts; pattern.csv gives one curve in two units.
        if (!found.isEmpty() && found.get(0).heading().startsWith("Abs(")) {
            return List.of(found.subList(0, 1));
        }
        if (found.stream().map(Column::heading).toList().equals(List.of("level_db", "rcs_dbsm"))) {
            return List.of(found.subList(1, 2));
        }
        boolean total = found.stream().anyMatch(column -> Vocabulary.TOTAL.isIn(column.name()));
        found = narrowed(
                found,
                column -> !total || !(Vocabulary.THETA.isIn(column.name()) || Vocabulary.PHI.isIn(column.name())));
        found = narrowed(found, column -> !column.parameters().isEmpty() || !along.isEmpty());
        found = narrowed(
                found, column -> column.heading().toLowerCase(Locale.ROOT).contains("db"));
        return narrowed(
                        found,
                        column -> distinct(column) > 1
                                || along.size() > 1
                                || !column.parameters().isEmpty()
                                || column.result().curve().kind() == PortPair.Kind.CROSS_POLAR)
                .stream()
                .map(List::of)
                .toList();
    }

    private static List<Column> narrowed(List<Column> columns, Predicate<Column> better) {
        List<Column> kept = columns.stream().filter(better).toList();
        return kept.isEmpty() ? columns : kept;
    }

    /** By its name; or the first of three or more, if it counts the rows and the next runs one way, as an angle does. */
    private boolean isCounter(Column column) {
        if (column.isCount()
                && (!column.name().isEmpty() || table.headings().size() > 2)
                && column.role() != Column.Role.RESULT
                && column.unit().isEmpty()) {
            return !column.name().isEmpty() || counts(column);
        }
        boolean counter =
                !table.hasHeader() && column.index() == 0 && table.headings().size() > 2 && counts(column) && isEven(1);
        if (counter) {
            notes.add("The first column counts the rows, so the second is taken as the angle.");
        }
        return counter;
    }

    private boolean counts(Column column) {
        double[] values = Columns.values(table, column).toArray();
        return values.length > 2
                && (values[0] == 0 || values[0] == 1)
                && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
    }

    private boolean isEven(int index) {
        double[] values = table.rows().stream()
                .filter(row -> row.isNumber(index))
                .mapToDouble(row -> table.value(row, index).number())
                .toArray();
        return values.length > 2
                && IntStream.range(1, values.length)
                        .allMatch(i -> (values[i] - values[i - 1]) * (values[1] - values[0]) > 0)
                && Math.abs((values[values.length - 1] - values[0]) / (values.length - 1) / (values[1] - values[0]) - 1)
                        < 0.5;
    }

    private boolean isAngle(Column column, Vocabulary words) {
        return isPlain(column) && (words.is(column.name()) || (words.isIn(column.name()) && isAngular(column)));
    }

    /** Whether it holds numbers that are no result and no angle of the source. */
    private boolean isPlain(Column column) {
        return (column.role() == Column.Role.ANGLE || column.role() == Column.Role.PARAMETER)
                && column.parameters().isEmpty()
                && isNumeric(column)
                && (column.unit().isEmpty() || isAngular(column))
                && !Vocabulary.SOURCE.isIn(column.name())
                && !Vocabulary.FAR_FIELD.isIn(column.name());
    }

    private static boolean isAngular(Column column) {
        return Scale.of(Part.PHASE, column.unit()).isPresent();
    }

    private boolean isNumeric(Column column) {
        return table.rows().stream().anyMatch(row -> row.isNumber(column.index()));
    }

    private long distinct(Column column) {
        return table.rows().stream()
                .map(row -> row.cell(column.index()))
                .distinct()
                .count();
    }

    private List<Column> take(Predicate<Column> wanted) {
        List<Column> taken = free.stream().filter(wanted).toList();
        free.removeAll(taken);
        return taken;
    }
}

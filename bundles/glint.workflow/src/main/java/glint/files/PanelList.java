package glint.files;

import glint.api.BadInput;
import glint.columns.Column;
import glint.columns.Units;
import glint.model.Surface;
import glint.text.Heading;
import glint.text.Numbers;
import glint.text.Row;
import glint.text.Spelling;
import glint.text.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A panel that is written as a line for each cell or column, placed by their numbers or by x and y. */
final class PanelList {
    /** A place may be off by this share of the period. */
    private static final double SLACK = 0.25;

    private static final Pattern UNIT_LINE = Pattern.compile("(?i)units?\\s*[:=]\\s*(\\p{L}+).*");

    private final Table table;
    private final Surface surface;
    private final List<String> warnings;

    PanelList(Table table, Surface surface, List<String> warnings) {
        this.table = table;
        this.surface = surface;
        this.warnings = warnings;
    }

    List<GivenValue> places(Optional<Column> column, Optional<Column> row, Optional<Column> x, Optional<Column> y) {
        int[] columns = indices(column, x, true).orElseThrow();
        Optional<int[]> rows =
                indices(row, y.filter(given -> row.isPresent() || table.rows().size() > surface.columns()), false);
        return IntStream.range(0, columns.length)
                .mapToObj(i -> new GivenValue(
                        table.rows().get(i),
                        columns[i],
                        rows.map(all -> all[i]).orElse(GivenValue.WHOLE_COLUMN),
                        GivenValue.LISTED))
                .toList();
    }

    /** By the numbers if there are any, which the places must then bear out. */
    private Optional<int[]> indices(Optional<Column> number, Optional<Column> place, boolean across) {
        String what = across ? "column" : "row";
        int count = across ? surface.columns() : surface.rows();
        if (number.isEmpty()) {
            return place.map(given -> placed(given, across, count, what));
        }
        int[] indices = table.rows().stream()
                .mapToInt(line -> index(line, number.get().index(), what, count))
                .toArray();
        place.filter(given -> table.rows().stream().allMatch(line -> line.isNumber(given.index())))
                .ifPresent(given -> {
                    double[] steps = steps(given, across);
                    double shift = IntStream.range(0, steps.length)
                            .mapToDouble(i -> steps[i] - indices[i])
                            .average()
                            .orElse(0);
                    IntStream.range(0, steps.length)
                            .filter(i -> Math.abs(steps[i] - shift - indices[i]) > SLACK)
                            .findFirst()
                            .ifPresent(i -> warnings.add("In " + table.file().getFileName() + ", "
                                    + Spelling.quoted(given.heading()) + " disagrees with "
                                    + Spelling.quoted(number.get().heading()) + ": line "
                                    + table.rows().get(i).line() + " has "
                                    + table.rows().get(i).cell(given.index()) + ", and " + what + " " + (indices[i] + 1)
                                    + " lies at "
                                    + Numbers.brief(1e3 * (across ? surface.x(indices[i]) : surface.y(indices[i])), 4)
                                    + " mm, as " + what + " 1 is the "
                                    + (across ? "leftmost" : "lowest") + ". The " + what
                                    + " is used. To use the place, remove the " + what
                                    + "'s number, or give it \"-\" in --columns."));
                });
        return Optional.of(indices);
    }

    /** The file's origin may be anywhere: the middle of its cells is that of the design's. */
    private int[] placed(Column place, boolean across, int count, String what) {
        double[] steps = steps(place, across);
        DoubleSummaryStatistics span = Arrays.stream(steps).summaryStatistics();
        IntSummaryStatistics held = IntStream.of(surface.elements())
                .map(cell -> across ? cell % surface.columns() : cell / surface.columns())
                .summaryStatistics();
        boolean whole = Math.abs(span.getMax() - span.getMin() - (count - 1)) < 2 * SLACK;
        double shift = (span.getMin() + span.getMax() - (whole ? count - 1 : held.getMin() + held.getMax())) / 2;
        double period = across ? surface.periodX() : surface.periodY();
        for (double step : steps) {
            double index = step - shift;
            if (Math.abs(index - Math.rint(index)) > SLACK || index < -SLACK || index > count - 1 + SLACK) {
                throw BadInput.in(
                        table.file(),
                        0,
                        Spelling.quoted(place.heading()) + " has "
                                + Arrays.stream(steps)
                                        .map(each -> Math.rint(20 * each))
                                        .distinct()
                                        .count() + " places over "
                                + Numbers.brief((span.getMax() - span.getMin()) * period * 1e3, 4)
                                + " mm, and the design has " + count + " " + what + "s, "
                                + Numbers.brief(period * 1e3, 4) + " mm apart; give the design the file's " + what
                                + "s and period");
            }
        }
        return Arrays.stream(steps)
                .mapToInt(step -> (int) Math.rint(step - shift))
                .toArray();
    }

    /** Each line's place, in periods. With no unit stated, it is in the one that makes the panel as large as the design's. */
    private double[] steps(Column place, boolean across) {
        double[] values = table.rows().stream()
                .mapToDouble(line -> table.value(line, place.index()).number())
                .toArray();
        double period = across ? surface.periodX() : surface.periodY();
        DoubleSummaryStatistics span = Arrays.stream(values).summaryStatistics();
        double fitting = ((across ? surface.columns() : surface.rows()) - 1) * period / (span.getMax() - span.getMin());
        double metres = Stream.concat(
                        Stream.of(place.unit()),
                        table.preamble().stream()
                                .map(line -> UNIT_LINE.matcher(line.text()))
                                .filter(Matcher::matches)
                                .map(found -> found.group(1)))
                .map(Heading::symbol)
                .filter(Units::isLength)
                .mapToDouble(unit -> Units.si(1, unit))
                .findFirst()
                .orElseGet(() -> Stream.of(1e-3, 1.0, 1e-2, 1e-6, period)
                        .min(Comparator.comparingDouble(unit -> Math.abs(Math.log(unit / fitting))))
                        .orElseThrow());
        return Arrays.stream(values).map(value -> value * metres / period).toArray();
    }

    private int index(Row line, int at, String what, int count) {
        double number = table.number(line, at);
        if (number != Math.rint(number) || number < 1 || number > count) {
            throw BadInput.in(
                    table.file(),
                    line.line(),
                    what + " " + Spelling.quoted(line.cell(at)) + " is not on the surface, whose " + what
                            + "s count from 1 to " + count);
        }
        return (int) number - 1;
    }
}

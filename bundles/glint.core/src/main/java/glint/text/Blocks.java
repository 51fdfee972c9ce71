package glint.text;

import glint.api.BadInput;
import glint.text.Table.Line;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts the lines of a file into titles, headers and runs of rows. */
final class Blocks {
    private static final int SAMPLE = 120;
    private static final Pattern HINT = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");

    private final Path file;
    private final List<Line> lines;
    private final Separator separator;
    private final Notation notation;
    /** The columns that hold a number in most lines. Words there tell a header or a title from a row. */
    private final BitSet numeric = new BitSet();

    private record Run(List<Line> above, List<Row> rows) {}

    private record Header(int line, List<String> names) {}

    Blocks(Path file, String text) {
        this.file = file;
        lines = Lines.of(file, text);
        Matcher hint = HINT.matcher(lines.isEmpty() ? "" : lines.get(0).text());
        boolean hinted = hint.matches();
        if (hinted) {
            lines.remove(0);
        }
        List<String> plain = lines.stream()
                .map(Line::text)
                .filter(line -> !Lines.isComment(line))
                .toList();
        int step = plain.size() / SAMPLE + 1;
        List<String> sample = IntStream.range(0, plain.size())
                .filter(i -> i % step == 0)
                .mapToObj(i -> Lines.withoutRemark(plain.get(i)))
                .toList();
        separator = hinted && hint.group(1).charAt(0) != '"'
                ? new Separator(hint.group(1).charAt(0))
                : Separator.of(sample);
        notation = new Notation(separator.mark() == ';');
        findNumericColumns(sample);
    }

    private void findNumericColumns(List<String> sample) {
        Map<Integer, Integer> votes = new HashMap<>();
        for (String line : sample) {
            List<String> cells = separator.split(line);
            if (cells.stream().anyMatch(Notation::isNumber)) {
                for (int i = 0; i < Math.min(cells.size(), Table.MOST_COLUMNS); i++) {
                    votes.merge(
                            i,
                            Notation.isNumber(cells.get(i)) ? 1 : Row.isMissing(cells.get(i)) ? 0 : -1,
                            Integer::sum);
                }
            }
        }
        int most = votes.values().stream().max(Integer::compare).orElse(0);
        votes.forEach((column, count) -> numeric.set(column, count > 0 && 4 * count >= most));
    }

    List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        Header header = new Header(0, List.of());
        for (Run run : runs()) {
            header = header(run, header);
            tables.add(table(run, header));
        }
        if (tables.isEmpty()) {
            throw BadInput.in(file, 0, "holds no rows of numbers; give a table saved as text, such as CSV");
        }
        return tables;
    }

    private List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        Run run = new Run(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            List<String> cells = Lines.isComment(line.text()) ? List.of() : cells(line);
            boolean labels = runs.isEmpty()
                    && run.rows.isEmpty()
                    && i + 1 < lines.size()
                    && isLabels(cells, lines.get(i + 1), run);
            if (!labels && isRow(cells, run, runs.isEmpty())) {
                run.rows.add(new Row(line.number(), cells));
                cells.forEach(notation::see);
            } else if (run.rows.isEmpty()) {
                run.above.add(line);
            } else if (runs.isEmpty() && isNames(cells) && run.rows.size() < 10 && !hasNames(run)) {
                // What looked like rows above the first header are titles, such as "Frequency, 10 GHz".
                run = new Run(new ArrayList<>(lines.subList(0, i + 1)), new ArrayList<>());
            } else {
                runs.add(run);
                run = new Run(new ArrayList<>(List.of(line)), new ArrayList<>());
            }
        }
        if (!run.rows.isEmpty()) {
            runs.add(run);
        }
        return runs;
    }

    private boolean isRow(List<String> cells, Run run, boolean first) {
        long numbers = numeric.stream()
                .filter(i -> i < cells.size() && Notation.isNumber(cells.get(i)))
                .count();
        if (numbers == 0) {
            return false;
        }
        long words = numeric.stream()
                        .filter(i -> i < cells.size() && !Row.isMissing(cells.get(i)))
                        .count()
                - numbers;
        if (words == 0) {
            return true;
        }
        // A mistyped row stays a row, so that it is reported and not dropped.
        boolean inBody = !run.rows.isEmpty() || !first || (run.above.size() < 100 && hasNames(run));
        return inBody && numbers >= words && cells.stream().noneMatch(cell -> cell.contains("=") || cell.endsWith(":"));
    }

    /** The top of a matrix whose corner is empty: numbers that rise or fall throughout, over a row with a label of its own. */
    private boolean isLabels(List<String> cells, Line next, Run run) {
        if (cells.size() < 3
                || !cells.get(0).isEmpty()
                || run.above.size() >= 100
                || hasNames(run)
                || cells(next).get(0).isEmpty()) {
            return false;
        }
        double[] labels = cells.stream()
                .skip(1)
                .mapToDouble(
                        cell -> Notation.alone(cell).map(Table.Value::number).orElse(Double.NaN))
                .toArray();
        return IntStream.range(1, labels.length)
                .allMatch(i -> (labels[i] - labels[i - 1]) * (labels[1] - labels[0]) > 0);
    }

    private boolean hasNames(Run run) {
        return run.above.stream().anyMatch(line -> !Lines.isComment(line.text()) && isNames(cells(line)));
    }

    private boolean isNames(List<String> cells) {
        return cells.stream().noneMatch(Notation::isNumber)
                && numeric.stream()
                        .allMatch(i -> i < cells.size() && !cells.get(i).isEmpty());
    }

    private List<String> cells(Line line) {
        List<String> cells = separator.split(Lines.withoutRemark(line.text()));
        if (cells.size() > Table.MOST_COLUMNS) {
            throw BadInput.in(
                    file, line.number(), "has more than " + Table.MOST_COLUMNS + " columns, which is the limit");
        }
        return cells;
    }

    /** The nearest line above the rows that names their columns, with the units below it; a comment only for want of another. */
    private Header header(Run run, Header previous) {
        List<String> first = run.rows.get(0).cells();
        for (boolean comments : new boolean[] {false, true}) {
            List<String> units = List.of();
            for (int i = run.above.size() - 1; i >= 0; i--) {
                Line line = run.above.get(i);
                if (Lines.isComment(line.text()) != comments) {
                    continue;
                }
                List<String> names = names(line.text(), first.size());
                if (units.isEmpty() && i > 0 && isUnits(names)) {
                    units = names;
                } else if (fits(names, first, comments, previous)) {
                    return new Header(line.number(), withUnits(names, units));
                }
            }
        }
        return previous;
    }

    private List<String> names(String line, int width) {
        List<String> marked = separator.splitHeader(line, width);
        boolean numbering =
                separator.mark() != ' ' && !marked.isEmpty() && marked.get(0).equals("#");
        List<String> names = numbering && marked.size() == width
                ? marked
                : separator.splitHeader(Lines.withoutCommentMark(line), width);
        // A spreadsheet keeps the quotes that follow a comment mark.
        return names.stream().map(name -> name.replaceFirst("^\"(.*)\"$", "$1")).toList();
    }

    private boolean fits(List<String> names, List<String> row, boolean comment, Header previous) {
        long named = filled(names);
        boolean later = !previous.names.isEmpty();
        if (comment) {
            return named == filled(row)
                    && names.stream().noneMatch(Notation::isNumber)
                    && (!later || names.get(0).equals(previous.names.get(0)));
        }
        if (separator.mark() == ' ') {
            return names.size() == row.size() && !names.contains("=");
        }
        return named >= Math.min(2, filled(row));
    }

    private static long filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static boolean isUnits(List<String> cells) {
        return filled(cells) > 0
                && cells.stream()
                        .allMatch(cell -> Row.isMissing(cell)
                                || cell.equals("1")
                                || Heading.isUnit(cell)
                                || cell.matches("[\\[(].*[])]"));
    }

    private static List<String> withUnits(List<String> names, List<String> units) {
        List<String> joined = new ArrayList<>(names);
        for (int i = 0; i < Math.min(names.size(), units.size()); i++) {
            String unit = units.get(i).replaceAll("^[\\[(]|[])]$", "");
            if (!Row.isMissing(unit)
                    && !unit.equals("1")
                    && !Heading.of(names.get(i)).unit().equals(Heading.symbol(unit))) {
                joined.set(i, names.get(i) + " [" + unit + "]");
            }
        }
        return joined;
    }

    private Table table(Run run, Header header) {
        List<String> names = header.names;
        List<Row> rows = run.rows;
        long count = filled(names);
        if (separator.mark() == '\t' && rows.stream().allMatch(row -> filled(row.cells()) == count)) {
            // Tabs typed to line the columns up leave empty cells at random.
            names = names.stream().filter(name -> !name.isEmpty()).toList();
            rows.replaceAll(row -> new Row(
                    row.line(),
                    row.cells().stream().filter(cell -> !cell.isEmpty()).toList()));
        }
        BitSet used = usedColumns(names, rows);
        List<Heading> headings = new ArrayList<>();
        for (int column : used.stream().toArray()) {
            headings.add(Heading.of(column < names.size() ? names.get(column) : ""));
        }
        if (used.cardinality() < used.length()) {
            rows.replaceAll(
                    row -> new Row(row.line(), used.stream().mapToObj(row::cell).toList()));
        }
        List<Line> preamble = run.above.stream()
                .filter(line -> line.number() != header.line)
                .map(this::asProse)
                .toList();
        return new Table(file, preamble, headings, header.line, rows, notation);
    }

    private BitSet usedColumns(List<String> names, List<Row> rows) {
        BitSet used = new BitSet();
        IntStream.range(0, names.size()).filter(i -> !names.get(i).isEmpty()).forEach(used::set);
        int width = used.length();
        for (Row row : rows) {
            for (int i = 0; i < row.size(); i++) {
                if (width > 0 && i >= width && row.isNumber(i)) {
                    String mend = separator.mark() == ','
                            ? "if commas also mark decimals, write points or part the cells with semicolons"
                            : "name every column";
                    throw BadInput.in(
                            file, row.line(), "has " + row.size() + " cells under " + width + " headings; " + mend);
                }
                used.set(i, used.get(i) || !row.cell(i).isEmpty());
            }
        }
        return used;
    }

    /** Without the quotes and empty cells that a spreadsheet adds to a title. */
    private Line asProse(Line line) {
        String text = Lines.withoutCommentMark(line.text());
        if (separator.mark() != ' ') {
            text = separator.split(text).stream()
                    .filter(cell -> !cell.isEmpty())
                    .collect(Collectors.joining(separator.mark() + " "));
        }
        return new Line(line.number(), text.strip());
    }
}

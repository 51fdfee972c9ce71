package glint.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * What parts the cells of a line.
 *
 * @param mark a space stands for any run of spaces and tabs
 */
record Separator(char mark) {
    private static final Pattern UNSEEN = Pattern.compile("[\\u200B-\\u200F\\u2060\\uFEFF]");
    private static final Pattern WIDE_SPACE = Pattern.compile("[\\u00A0\\u2007\\u202F\\u3000]");
    private static final Pattern PORT = Pattern.compile(".*S(?:Z(?:max|min)\\(\\d+\\)|\\d+(?:\\(\\d+\\))?)");

    /** The separator that makes the most numbers of these lines. The earlier one wins a tie. */
    static Separator of(List<String> sample) {
        Separator best = new Separator('\t');
        double most = 0;
        for (char mark : "\t;|,， ".toCharArray()) {
            Separator candidate = new Separator(mark);
            double score = sample.stream().mapToDouble(candidate::score).sum();
            if (score > most * 1.001) {
                best = candidate;
                most = score;
            }
        }
        return best;
    }

    private double score(String line) {
        List<String> cells = split(line);
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        boolean cutElsewhere = !line.contains("\"")
                && filled.stream().anyMatch(cell -> cell.endsWith(",") || cell.contains(";") || cell.contains("\t"));
        if (cells.size() < 2 || filled.isEmpty() || cutElsewhere) {
            return 0;
        }
        // Words part at spaces too, so a lone number among them counts for little.
        double share = filled.stream().filter(Notation::isNumber).count() / (double) filled.size();
        return mark == ' ' && line.contains("\t") ? share * share : share;
    }

    List<String> split(String line) {
        String text = line.chars().allMatch(c -> c <= '~')
                ? line
                : WIDE_SPACE.matcher(UNSEEN.matcher(line).replaceAll("")).replaceAll(" ");
        text = mark == ' ' ? text.replace('\t', ' ').strip() : text;
        List<String> cells = new ArrayList<>();
        for (String piece : text.contains("\"") ? quoted(text) : unquoted(text)) {
            String cell = piece.strip();
            int last = cells.size() - 1;
            if (mark == ' ' && last >= 0 && Notation.isNumber(cells.get(last)) && Heading.isUnit(cell)) {
                cells.set(last, cells.get(last) + " " + cell);
            } else if (mark != ' ' || !cell.isEmpty()) {
                cells.add(cell);
            }
        }
        return cells;
    }

    /** As {@link #split}, but keeps together names that hold the separator: "Frequency / GHz", "dB(S(1,1))". */
    List<String> splitHeader(String line, int width) {
        List<String> cells = split(line);
        if (cells.size() <= width || (mark != ' ' && mark != ',')) {
            return cells;
        }
        List<String> joined = new ArrayList<>();
        for (String cell : cells) {
            int last = joined.size() - 1;
            if (last >= 0 && continues(joined.get(last), cell)) {
                joined.set(last, joined.get(last) + mark + cell);
            } else {
                joined.add(cell);
            }
        }
        if (mark == ' ' && joined.size() != width) {
            List<String> spaced = List.of(line.strip().split("\\s{2,}|\t"));
            return spaced.size() == width ? spaced : joined;
        }
        return joined;
    }

    private boolean continues(String name, String next) {
        if (name.length() > 500) {
            return false;
        }
        int open = name.chars()
                .map(c -> c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0)
                .sum();
        if (open > 0 || mark == ',') {
            return open > 0
                    || (PORT.matcher(name).matches() && next.matches("(?:Zm|\\d).*"))
                    || (name.startsWith("S-parameter") && !name.contains("component"));
        }
        return next.matches("[\\[(/].*|in") || name.endsWith("/") || (next.length() > 1 && Heading.isUnit(next));
    }

    private List<String> unquoted(String text) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(mark); end >= 0; end = text.indexOf(mark, start)) {
            cells.add(text.substring(start, end));
            start = end + 1;
        }
        cells.add(text.substring(start));
        return cells;
    }

    private List<String> quoted(String text) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(mark != ' ')
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.stream().findFirst().map(record -> record.toList()).orElse(List.of());
        } catch (IOException | UncheckedIOException strayQuote) {
            return unquoted(text);
        }
    }
}

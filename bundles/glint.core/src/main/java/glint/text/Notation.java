package glint.text;

import glint.api.BadInput;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How one file writes its numbers. Whether 1,250 is about one or about a thousand follows from the file's other numbers. */
final class Notation {
    private static final int LONGEST = 80;
    private static final Pattern NUMBER = Pattern.compile(
            "'?([+-]?) ?((?:\\d{1,3}(?:[ '’]\\d{3})+(?!\\d)|\\d+)(?:[.,]\\d+)*\\.?|[.,]\\d+)([eEdD][+-]?\\d+)? ?([\\p{L}°%]*)");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}(?:([.,])\\d{3})(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    /** An accountant's minus, (5) or 5-. It is known so as to be refused: brackets may also number a column or a note. */
    private static final Pattern ACCOUNTING = Pattern.compile("\\( ?(\\d[\\d.,]*) ?\\)|(\\d[\\d.,]*) ?-");

    private final boolean semicolons;
    private final Set<Character> decimals = new HashSet<>();
    private final Set<Character> groupings = new HashSet<>();

    /** Spreadsheets part cells with semicolons where the comma is the decimal mark. */
    Notation(boolean semicolons) {
        this.semicolons = semicolons;
    }

    static boolean isNumber(String cell) {
        if (isSimple(cell)) {
            return true;
        }
        String plain = cell.length() > LONGEST ? "" : plain(cell);
        // In a row of units, (1) means none.
        return NUMBER.matcher(plain).matches() || (ACCOUNTING.matcher(plain).matches() && !plain.equals("(1)"));
    }

    static Optional<Table.Value> alone(String text) {
        Notation notation = new Notation(false);
        notation.decimals.add(text.contains(",") ? ',' : '.');
        try {
            return Optional.of(notation.read(text.strip()));
        } catch (BadInput notANumber) {
            return Optional.empty();
        }
    }

    /** Learns from a cell that can be read in one way only. */
    void see(String cell) {
        boolean known = cell.indexOf(',') < 0 && cell.indexOf('.') == cell.lastIndexOf('.') && decimals.contains('.');
        if (known || cell.length() > LONGEST) {
            return;
        }
        Matcher number = NUMBER.matcher(plain(cell));
        if (!number.matches() || isEither(number)) {
            return;
        }
        String digits = number.group(2);
        Matcher grouped = GROUPED.matcher(digits);
        if (marks(digits) == 1) {
            decimals.add(digits.contains(",") ? ',' : '.');
        } else if (grouped.matches()) {
            groupings.add(grouped.group(1).charAt(0));
        }
    }

    Table.Value read(String cell) {
        if (isSimple(cell) && !groupings.contains('.') && !decimals.contains(',')) {
            return new Table.Value(Double.parseDouble(cell), "");
        }
        Matcher number = NUMBER.matcher(cell.length() > LONGEST ? "" : plain(cell));
        if (!number.matches()) {
            throw notANumber(cell);
        }
        String digits = number.group(2).replace(" ", "").replace("'", "").replace("’", "");
        if (marks(digits) > 1 || (isEither(number) && groups(digits.contains(",") ? ',' : '.', cell))) {
            Matcher grouped = GROUPED.matcher(digits);
            if (!grouped.matches()) {
                throw notANumber(cell);
            }
            digits = digits.replace(grouped.group(1), "");
        }
        String exponent = number.group(3) == null ? "" : "e" + number.group(3).substring(1);
        double value = Double.parseDouble(number.group(1) + digits.replace(',', '.') + exponent);
        if (Double.isInfinite(value)) {
            throw new BadInput("\"" + cell + "\" is too large; correct it");
        }
        return new Table.Value(value, number.group(4));
    }

    private boolean groups(char mark, String cell) {
        boolean otherIsDecimal = decimals.contains(mark == ',' ? '.' : ',');
        if (decimals.contains(mark) != groupings.contains(mark)) {
            return groupings.contains(mark);
        }
        if (!decimals.contains(mark) && !otherIsDecimal && (mark == '.' || semicolons)) {
            return false;
        }
        String whole = cell.replace(String.valueOf(mark), "");
        String fraction = cell.replaceFirst("[.,](\\d{3})", ".$10");
        throw new BadInput("\"" + cell + "\" is ambiguous, as the " + (mark == ',' ? "comma" : "point")
                + " may mark decimals or thousands; write " + fraction + " or " + whole);
    }

    /** Digits with at most a minus and a point, as most cells are. They are read without a pattern. */
    private static boolean isSimple(String cell) {
        int start = cell.startsWith("-") ? 1 : 0;
        int point = cell.indexOf('.');
        for (int i = start; i < cell.length(); i++) {
            if ((cell.charAt(i) < '0' || cell.charAt(i) > '9') && (i != point || i == start)) {
                return false;
            }
        }
        return cell.length() > start && cell.length() <= LONGEST;
    }

    private static boolean isEither(Matcher number) {
        return number.group(3) == null && EITHER.matcher(number.group(2)).matches();
    }

    private static long marks(String digits) {
        return digits.chars().filter(c -> c == '.' || c == ',').count();
    }

    private static BadInput notANumber(String cell) {
        String shown = cell.length() > LONGEST ? cell.substring(0, LONGEST) + "…" : cell;
        Matcher accounting = ACCOUNTING.matcher(plain(shown));
        if (accounting.matches()) {
            return new BadInput("\"" + shown + "\" looks like a negative number in an accounting format; write it as -"
                    + Objects.requireNonNullElse(accounting.group(1), accounting.group(2))
                    + ", or give the cells a plain number format and save again");
        }
        return new BadInput("\"" + shown + "\" is not a number; correct it or remove the row");
    }

    private static String plain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > '~') {
                return Normalizer.normalize(cell.replace('º', '°'), Normalizer.Form.NFKC)
                        .replaceAll("[−–‐‒—]", "-");
            }
        }
        return cell;
    }
}

package glint.text;

import glint.api.BadInput;
import glint.text.Table.Line;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The lines of a table's text that say something, and their kinds. */
final class Lines {
    private static final int LONGEST = 2_000_000;
    private static final int MOST_LINES_IN_A_CELL = 8;
    private static final Pattern RULE = Pattern.compile("[\\s\\p{Z}\\-=_*+:#!%,;|\"─—]*+");
    private static final Pattern COMMENT = Pattern.compile("\\s*+\"?(#++(?![A-Z/0]+[!?]|N/A|NV\\b)|!++|%++|//)");
    private static final Pattern REMARK = Pattern.compile("\\s(?:#(?![A-Z/0]+[!?]|N/A|NV\\b)|!|//)");
    private static final Pattern OPEN_CELL = Pattern.compile("(?:^|[,;\t])\"[^\"]*+$");
    private static final Pattern CLOSED_CELL = Pattern.compile("[^\"]*+\"(?:$|[,;\t])");

    private Lines() {}

    /** Leaves out empty lines and rules, and joins the lines of a quoted cell. */
    static List<Line> of(Path file, String text) {
        if (text.lines().limit(Table.MOST_LINES + 1L).count() > Table.MOST_LINES) {
            throw BadInput.in(
                    file, 0, "has more than " + Table.MOST_LINES + " lines, which is the limit; export fewer points");
        }
        List<Line> lines = new ArrayList<>();
        int open = -1;
        Iterator<String> source = text.lines().iterator();
        for (int number = 1; source.hasNext(); number++) {
            String line = source.next();
            if (line.length() > LONGEST) {
                throw BadInput.in(
                        file, number, "is longer than " + LONGEST + " characters, which is the limit for a line");
            }
            if (open >= 0
                    && lines.size() - open < MOST_LINES_IN_A_CELL
                    && CLOSED_CELL.matcher(line).lookingAt()) {
                List<Line> parts = lines.subList(open, lines.size());
                int first = parts.get(0).number();
                line = parts.stream().map(Line::text).collect(Collectors.joining(" ")) + " " + line;
                parts.clear();
                lines.add(new Line(first, line));
            } else if (RULE.matcher(line).matches()) {
                continue;
            } else {
                lines.add(new Line(number, line));
            }
            if (line.contains("\"")) {
                boolean odd = line.chars().filter(c -> c == '"').count() % 2 == 1;
                open = odd && OPEN_CELL.matcher(line.replace("\"\"", "")).find() ? lines.size() - 1 : -1;
            }
        }
        return lines;
    }

    static boolean isComment(String line) {
        return COMMENT.matcher(line).lookingAt();
    }

    static String withoutCommentMark(String line) {
        Matcher comment = COMMENT.matcher(line);
        return comment.lookingAt() ? line.substring(0, comment.start(1)) + line.substring(comment.end(1)) : line;
    }

    /** A line of numbers without the comment at its end. */
    static String withoutRemark(String line) {
        Matcher remark = REMARK.matcher(line);
        if (!remark.find()) {
            return line;
        }
        String before = line.substring(0, remark.start());
        return before.matches("\\s*+[-+−.\\d][^\"]*+") ? before : line;
    }
}

package glint.launcher;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * On Windows, Java gets its arguments in the system's code page, which loses the Ł of a file's name on a Western machine.
 * The environment is in Unicode, so {@code glint.cmd} passes the command line there too.
 */
final class WindowsArguments {
    private WindowsArguments() {}

    /** Those of the environment, if there are any; or else Java's own. */
    static String[] or(String[] arguments) {
        String line = File.separatorChar == '\\' ? System.getenv("GLINT_ARGUMENTS") : null;
        return line == null ? arguments : split(line).toArray(String[]::new);
    }

    /** By the rules of Microsoft's C runtime, with the patterns outside quotes expanded, as Java's launcher does. */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        Matcher word = Pattern.compile("(?:\\\\\\\\|\\\\\"|[^\\s\"]|\"(?:\\\\\\\\|\\\\\"|[^\"])*+\"?)++")
                .matcher(line);
        while (word.find()) {
            String text = Pattern.compile("(\\\\*+)\"")
                    .matcher(word.group())
                    .replaceAll(quote ->
                            Matcher.quoteReplacement("\\".repeat(quote.group(1).length() / 2)
                                    + "\"".repeat(quote.group(1).length() % 2)));
            List<String> matches =
                    word.group().replaceAll("\"[^\"]*\"", "").matches(".*[*?].*") ? matching(text) : List.of();
            words.addAll(matches.isEmpty() ? List.of(text) : matches);
        }
        return words;
    }

    private static List<String> matching(String pattern) {
        int name = Math.max(pattern.lastIndexOf('\\'), pattern.lastIndexOf('/')) + 1;
        String folder = pattern.substring(0, name);
        Pattern form = Pattern.compile(
                Pattern.quote(pattern.substring(name)).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
                Pattern.CASE_INSENSITIVE);
        String[] names = new File(folder.isEmpty() ? "." : folder).list();
        return Stream.of(names == null ? new String[0] : names)
                .filter(form.asMatchPredicate())
                .sorted()
                .map(file -> folder + file)
                .toList();
    }
}

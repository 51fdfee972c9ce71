package glint.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Finds the word that was meant. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_LISTED = 8;

    private Spelling() {}

    /** The known word that is a slip of the hand away from the typed one, if any is. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        ToIntFunction<String> slips = other -> slips(word, other.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(other -> word.length() < 200 && slips.applyAsInt(other) <= Math.max(1, other.length() / 3))
                .min(Comparator.comparingInt(slips));
    }

    /** The end of a message about an unknown word: {@code did you mean "period"?}, or else the choices. */
    public static String suggest(String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(word -> "did you mean \"" + word + "\"?")
                .orElse(known.isEmpty() ? "leave it out" : "the choices are " + String.join(", ", known));
    }

    /** A user's text in quotes, cut short and on one line. */
    public static String quoted(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return "\"" + start.replaceAll("\\p{Cc}", " ") + "\"";
    }

    /** Choices for a message, with the middle of a long list left out. */
    public static String list(Collection<String> choices) {
        List<String> all = List.copyOf(choices);
        return all.size() <= MOST_LISTED
                ? String.join(", ", all)
                : String.join(", ", all.subList(0, MOST_LISTED - 2)) + " … " + all.get(all.size() - 1);
    }

    private static int slips(String typed, String known) {
        boolean begun =
                Math.min(typed.length(), known.length()) >= 3 && (known.startsWith(typed) || typed.startsWith(known));
        return Math.min(distance(typed, known), begun ? Math.max(1, known.length() / 3) : Integer.MAX_VALUE);
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}

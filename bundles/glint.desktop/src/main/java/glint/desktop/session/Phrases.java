package glint.desktop.session;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Messages name the command line's commands and options. In the window they name its menus and fields. */
public final class Phrases {
    public static final String PLACE = "Find the Best Place";
    public static final String SIZE = "Find the Smallest Panel";
    public static final String LAMINATES = "Rank the Laminates";
    public static final String CHARACTERISE = "Characterise the Cell";
    public static final String VERIFY = "Verify in Full-Wave";
    public static final String REFINE = "Refine in Full-Wave";

    private static final Map<String, String> MENUS = Map.of(
            "place", "Run › " + PLACE,
            "size", "Run › " + SIZE,
            "laminates", "Run › " + LAMINATES,
            "characterise", "Run › " + CHARACTERISE,
            "verify", "Run › " + VERIFY,
            "refine", "Run › " + REFINE,
            "design", "Run › Run in Full",
            "new", "File › New",
            "plugins", "View › Plug-ins");

    private static final Pattern COMMAND =
            Pattern.compile("(?:run )?([\"`]?)glint (" + String.join("|", MENUS.keySet()) + ")\\1");
    private static final Pattern IN_BOTH =
            Pattern.compile("--[a-z-]+ (?:\"[^\"]*\" |\\S+ )?\\(in a design file, ([^)]*)\\)");

    private Phrases() {}

    public static String forWindow(String message) {
        String text = COMMAND.matcher(message)
                .replaceAll(found -> Matcher.quoteReplacement(
                        (found.group().startsWith("run") ? "use " : "") + MENUS.get(found.group(2))));
        return IN_BOTH.matcher(text)
                .replaceAll("$1")
                .replace("load its jar with --plugins DIR", "put its jar in Glint's plugins folder")
                .replace(", or use --scheduler slurm", "")
                .replace(" or name it with --solver", "")
                .replaceAll("(?<=\\s)--(?=[a-z])", "");
    }
}

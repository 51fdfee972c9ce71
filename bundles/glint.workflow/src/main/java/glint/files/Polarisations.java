package glint.files;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Settings;
import glint.model.Goal;
import glint.model.Polarisation;
import glint.text.Quantities;
import glint.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** The key {@code polarisation}, read and written. */
final class Polarisations {
    private static final String KEY = "polarisation";
    private static final int MOST = 4;
    private static final Setting ANGLE =
            Setting.of(KEY, Setting.Kind.DEGREES, "").within(-180, 180);

    private Polarisations() {}

    static List<Polarisation> read(Settings keys, Goal goal) {
        Object typed = Objects.requireNonNull(keys.values().get(KEY));
        List<Polarisation> all = (typed instanceof List<?> list ? list.stream() : Stream.of(typed))
                .flatMap(word -> named(word.toString(), goal).stream())
                .distinct()
                .toList();
        if (all.isEmpty() || all.size() > MOST) {
            throw BadInput.at(
                    KEY,
                    "polarisation names " + all.size() + "; give from 1 to " + MOST + ", as in \"both\" or [45, -45]");
        }
        return all;
    }

    private static List<Polarisation> named(String typed, Goal goal) {
        String word = Quantities.plain(typed).toLowerCase(Locale.ROOT);
        try {
            return switch (word) {
                case "x" -> List.of(Polarisation.X);
                case "y" -> List.of(Polarisation.Y);
                case "both" -> List.of(Polarisation.X, Polarisation.Y);
                case "vertical", "horizontal" ->
                    List.of(goal.polarisation(word)
                            .orElseThrow(() -> new BadInput(
                                    "only a site knows which way is " + word + "; on an upright panel write \""
                                            + (word.equals("vertical") ? "y" : "x") + "\"")));
                default -> List.of(angle(word));
            };
        } catch (BadInput e) {
            throw BadInput.at(KEY, e.reason());
        }
    }

    private static Polarisation angle(String word) {
        if (word.isEmpty() || Character.isLetter(word.charAt(0))) {
            throw new BadInput("unknown polarisation " + Spelling.quoted(word)
                    + "; write x, y, both or degrees from x toward y, or for a site vertical or horizontal");
        }
        if (word.contains(",")) {
            throw new BadInput("polarisation " + Spelling.quoted(word)
                    + " is ambiguous; write decimals with a point, and two angles as [45, -45]");
        }
        double degrees = ((Number) Literals.parse(ANGLE, KEY, word)).doubleValue();
        return Polarisation.of(Quantities.exact(degrees), Math.toRadians(degrees));
    }

    /** A word, a number, or a list of them. */
    static Object written(List<Polarisation> all) {
        if (all.equals(List.of(Polarisation.X, Polarisation.Y))) {
            return "both";
        }
        List<Object> words = all.stream()
                .map(Polarisation::name)
                .<Object>map(name -> Character.isLetter(name.charAt(0)) ? name : (Object) Double.valueOf(name))
                .toList();
        return words.size() == 1 ? words.get(0) : words;
    }
}

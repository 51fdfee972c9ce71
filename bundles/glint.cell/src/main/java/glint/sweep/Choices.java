package glint.sweep;

import glint.api.BadInput;
import glint.text.Heading;
import glint.text.Quantities;
import glint.text.Spelling;
import glint.text.Table;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options that a user has given, as typed. */
public record Choices(Map<Option, String> given) {
    public static final Choices NONE = new Choices(Map.of());

    private static final Pattern NEXT_FIX =
            Pattern.compile(";|,(?=\\s*[^\\d\\s][^=,;]*=)|(?<=[^\\s=])\\s+(?=[^\\s=]+=)");

    public Choices {
        given = Map.copyOf(given);
    }

    /** A copy with one more answer. Those to {@link Option#FIX} add up. */
    public Choices with(Option option, String value) {
        Map<Option, String> more = new HashMap<>(given);
        more.merge(option, value.strip(), (old, next) -> option == Option.FIX ? old + "; " + next : next);
        return new Choices(more);
    }

    public Optional<String> get(Option option) {
        return Optional.ofNullable(given.get(option)).filter(value -> !value.isEmpty());
    }

    /** In hertz. */
    public OptionalDouble frequency() {
        Optional<String> text = get(Option.FREQUENCY);
        if (text.isEmpty()) {
            return OptionalDouble.empty();
        }
        double hertz = Table.valueOf(text.get())
                .filter(value -> value.unit().isEmpty() && value.number() >= Units.BARE_HERTZ)
                .map(Table.Value::number)
                .orElseGet(() -> Quantities.frequency("frequency", text.get()));
        if (hertz <= 0) {
            throw BadInput.at(Option.FREQUENCY.key(), "the frequency must be above zero");
        }
        return OptionalDouble.of(hertz);
    }

    Map<String, String> fixes() {
        Map<String, String> fixes = new LinkedHashMap<>();
        for (String fix : NEXT_FIX.splitAsStream(get(Option.FIX).orElse(""))
                .filter(text -> !text.isBlank())
                .toList()) {
            String[] sides = fix.split("=", -1);
            if (sides.length != 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw BadInput.at(
                        Option.FIX.key(),
                        Spelling.quoted(fix.strip()) + " is not NAME=VALUE; write it as "
                                + Option.FIX.given("width=1.5"));
            }
            if (fixes.put(sides[0].strip(), sides[1].strip().replaceAll("^['\"]|['\",]$", "")) != null) {
                throw BadInput.at(
                        Option.FIX.key(), Spelling.quoted(sides[0].strip()) + " is fixed twice; give it one value");
            }
        }
        return fixes;
    }

    /** The value of an option that takes one of a few words, or an empty string. */
    String word(Option option, String... words) {
        String word = get(option)
                .map(text -> Heading.symbol(text).toLowerCase(Locale.ROOT))
                .orElse("");
        if (!word.isEmpty() && !List.of(words).contains(word)) {
            throw BadInput.at(
                    option.key(),
                    option.key() + " is " + String.join(" or ", words) + ", not " + Spelling.quoted(word));
        }
        return word;
    }

    /** Whether the user has called this a parameter, so that it is no result whatever its name. */
    boolean namesParameter(String name) {
        return Stream.concat(get(Option.PARAMETER).stream(), fixes().keySet().stream())
                .anyMatch(name::equalsIgnoreCase);
    }
}

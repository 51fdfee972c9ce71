package glint.sweep;

import glint.api.BadInput;
import glint.columns.ParameterValue;
import glint.columns.Units;
import glint.text.Heading;
import glint.text.Quantities;
import glint.text.Spelling;
import glint.text.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The options that a user has given, as typed. */
public record Choices(Map<Option, String> given) {
    public static final Choices NONE = new Choices(Map.of());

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

    /** The names of the dimensions, as far as they are given. */
    List<String> dimensions() {
        return get(Option.PARAMETER).stream()
                .flatMap(text -> Stream.of(text.split("\\s*,\\s*(?![^(]*\\))")))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The NAME=VALUE pairs of an option. */
    Map<String, String> pairs(Option option, String example) {
        return ParameterValue.typed(get(option).orElse(""), option.key(), option.given(example));
    }

    Map<String, String> fixes() {
        return pairs(Option.FIX, "width=1.5");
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
        return Stream.concat(dimensions().stream(), fixes().keySet().stream()).anyMatch(name::equalsIgnoreCase);
    }
}

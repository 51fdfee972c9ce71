package glint.columns;

import java.text.Normalizer;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The scales on which a phase or a magnitude is written, each with the headings that name it. The first that fits counts. */
@SuppressWarnings("ImmutableEnumChecker") // The conversions hold no state.
public enum Scale {
    /** As in "phase (0 to 2π)", where π tells the range and not the unit. */
    RADIANS(
            Part.PHASE,
            "rad",
            "(?:mod(?:ulo)? ?|(?:0|π) ?(?:to|-|–|,|\\.\\.+) ?\\+?)(?:2 ?\\*?)?π|± ?π",
            value -> value),
    TURNS(
            Part.PHASE,
            "turn",
            "(?:[/\\[(×]|units of )\\(? ?2 ?\\*?π|[\\[(/_ ](?:turns|cycles|waves)\\b",
            value -> 2 * Math.PI * value),
    HALF_TURNS(Part.PHASE, "pi", "(?<![2*]|2 )π", value -> Math.PI * value),
    MILLIRADIANS(Part.PHASE, "mrad", "(?<![a-z])mrad", value -> value / 1000),
    DEGREES(Part.PHASE, "deg", "", Math::toRadians),
    LOSS(Part.MAGNITUDE, "dB of loss", "", value -> Math.pow(10, -Math.abs(value) / 20)),
    /** HFSS's dB10 is 10·log|S|. */
    DB10(Part.MAGNITUDE, "dB10", "", value -> Math.pow(10, value / 10)),
    DB(Part.MAGNITUDE, "dB", "", value -> Math.pow(10, value / 20)),
    SQUARE_METRES(Part.MAGNITUDE, "m2", "(?<![a-z])(?:m|meter|metre) ?\\^?2|(?<![a-z])sqm", Math::sqrt),
    POWER_PERCENT(Part.MAGNITUDE, "power%", "", value -> Math.sqrt(value / 100)),
    POWER(Part.MAGNITUDE, "power", "[\\[(_/] ?[munμ]?w(?:[])/]|$)", Math::sqrt),
    PERCENT(Part.MAGNITUDE, "%", "", value -> value / 100),
    /** HFSS gives a number with no unit a prefix, as in mag(S(1,1)) [m]. */
    MILLI(Part.MAGNITUDE, "milli", "^(?:mag|re|im)\\(.*\\) ?\\[m]", value -> value / 1000),
    LINEAR(Part.MAGNITUDE, "lin", "", value -> value);

    /** Three turns. A cell whose phase stays within so few degrees is of no use, but cannot be ruled out. */
    public static final double MOST_RADIANS = 20;

    private static final Pattern PI = Pattern.compile("(?<![a-z])pi(?![a-z])|(?<=[\\[(])x ?pi|pi(?=rad)");

    private final Part part;
    private final String symbol;
    private final Pattern headings;
    private final DoubleUnaryOperator conversion;

    Scale(Part part, String symbol, String headings, DoubleUnaryOperator conversion) {
        this.part = part;
        this.symbol = symbol;
        this.headings = Pattern.compile(headings.isEmpty() ? "(?!)" : headings);
        this.conversion = conversion;
    }

    /** The scale of this part that has this symbol. */
    public static Optional<Scale> of(Part part, String symbol) {
        return Stream.of(values())
                .filter(scale -> scale.part == part && scale.symbol.equals(symbol))
                .findFirst();
    }

    /** The scale that a heading spells out, where its unit alone would mislead. */
    public static Optional<Scale> spelledIn(String heading, Part part) {
        String text = PI.matcher(
                        Normalizer.normalize(heading, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll("π");
        return Stream.of(values())
                .filter(scale ->
                        scale.part == part && scale.headings.matcher(text).find())
                .findFirst();
    }

    /** Whether phases of this size can only be degrees. */
    public static boolean beyondRadians(DoubleSummaryStatistics phases) {
        return Math.max(-phases.getMin(), phases.getMax()) > MOST_RADIANS;
    }

    public String symbol() {
        return symbol;
    }

    /** A value in radians, or as an amplitude. */
    public double si(double value) {
        return conversion.applyAsDouble(value);
    }
}

package glint.site.map;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a map says of a feature, in OpenStreetMap's keys or those that GIS tools make of them. Keys are in lower case. */
record Tags(Map<String, String> values) {
    private static final Set<String> NO = Set.of("no", "false", "0");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final double STOREY = 3;
    private static final double TALLEST = 1000;
    private static final List<String> HEIGHTS = List.of("height", "building:height", "building_height", "est_height");
    private static final List<String> STOREYS =
            List.of("building:levels", "building_levels", "levels", "num_floors", "floors", "storeys");
    private static final List<String> GROUND = List.of(
            "landuse",
            "highway",
            "leisure",
            "natural",
            "boundary",
            "waterway",
            "place",
            "amenity",
            "railway",
            "barrier");
    private static final String NUMBER = "(\\d{1,9}(?:[.,]\\d{1,20})?)";
    private static final Pattern FEET =
            Pattern.compile(NUMBER + " ?(?:['′’]|ft\\.?|feet|foot)(?:[ -]?" + NUMBER + " ?(?:[\"″”]|''|in|inches)?)?");
    private static final Pattern METRES = Pattern.compile(NUMBER + " ?(?:m\\.?|м|met(?:er|re|ro)s?)?");
    private static final Pattern COUNT = Pattern.compile(NUMBER + " ?(?:\\+|floors?|levels?|stor(?:e?ys?|ies))?");

    boolean isBuilding() {
        return says("building");
    }

    /** A part matters only if it has a height of its own. */
    boolean isPart() {
        return !isBuilding() && says("building:part") && !Double.isNaN(height());
    }

    /** Whether it is said to be something other than a building. */
    boolean isGround() {
        return values.containsKey("building")
                || says("building:part")
                || GROUND.stream().anyMatch(values::containsKey);
    }

    private boolean says(String key) {
        return !NO.contains(values.getOrDefault(key, "no").toLowerCase(Locale.ROOT));
    }

    /** In metres, or NaN. A height goes before a count of storeys. */
    double height() {
        if (values.getOrDefault("location", "").equals("underground")) {
            return 0;
        }
        double roof = values.containsKey("roof:levels") ? greatest(values.get("roof:levels"), Tags::count) : 0;
        return DoubleStream.concat(
                        stated(HEIGHTS).mapToDouble(text -> greatest(text, Tags::metres)),
                        stated(STOREYS)
                                .mapToDouble(text -> STOREY * (greatest(text, Tags::count) + (roof > 0 ? roof : 0))))
                .filter(height -> height > 0 && height <= TALLEST)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** A height or a count of storeys that makes no sense. Data sets write 0 or −1 for none. */
    Optional<String> unreadHeight() {
        return Stream.concat(
                        stated(HEIGHTS).filter(text -> !(greatest(text, Tags::metres) <= TALLEST)),
                        stated(STOREYS).filter(text -> Double.isNaN(height())))
                .filter(text -> !text.matches("(0|-1)(\\.0*)?"))
                .findFirst();
    }

    /** Its id with its name, or else what stands in for them. */
    String name(String otherwise) {
        String id = Stream.of("@id", "full_id", "osm_id", "osm_way_id", "id")
                .map(values::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        String name = values.getOrDefault("name", "");
        String whole =
                id.isEmpty() ? (name.isEmpty() ? otherwise : name) : name.isEmpty() ? id : id + " (" + name + ")";
        return CONTROL.matcher(whole).replaceAll(" ");
    }

    private Stream<String> stated(List<String> keys) {
        return keys.stream().map(values::get).filter(Objects::nonNull);
    }

    /** Of "10;12" or "10-12" the greater, as it casts the longer shadow. */
    private static double greatest(String text, ToDoubleFunction<String> one) {
        String plain = text.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\u00A0\\u202F]+", " ")
                .strip()
                .replaceFirst("^(~|≈|ca\\.?|approx\\.?|about) ?", "");
        return Stream.of(plain.split(";|, |(?<=\\d) ?(-|–|to) ?(?=\\d)", -1))
                .mapToDouble(part -> one.applyAsDouble(part.strip()))
                .max()
                .orElse(Double.NaN);
    }

    private static double metres(String text) {
        Matcher feet = FEET.matcher(text);
        if (feet.matches()) {
            return 0.3048 * number(feet.group(1)) + (feet.group(2) == null ? 0 : 0.0254 * number(feet.group(2)));
        }
        Matcher metres = METRES.matcher(text);
        return metres.matches() ? number(metres.group(1)) : Double.NaN;
    }

    private static double count(String text) {
        Matcher count = COUNT.matcher(text);
        return count.matches() ? number(count.group(1)) : Double.NaN;
    }

    private static double number(String digits) {
        return Double.parseDouble(digits.replace(',', '.'));
    }
}

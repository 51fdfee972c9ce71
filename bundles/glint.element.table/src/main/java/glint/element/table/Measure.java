package glint.element.table;

import glint.api.BadInput;
import glint.cell.CellShape;
import glint.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the table's dimension measures of the shape. */
enum Measure {
    AUTO,
    LENGTH,
    HALF_LENGTH,
    DIAMETER,
    RADIUS,
    INNER_DIAMETER,
    INNER_RADIUS,
    /** Between the copper of neighbours along x. */
    GAP;

    static final String KEY = "measure";

    private static final Pattern SPELLED_RADIUS = Pattern.compile("radius|rayon|raggio|\\braio|радиус|半径");
    private static final Pattern LIKE_RADIUS = Pattern.compile("\\b(?:r[a-z]?|rad|radio|rin|rout|rext|rint)\\b");
    private static final Pattern LIKE_INNER =
            Pattern.compile("\\b(?:[rd]?(?:i|in|int)|inn\\w*|interi\\w*|mean|mid|avg)\\b");
    private static final Pattern LIKE_PART = Pattern.compile("\\b(?:g|gap|spacing|half\\w*|semi\\w*|halb\\w*|arm)\\b");

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * This, or for {@link #AUTO} the whole size, unless the parameter's name says otherwise.
     *
     * @throws BadInput if it does not suit the shape, or the name casts doubt on it
     */
    Measure settle(CellShape cellShape, String parameter) {
        List<Measure> suited = suited(cellShape);
        String offer = suited.stream().map(Measure::word).collect(Collectors.joining(", "));
        if (this != AUTO) {
            if (!suited.contains(this)) {
                throw BadInput.at(KEY, "a " + cellShape.word() + " has no " + word() + "; the choices are " + offer);
            }
            return this;
        }
        String name =
                parameter.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|\\P{L}+", " ").toLowerCase(Locale.ROOT);
        boolean partial = LIKE_PART.matcher(name).find()
                || (cellShape == CellShape.RING && LIKE_INNER.matcher(name).find());
        if (!partial && cellShape.isRound() && SPELLED_RADIUS.matcher(name).find()) {
            return RADIUS;
        }
        if (suited.size() > 1
                && (partial
                        || SPELLED_RADIUS.matcher(name).find()
                        || LIKE_RADIUS.matcher(name).find())) {
            throw BadInput.at(
                    "shape",
                    "by its name, the table's " + Spelling.quoted(parameter) + " may not be the " + cellShape.word()
                            + "'s whole " + suited.get(0).word() + "; say what it is with \"measure:\" and one of "
                            + offer);
        }
        return suited.get(0);
    }

    /** The whole length or the outer diameter. */
    double size(double dimension, double width, double period) {
        return switch (this) {
            case AUTO, LENGTH, DIAMETER -> dimension;
            case HALF_LENGTH, RADIUS -> 2 * dimension;
            case INNER_DIAMETER -> dimension + 2 * width;
            case INNER_RADIUS -> 2 * (dimension + width);
            case GAP -> period - dimension;
        };
    }

    private static List<Measure> suited(CellShape cellShape) {
        return switch (cellShape) {
            case CIRCLE -> List.of(DIAMETER, RADIUS, GAP);
            case RING -> List.of(DIAMETER, RADIUS, INNER_DIAMETER, INNER_RADIUS, GAP);
            case STUB_PATCH, NONE -> List.of(LENGTH);
            default -> List.of(LENGTH, HALF_LENGTH, GAP);
        };
    }
}

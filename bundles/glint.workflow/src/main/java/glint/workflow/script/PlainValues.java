package glint.workflow.script;

import glint.api.BadInput;
import glint.files.Json;
import glint.model.Design;
import glint.model.Surface;
import glint.text.Numbers;
import java.io.File;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A script's maps and arrays as the texts that Glint's readers check. */
final class PlainValues {
    private static final int DEEPEST = 20;

    private PlainValues() {}

    static boolean isPath(Object design) {
        return design instanceof Path
                || design instanceof File
                || (design instanceof String text
                        && !text.contains("\n")
                        && !text.strip().startsWith("{"));
    }

    /** JSON is YAML too. */
    static String text(Object design) {
        if (design instanceof Map<?, ?>) {
            return Json.text(plain(design, 0));
        }
        if (design instanceof String text) {
            return text;
        }
        throw new BadInput("a design is a map, a text or the path of a file");
    }

    private static Object plain(@Nullable Object value, int depth) {
        if (value == null || depth > DEEPEST) {
            throw new BadInput("the design has " + (value == null ? "a null" : "a map or a list within itself")
                    + "; leave that key out");
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> copy = new LinkedHashMap<>();
            map.forEach((key, inner) -> copy.put(String.valueOf(key), plain(inner, depth + 1)));
            return copy;
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(item -> plain(item, depth + 1)).toList();
        }
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> plain(Array.get(value, i), depth + 1))
                    .toList();
        }
        // MATLAB has only doubles, also for counts.
        return value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e15
                ? String.valueOf(number.longValue())
                : value.toString();
    }

    /** In the form of elements.csv. */
    static String table(Surface surface, Map<?, ?> columns) {
        List<String> headings = new ArrayList<>(List.of("row", "column"));
        List<double[][]> matrices = new ArrayList<>();
        columns.forEach((heading, values) -> {
            double[][] rows = values instanceof double[] row
                    ? new double[][] {row}
                    : values instanceof double[][] all ? all : new double[0][];
            if (!String.valueOf(heading).matches("\\w+")
                    || (rows.length != 1 && rows.length != surface.rows())
                    || List.of(rows).stream().anyMatch(row -> row.length != surface.columns())) {
                throw new BadInput("the elements' " + heading + " must be a heading of elements.csv with "
                        + surface.rows() + " rows of " + surface.columns() + " numbers, or with one such row");
            }
            headings.add(String.valueOf(heading));
            matrices.add(rows);
        });
        StringBuilder table = new StringBuilder(String.join(",", headings));
        for (int cell : surface.elements()) {
            int row = cell / surface.columns();
            int column = cell % surface.columns();
            table.append('\n').append(row + 1).append(',').append(column + 1);
            matrices.forEach(rows -> table.append(',').append(rows[row % rows.length][column]));
        }
        return table.append('\n').toString();
    }

    /** An element is only prepared for its design's band. */
    static double hertz(Design design, double gigahertz) {
        double inside = design.band().clamp(gigahertz * 1e9);
        if (!(Math.abs(inside - gigahertz * 1e9) <= 1e-9 * inside)) {
            throw new BadInput(gigahertz + " GHz is outside the design, which holds from "
                    + Numbers.brief(design.band().from() / 1e9, 6) + " to "
                    + Numbers.brief(design.band().to() / 1e9, 6) + " GHz; give it a \"band\"");
        }
        return inside;
    }
}

package glint.fullwave.row;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import glint.api.BadInput;
import glint.text.Numbers;
import glint.text.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** An object in a JSON file that Glint wrote. Whatever is missing from it or of the wrong kind is bad input. */
final class JsonObject {
    /** The version of the files that this reads. */
    public static final int FORMAT = 1;

    private static final long LARGEST = 16L << 20;
    private static final int DEEPEST = 8;

    private final Path file;
    private final String kind;
    private final Map<?, ?> values;

    private JsonObject(Path file, String kind, Map<?, ?> values) {
        this.file = file;
        this.kind = kind;
        this.values = values;
    }

    /** Reads a file whose key {@code kind} must have this value. */
    public static JsonObject read(Path file, String kind) {

        Object top;
        try (JsonParser json = new JsonFactory().createParser(TextFile.read(file, LARGEST))) {
            json.nextToken();
            top = value(json, 0);
        } catch (IOException e) {
            int line = e instanceof JsonProcessingException fault && fault.getLocation() != null
                    ? fault.getLocation().getLineNr()
                    : 0;
            throw BadInput.in(
                    file,
                    Math.max(0, line),
                    "this is not a whole " + kind + " file, which is JSON; use one that Glint wrote");
        }
        if (!(top instanceof Map<?, ?> map) || !kind.equals(map.get("kind"))) {
            throw BadInput.in(file, 0, "this is not a " + kind + " file; use one that Glint wrote");
        }
        JsonObject document = new JsonObject(file, kind, map);
        if (document.number("format") != FORMAT) {
            throw BadInput.in(file, 0, "this " + kind + " file is in the format of a later Glint; update Glint");
        }
        return document;
    }

    /** The first keys of a new file. */
    public static Map<String, Object> begin(String kind) {
        Map<String, Object> top = new LinkedHashMap<>();
        top.put("format", FORMAT);
        top.put("kind", kind);
        return top;
    }

    /** Numbers as a file holds them: multiplied by a scale, and with so many decimals. */
    public static List<Double> list(double[] values, double scale, int decimals) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.parseDouble(Numbers.fixed(value * scale, decimals)))
                .toList();
    }

    /** Complex numbers as a file holds them: the real and the imaginary part of each in turn. */
    public static List<Double> list(Complex[] values) {
        return list(
                Arrays.stream(values)
                        .flatMapToDouble(z -> DoubleStream.of(z.getReal(), z.getImaginary()))
                        .toArray(),
                1,
                6);
    }

    private static Object value(JsonParser json, int depth) throws IOException {
        JsonToken token = json.currentToken();
        if (token == null || depth > DEEPEST) {
            throw new IOException();
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> map = new HashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                json.nextToken();
                map.put(key, value(json, depth + 1));
            }
            return map;
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> list = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                list.add(value(json, depth + 1));
            }
            return list;
        }
        return token.isNumeric() ? (Object) json.getDoubleValue() : json.getText();
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public double number(String key) {
        return finite(key, values.get(key));
    }

    public String text(String key) {
        return as(key, values.get(key), String.class);
    }

    public double[] numbers(String key) {
        return items(key).stream().mapToDouble(item -> finite(key, item)).toArray();
    }

    public Complex[] complexes(String key) {
        double[] parts = numbers(key);
        require(key, parts.length % 2 == 0);
        return IntStream.range(0, parts.length / 2)
                .mapToObj(i -> new Complex(parts[2 * i], parts[2 * i + 1]))
                .toArray(Complex[]::new);
    }

    public JsonObject object(String key) {
        return new JsonObject(file, kind, as(key, values.get(key), Map.class));
    }

    public List<JsonObject> objects(String key) {
        return items(key).stream()
                .map(item -> new JsonObject(file, kind, as(key, item, Map.class)))
                .toList();
    }

    /** Refuses the file unless this holds of a key. */
    public void require(String key, boolean holds) {
        if (!holds) {
            throw BadInput.in(
                    file,
                    0,
                    "\"" + key + "\" is missing or damaged in this " + kind + " file; use one that Glint wrote");
        }
    }

    private List<?> items(String key) {
        List<?> items = as(key, values.get(key), List.class);
        require(key, !items.isEmpty());
        return items;
    }

    private double finite(String key, @Nullable Object value) {
        double number = as(key, value, Double.class);
        require(key, Math.abs(number) < 1e6);
        return number;
    }

    private <T> T as(String key, @Nullable Object value, Class<T> type) {
        require(key, type.isInstance(value));
        return type.cast(Objects.requireNonNull(value));
    }
}

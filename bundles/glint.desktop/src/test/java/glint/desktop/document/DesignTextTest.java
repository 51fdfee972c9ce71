package glint.desktop.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class DesignTextTest {
    private static final String FLOW = """
            # Corridor 📡 B
            frequency:   10 GHz   # X band
            surface: {columns: 20, rows: 20, period: 10 mm}
            element: {type: acme, secret: [1, {a: b}]}  # not installed
            mask:
              regions:
                # the beam
                - {azimuth: [25, 55], level: -7, ripple: 1}
                - {azimuth: [-90, 5], max: -20}   # sidelobes

            # the end
            """;
    private static final String BLOCK = """
            name: >
              two
              lines
            source:
            mask:
              regions:
              - azimuth: &span
                - 25
                - 55
                level: -7   # the level
                ripple: 1
              -   # a dash - and a comment
                azimuth: *span
                max: "-20"
            surface: {
              columns: 20,  # wide, really
              rows: 20,
              period: 1 cm
              }""";

    @Test
    void aChangeTouchesOnlyItsOwnValue() {
        DesignText text = new DesignText(FLOW).with("frequency", "28 GHz").with("mask.regions.1.azimuth.1", "7.5");
        assertEquals(FLOW.replace("10 GHz", "28 GHz").replace("-90, 5]", "-90, 7.5]"), text.text());
    }

    @Test
    void aNewRegionTakesTheIndentOfTheLastAndLeavesItItsComment() {
        assertEquals(
                FLOW.replace("# sidelobes\n", "# sidelobes\n    - {max: -9}\n"),
                new DesignText(FLOW).with("mask.regions.2", "{max: -9}").text());
    }

    @Test
    void aKeyThatIsAddedAndTakenOutLeavesNoTrace() {
        for (String key :
                List.of("source.distance", "surface.outline", "mask.unit", "mask.regions.0.weight", "a.b.c")) {
            assertEquals(FLOW, new DesignText(FLOW).with(key, "1").without(key).text(), key);
        }
    }

    @Test
    void aChangeThroughAnAliasLeavesTheOriginalAlone() {
        DesignText text = new DesignText(BLOCK).with("mask.regions.1.azimuth.0", "30");
        assertEquals("[25, 55]", text.get("mask.regions.0.azimuth"));
        assertEquals("[30, 55]", text.get("mask.regions.1.azimuth"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: b",
                "x #1",
                "-",
                "- x",
                "1,5 mm",
                "\"q\" \\",
                "[",
                "*a",
                "null",
                " ",
                "é 📡",
                "a\nb",
                "C:\\t.csv"
            })
    void whateverIsTypedStaysOneValue(String typed) {
        for (String key : List.of("frequency", "surface.period")) {
            DesignText text = new DesignText(FLOW).with(key, DesignText.scalar(typed));
            assertEquals(typed, at(load(text.text()), key));
        }
    }

    @Test
    void textThatIsNotYamlIsLeftAsItIs() {
        DesignText broken = new DesignText("surface: {columns: 20");
        assertFalse(broken.isReadable());
        assertEquals(broken.text(), broken.with("name", "x").without("surface").text());
    }

    @Test
    void anyRunOfEditsReadsBackAsTheSameEditsOnPlainMaps() {
        Random random = new Random(7);
        for (int trial = 0; trial < 300; trial++) {
            DesignText text = new DesignText(trial % 2 == 0 ? FLOW : BLOCK.replace("*span", "[1, 2]"));
            Object expected = load(text.text());
            for (int step = 0; step < 8; step++) {
                List<String> keys = allKeys(text, "");
                String key = keys.get(random.nextInt(keys.size()));
                String before = text.text();
                if (random.nextBoolean() && text.keys(DesignText.parent(key)).size() > 1) {
                    text = text.without(key);
                    change(expected, key, null);
                } else {
                    if (!text.isScalar(key) && random.nextBoolean()) {
                        key += "." + (text.isList(key) ? text.keys(key).size() : "new" + step);
                    }
                    String value = List.of("-3", "[1, 2]", "{k: v}").get(random.nextInt(3));
                    text = text.with(key, value);
                    change(expected, key, load(value));
                }
                assertEquals(expected, load(text.text()), key + " in\n" + before);
            }
        }
    }

    private static List<String> allKeys(DesignText text, String under) {
        List<String> keys = new ArrayList<>();
        for (String name : text.keys(under)) {
            String key = under.isEmpty() ? name : under + "." + name;
            keys.add(key);
            keys.addAll(allKeys(text, key));
        }
        return keys;
    }

    private static Object load(String yaml) {
        return new Load(LoadSettings.builder().build()).loadFromString(yaml);
    }

    private static Object at(Object top, String key) {
        Object value = top;
        for (String step : key.isEmpty() ? new String[0] : key.split("\\.", -1)) {
            value = value instanceof List<?> list ? list.get(Integer.parseInt(step)) : ((Map<?, ?>) value).get(step);
        }
        return value;
    }

    @SuppressWarnings("unchecked")
    private static void change(Object top, String key, Object value) {
        Object owner = at(top, DesignText.parent(key));
        String name = key.substring(key.lastIndexOf('.') + 1);
        if (owner instanceof List<?> list) {
            int index = Integer.parseInt(name);
            if (index < list.size()) {
                list.remove(index);
            }
            if (value != null) {
                ((List<Object>) list).add(index, value);
            }
        } else if (value == null) {
            ((Map<?, ?>) owner).remove(name);
        } else {
            ((Map<String, Object>) owner).put(name, value);
        }
    }
}

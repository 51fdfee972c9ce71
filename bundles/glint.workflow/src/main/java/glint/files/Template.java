package glint.files;

import glint.api.BadInput;
import glint.api.Plugin;
import glint.api.Setting;
import glint.api.Settings;
import glint.api.element.ElementModel;
import glint.api.element.UnitCell;
import glint.model.Catalogue;
import glint.model.Choice;
import glint.model.Design;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A commented design file to start from. Its comments are the help lines of the declarations. */
public final class Template {
    private static final int COMMENT_AT = 36;
    private static final String TOLERANCE = "tolerance";

    /** The last is the first choice. */
    private static final List<String> USUAL_ELEMENTS = List.of(Choice.ELEMENT.type(), "patch");

    private static final UnitCell STARTER_CELL = new UnitCell(10e9, 10e9, 10e9, 10e-3, 10e-3);

    /** A beam that a 20 × 20 panel can make, with room for an element's loss. */
    private static final Map<String, String> STARTER = Map.of(
            "format",
            String.valueOf(Design.FORMAT),
            "frequency",
            "10 GHz",
            "surface.columns",
            "20",
            "surface.rows",
            "20",
            "surface.period",
            "10 mm",
            "source.azimuth",
            "0",
            "source.elevation",
            "0",
            "element-factor",
            "cos",
            "mask.unit",
            "dB",
            "mask.regions",
            "\n    - {azimuth: [25, 55], level: -8, ripple: 2}\n    - {azimuth: [-90, 5], max: -18}");

    private static final Map<String, String> EXAMPLES = Map.of(
            "name",
            "Corridor B",
            "band",
            "[9.5 GHz, 10.5 GHz]",
            "source.distance",
            "12 m",
            "surface.omit",
            "[{columns: [10, 11], rows: [1, 2]}]");

    private final StringBuilder text = new StringBuilder();

    private Template() {}

    public static String text(Catalogue catalogue, ElementModel element) {
        Template file = new Template();
        file.text.append(
                "# A design for Glint. Run it with: glint design FILE\n# Take the # from a key to use it.\n\n");
        file.keys(Declaration.KEYS, "", "", STARTER);
        file.text.append("\n# Each entry of mask.regions takes these keys:\n");
        Declaration.REGION.forEach(key -> file.line("#   " + key.name(), key.help()));
        file.choice("element", element);
        // The most exact engine that the element allows.
        catalogue.engines().stream()
                .filter(engine -> hasCopper(element)
                        ? engine.solvesCopper()
                        : engine.name().equals(Choice.ENGINE.type()))
                .limit(1)
                .forEach(engine -> file.choice("engine", engine));
        boolean tolerant = hasCopper(element)
                && catalogue.parts().stream().anyMatch(part -> part.name().equals(TOLERANCE));
        if (tolerant) {
            file.text.append(
                    "\n# The errors of an ordinary board, as RMS. The search allows for them, and the result gives the yield.\n"
                            + TOLERANCE + ":\n");
            file.line("  over-etch: 0.0125 mm", "half of ±0.025 mm in size");
            file.line("  permittivity: 0.007", "half of ±1.4 %, as for RO4003C; \"glint laminates\" tries others");
        }
        catalogue.optimizers().stream()
                .filter(optimizer -> optimizer.name().equals(Choice.OPTIMIZER.type()))
                .forEach(optimizer -> file.choice("optimizer", optimizer));
        file.text.append("\n# Further top-level keys. \"glint plugins\" lists their settings.\n");
        catalogue.parts().stream()
                .filter(part -> !(tolerant && part.name().equals(TOLERANCE)))
                .forEach(part -> file.line("# " + part.name(), part.description()));
        return file.text.toString();
    }

    /** The element that a new design starts with: one that can be ordered, if it is installed. */
    public static Optional<ElementModel> usualElement(Catalogue catalogue) {
        return catalogue.elements().stream()
                .max(Comparator.comparingInt(model -> USUAL_ELEMENTS.indexOf(model.name())));
    }

    /** Whether it draws a board with its defaults. One that needs the user's own table does not. */
    private static boolean hasCopper(ElementModel element) {
        try {
            return element.create(Settings.of(element.settings(), Map.of()), STARTER_CELL)
                    .stackUp()
                    .isPresent();
        } catch (BadInput needsSettings) {
            return false;
        }
    }

    private void choice(String key, Plugin plugin) {
        text.append('\n').append(key).append(":\n");
        line("  type: " + plugin.name(), plugin.description());
        keys(plugin.settings(), "", "  ", Map.of());
    }

    private void keys(List<Setting> declared, String prefix, String indent, Map<String, String> given) {
        for (String key : Declaration.heads(declared, prefix)) {
            Optional<Setting> found = Declaration.find(declared, prefix + key);
            if (found.isEmpty()) {
                text.append(indent).append(key).append(":\n");
                keys(declared, prefix + key + ".", indent + "  ", given);
                continue;
            }
            Setting declaration = found.get();
            String value = given.getOrDefault(
                    declaration.name(),
                    declaration
                            .defaultValue()
                            .map(usual -> Literals.text(declaration, usual))
                            .orElse(EXAMPLES.getOrDefault(declaration.name(), "")));
            boolean used = given.containsKey(declaration.name()) || declaration.required();
            boolean block = value.startsWith("\n");
            line(
                    indent + (used ? "" : "#") + key + ": " + (block ? "" : value),
                    declaration.help()
                            + (value.isEmpty() || !declaration.choices().isEmpty()
                                    ? " (" + Literals.takes(declaration) + ")"
                                    : ""));
            text.append(block ? value.substring(1) + "\n" : "");
        }
    }

    private void line(String start, String comment) {
        text.append(start).append(" ".repeat(Math.max(1, COMMENT_AT - start.length())));
        text.append(start.startsWith("#   ") ? "" : "# ")
                .append(comment.replace('\n', ' '))
                .append('\n');
    }
}

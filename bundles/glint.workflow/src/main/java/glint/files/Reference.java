package glint.files;

import glint.api.Plugin;
import glint.api.Setting;
import glint.model.Catalogue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists declared keys for people: as plain text for a terminal, and as the reference page. */
public final class Reference {
    private Reference() {}

    /** The installed plug-ins with their settings. */
    public static String text(Catalogue catalogue) {
        StringBuilder text = new StringBuilder();
        kinds(catalogue).forEach((title, plugins) -> {
            text.append(text.isEmpty() ? "" : "\n").append(title).append(plugins.isEmpty() ? ": none\n" : "\n");
            for (Plugin plugin : plugins) {
                text.append(String.format(Locale.ROOT, "  %-18s %s\n", plugin.name(), plugin.description()));
                for (Setting declaration : plugin.settings()) {
                    text.append(String.format(
                            Locale.ROOT,
                            "      %-18s %s (%s; %s%s)\n",
                            declaration.name(),
                            declaration.help(),
                            Literals.takes(declaration),
                            declaration.defaultValue().isPresent() ? "default " : "",
                            Literals.fallback(declaration)));
                }
            }
        });
        return text.toString();
    }

    /** Every key of a design file, in Markdown. */
    public static String page(Catalogue catalogue) {
        StringBuilder page = new StringBuilder("""
                # Every key of a design file

                `glint schema --markdown` writes this page from the declarations that check design files. A dot nests a key:
                `surface.rows` is `surface: {rows: 20}`. [The design file](design-file.md) explains the keys with examples.

                ## Glint's own keys
                """);
        table(page, Declaration.KEYS);
        table(page.append("\n### An entry of `mask.regions`\n"), Declaration.REGION);
        table(page.append("\n### An entry of `surface.omit`\n"), Declaration.GAP);
        kinds(catalogue).forEach((title, plugins) -> {
            page.append("\n## ").append(title).append('\n');
            for (Plugin plugin : plugins) {
                page.append("\n### `")
                        .append(plugin.name())
                        .append("`\n\n")
                        .append(plugin.description())
                        .append('\n');
                table(page, plugin.settings());
                for (Setting list : plugin.settings()) {
                    if (Declaration.form(list) == Form.LIST) {
                        table(
                                page.append("\n#### An entry of `" + plugin.name() + "." + list.name() + "`\n"),
                                Declaration.items(list));
                    }
                }
            }
        });
        return page.toString();
    }

    private static Map<String, List<? extends Plugin>> kinds(Catalogue catalogue) {
        Map<String, List<? extends Plugin>> kinds = new LinkedHashMap<>();
        kinds.put("Element models", catalogue.elements());
        kinds.put("Engines", catalogue.engines());
        kinds.put("Optimizers", catalogue.optimizers());
        kinds.put("Exporters", catalogue.exporters());
        kinds.put("Further top-level keys", catalogue.parts());
        return kinds;
    }

    private static void table(StringBuilder page, List<Setting> settings) {
        page.append(settings.isEmpty() ? "" : "\n| key | takes | default | meaning |\n|---|---|---|---|\n");
        for (Setting declaration : settings) {
            page.append(Stream.of(
                            "`" + declaration.name() + "`",
                            Literals.takes(declaration),
                            Literals.fallback(declaration),
                            declaration.help())
                    .map(cell -> cell.replace("|", "\\|"))
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
    }
}

package glint.coupling;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Settings;
import glint.model.Choice;
import glint.model.Design;
import glint.model.DesignPart;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The key {@code coupling}, which chooses the engine of that name and says which fit it takes. */
@Component
public final class CouplingPart implements DesignPart {
    static final String KEY = "coupling";
    private static final String MODEL = "model";
    private static final String FILE = "file";
    private static final List<Setting> SETTINGS = List.of(
            Setting.choice(MODEL, "a coupling that comes with Glint", "stub-patch")
                    .optional(),
            Setting.of(FILE, Setting.Kind.FILES, "the coupling.json that \"glint refine\" wrote")
                    .optional());

    @Override
    public String name() {
        return KEY;
    }

    @Override
    public String description() {
        return "Allows for mutual coupling in a cut, by a model that was fitted to full-wave runs";
    }

    @Override
    public List<Setting> settings() {
        return SETTINGS;
    }

    /** The design, with the coupling that this file holds in place of its engine. */
    public static Design with(Design design, Path file) {
        return design.withEngine(Choice.of(KEY)).withPart(KEY, Settings.of(SETTINGS, Map.of(FILE, List.of(file))));
    }

    /** The coupling that a design names. */
    public static Optional<Coupling> of(Design design) {
        return design.part(KEY).map(part -> {
            if (part.has(MODEL) == part.has(FILE)
                    || (part.has(FILE) && part.files(FILE).size() != 1)) {
                throw new BadInput(
                        "coupling takes a \"model\" or one \"file\"; write {model: stub-patch} or {file: coupling.json}");
            }
            return Coupling.read(
                    part.has(FILE)
                            ? JsonObject.read(part.files(FILE).get(0), Coupling.KIND)
                            : shipped(part.text(MODEL) + ".json"));
        });
    }

    private static JsonObject shipped(String name) {
        try (InputStream in = Objects.requireNonNull(CouplingPart.class.getResourceAsStream(name), name)) {
            return JsonObject.parse(
                    Path.of(name), Coupling.KIND, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

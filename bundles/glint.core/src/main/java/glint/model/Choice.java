package glint.model;

import glint.api.Settings;
import java.util.List;
import java.util.Map;

/** A plug-in by name, with its settings. */
public record Choice(String type, Settings settings) {
    // What a design that names none gets, for ever.
    public static final Choice ELEMENT = of("ideal");
    public static final Choice ENGINE = of("array-factor");
    public static final Choice OPTIMIZER = of("gradient");

    /** With no settings. */
    public static Choice of(String type) {
        return new Choice(type, Settings.of(List.of(), Map.of()));
    }
}

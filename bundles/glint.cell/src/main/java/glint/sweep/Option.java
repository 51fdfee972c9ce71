package glint.sweep;

import java.util.Locale;

/** What a user may have to say about a sweep. Each is an option of {@code glint import} and a key of a table element. */
public enum Option {
    FREQUENCY("the frequency of a table that states none"),
    UNIT("of the swept dimension, where the table states none: mm, um, mil, pF, V, state, none"),
    PARAMETER("the parameter that is the dimension, where several vary; or two, along x and y, such as \"Lx, Ly\""),
    FIX("holds other parameters at values as the file writes them, such as \"pw=1; th=0.5\""),
    CURVE("the result to read, such as S22, where there are several"),
    COLUMNS("headings in place of the table's own, such as \"size_mm, phase_deg, magnitude\""),
    PHASE_UNIT("deg, rad or pi, where neither the table nor its values tell"),
    REPEATS("first or last: which to keep of repeated rows that disagree"),
    CONVENTION("physics for a table that takes time as e^(−iωt), whose phases are then negated; or engineering"),
    MODES("the curves of two polarisations, such as \"TE=S11; TM=S22\" or \"x=S11; y=S22\"; none reads one curve"),
    INCIDENCE("theta, or theta and phi, in degrees, at which a table that does not say so was swept");

    private final String help;

    Option(String help) {
        this.help = help;
    }

    /** Its key under {@code element}; with two dashes before it, the command's option. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String help() {
        return help;
    }

    /** How to give it in both places. */
    String given(String example) {
        boolean plain = example.matches("[\\w.=-]+");
        String word = plain ? example : "\"" + example + "\"";
        return "--" + key() + " " + word + " (in a design file, " + key() + ": " + word + ")";
    }
}

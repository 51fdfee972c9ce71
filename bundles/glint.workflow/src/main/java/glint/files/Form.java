package glint.files;

/** How many values a key takes. A plug-in's keys are all {@link #ONE}; some of Glint's own take more. */
public enum Form {
    /** One value of its kind. */
    ONE,
    /** {@code [from, to]}, or one value for both. */
    SPAN,
    /** {@code [along x, along y]}, or one value for both. */
    ACROSS,
    /** A number, {@code [from, to]}, or a list of {@code [angle, level]}. */
    LEVEL,
    /** A number, or one of {@link Declaration#FACTORS}. */
    FACTOR,
    /** One word or number, or a list of them. */
    WORDS,
    /** A list of groups of the keys that {@link Declaration#items} gives. */
    LIST
}

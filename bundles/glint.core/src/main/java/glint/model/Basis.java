package glint.model;

/**
 * What a prediction rests on.
 *
 * @param model its name for users, such as "array factor"
 */
public record Basis(Kind kind, String model) {
    /** How much of the physics a model holds. */
    public enum Kind {
        /** Each cell reflects as its curve says, with the design's element factor. */
        ARRAY_FACTOR,
        /** The curve, with a fitted coupling that holds the cells' own pattern. */
        FITTED,
        /** The copper and the stack-up, solved. */
        COPPER
    }

    /** Whether cells act on each other. The element factor is then not used. */
    public boolean isCoupled() {
        return kind != Kind.ARRAY_FACTOR;
    }
}

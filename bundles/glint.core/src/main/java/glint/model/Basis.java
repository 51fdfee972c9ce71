package glint.model;

/**
 * What a prediction rests on.
 *
 * @param model its name for users, such as "array factor"
 * @param error how far the field may be from the board's, as an amplitude on the scale of levels; 0 if that is not known
 * @param leftOut what the model does not hold, as the end of a sentence; may be empty
 */
public record Basis(Kind kind, String model, double error, String leftOut) {
    public Basis(Kind kind, String model) {
        this(kind, model, 0, "");
    }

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

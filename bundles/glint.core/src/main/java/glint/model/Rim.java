package glint.model;

/**
 * What surrounds the cells of a panel, in metres.
 *
 * @param width how far the boards, the spacers and the back plate reach past the cells
 * @param plane how far a ground plane does
 */
public record Rim(double width, double plane) {
    public static final Rim NONE = new Rim(0, 0);
}

package glint.api.element;

/**
 * The direction in which the source stands, seen from a cell.
 *
 * @param u its cosine along x
 * @param v its cosine along y
 */
public record Incidence(double u, double v) {
    public static final Incidence NORMAL = new Incidence(0, 0);
}

package glint.moments.row;

/**
 * A row's length and its ends, in metres.
 *
 * @param rim how far the dielectrics and the back plate reach past the outer cells
 * @param overhang how far the copper planes do
 * @param mirrored whether every other row along y is the mirror image, as between the walls of an openEMS row
 */
public record RowShape(int columns, double rim, double overhang, boolean mirrored) {

    /** The row as the layout draws it. */
    public RowShape(int columns, double rim, double overhang) {
        this(columns, rim, overhang, false);
    }
}

/** A row of cells that is finite along x and periodic along y. */
@NullMarked
package glint.moments.row;

import org.jspecify.annotations.NullMarked;

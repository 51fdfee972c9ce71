/** One cell's own impedance, and the cell in an endless array. */
@NullMarked
package glint.moments.cell;

import org.jspecify.annotations.NullMarked;

/** From a cell's figures to basis functions on curved quadrilaterals. */
@NullMarked
package glint.moments.mesh;

import org.jspecify.annotations.NullMarked;

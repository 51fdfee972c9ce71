/** Dense complex matrices, quadrature and special functions. */
@NullMarked
package glint.moments.algebra;

import org.jspecify.annotations.NullMarked;

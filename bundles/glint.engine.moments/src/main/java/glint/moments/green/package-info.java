/** The Green's function of a layered medium. Impedances are in units of free space's, and time goes as e^(+jωt). */
@NullMarked
package glint.moments.green;

import org.jspecify.annotations.NullMarked;

/** Reads measured and simulated cuts, to lay over a prediction. */
@NullMarked
package glint.overlay;

import org.jspecify.annotations.NullMarked;

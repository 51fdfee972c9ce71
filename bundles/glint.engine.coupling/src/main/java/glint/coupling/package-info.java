/** Mutual coupling between columns: the model, its fit, and the goal that allows for it. */
@NullMarked
package glint.coupling;

import org.jspecify.annotations.NullMarked;

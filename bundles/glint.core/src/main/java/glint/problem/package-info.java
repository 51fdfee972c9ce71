/** A goal and an element joined into a problem: variables, the soft maximum and its gradient. */
@NullMarked
package glint.problem;

import org.jspecify.annotations.NullMarked;

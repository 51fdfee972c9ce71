/** A design, its goal and its result, and the services that work on them. */
@NullMarked
package glint.model;

import org.jspecify.annotations.NullMarked;

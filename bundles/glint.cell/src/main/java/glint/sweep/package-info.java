/** Readers of solver exports. */
@NullMarked
package glint.sweep;

import org.jspecify.annotations.NullMarked;

/** A family of cells as small matrices on common functions, tabulated over the settings and cached. */
@NullMarked
package glint.moments.reduced;

import org.jspecify.annotations.NullMarked;

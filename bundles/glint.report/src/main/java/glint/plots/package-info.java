/** The plots of a result, which the report and the desktop both show. */
@NullMarked
package glint.plots;

import org.jspecify.annotations.NullMarked;

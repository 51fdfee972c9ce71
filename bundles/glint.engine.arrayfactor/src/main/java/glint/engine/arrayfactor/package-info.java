/** The array factor, as an engine. */
@NullMarked
package glint.engine.arrayfactor;

import org.jspecify.annotations.NullMarked;

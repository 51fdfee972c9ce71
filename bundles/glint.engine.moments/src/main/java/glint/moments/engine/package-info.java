/** The moment method as an engine, and as the curve of any element that has copper. */
@NullMarked
package glint.moments.engine;

import org.jspecify.annotations.NullMarked;

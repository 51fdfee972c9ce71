/** Where a stack ends: the waves that a straight edge reflects and radiates, by matching the layers' modes across it. */
@NullMarked
package glint.moments.edge;

import org.jspecify.annotations.NullMarked;

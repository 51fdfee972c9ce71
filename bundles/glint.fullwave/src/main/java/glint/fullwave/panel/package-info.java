/** A small panel simulated whole, where one row does not stand for it. */
@NullMarked
package glint.fullwave.panel;

import org.jspecify.annotations.NullMarked;

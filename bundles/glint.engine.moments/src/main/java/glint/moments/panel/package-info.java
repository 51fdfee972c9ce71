/** The whole panel: every cell with its own setting and its own incident wave, coupled by FFT. */
@NullMarked
package glint.moments.panel;

import org.jspecify.annotations.NullMarked;

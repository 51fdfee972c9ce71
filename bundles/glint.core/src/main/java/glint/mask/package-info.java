/** The goal of meeting a mask: illumination, sampling, the array factor, true peaks and starts. */
@NullMarked
package glint.mask;

import org.jspecify.annotations.NullMarked;

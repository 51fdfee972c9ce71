/** Kernels and minimisers that several bundles share. */
@NullMarked
package glint.numerics;

import org.jspecify.annotations.NullMarked;

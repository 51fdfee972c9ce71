/** Buildings, from maps, floor plans and the design file. */
@NullMarked
package glint.site.map;

import org.jspecify.annotations.NullMarked;

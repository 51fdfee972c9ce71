/** The smallest panel for a site. */
@NullMarked
package glint.site.size;

import org.jspecify.annotations.NullMarked;

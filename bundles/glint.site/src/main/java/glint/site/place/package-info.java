/** The best place for the panel on the walls of a site. */
@NullMarked
package glint.site.place;

import org.jspecify.annotations.NullMarked;

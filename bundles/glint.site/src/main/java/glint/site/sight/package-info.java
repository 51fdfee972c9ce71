/** What sees what among buildings, in three dimensions. Nothing is reflected or diffracted. */
@NullMarked
package glint.site.sight;

import org.jspecify.annotations.NullMarked;

/** What a result says of its site. */
@NullMarked
package glint.site.chapter;

import org.jspecify.annotations.NullMarked;

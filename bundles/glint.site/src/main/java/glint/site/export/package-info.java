/** A panel and its coverage, in the files of planning tools. */
@NullMarked
package glint.site.export;

import org.jspecify.annotations.NullMarked;

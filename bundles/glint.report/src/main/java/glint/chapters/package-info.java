/** What a report says of the pattern, the phases and the search. */
@NullMarked
package glint.chapters;

import org.jspecify.annotations.NullMarked;

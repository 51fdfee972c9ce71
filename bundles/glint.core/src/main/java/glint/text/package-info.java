/** The one reader of users' text, numbers, units and tables. */
@NullMarked
package glint.text;

import org.jspecify.annotations.NullMarked;

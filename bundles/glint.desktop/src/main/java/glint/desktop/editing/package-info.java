/** The fields of the form and the grips of the plots, each of which is a way to change the text. */
@NullMarked
package glint.desktop.editing;

import org.jspecify.annotations.NullMarked;

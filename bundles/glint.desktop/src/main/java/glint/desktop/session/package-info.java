/** What the desktop shell does between an edit and a result, with no widgets. */
@NullMarked
package glint.desktop.session;

import org.jspecify.annotations.NullMarked;

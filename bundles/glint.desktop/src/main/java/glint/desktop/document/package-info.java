/** A design file while it is edited: its text, its history, and its copies on disk. */
@NullMarked
package glint.desktop.document;

import org.jspecify.annotations.NullMarked;

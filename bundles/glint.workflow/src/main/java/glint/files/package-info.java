/** Design files and result folders. */
@NullMarked
package glint.files;

import org.jspecify.annotations.NullMarked;

/** Where the transmitter, the panel and the receivers stand, and which of them see each other. */
@NullMarked
package glint.site.ground;

import org.jspecify.annotations.NullMarked;

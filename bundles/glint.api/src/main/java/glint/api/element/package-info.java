/** Element models: what a unit cell reflects, and what it is made of. */
@Export
@Version("1.1.0")
@NullMarked
package glint.api.element;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

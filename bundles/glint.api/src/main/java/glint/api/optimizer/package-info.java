/** Optimizers, and the problem that they are given. */
@Export
@Version("1.1.0")
@NullMarked
package glint.api.optimizer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

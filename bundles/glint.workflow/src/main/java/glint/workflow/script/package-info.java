/** The use cases on plain arrays and maps, which {@code glint.library} calls by their names. */
@NullMarked
package glint.workflow.script;

import org.jspecify.annotations.NullMarked;

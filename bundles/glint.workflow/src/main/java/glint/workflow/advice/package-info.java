/** Why a mask is not met, and what would do. */
@NullMarked
package glint.workflow.advice;

import org.jspecify.annotations.NullMarked;

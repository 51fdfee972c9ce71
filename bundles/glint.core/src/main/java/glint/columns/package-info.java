/** What the columns of users' tables hold, in every vendor's way of saying it. Sweeps, overlays and panels are all read by it. */
@NullMarked
package glint.columns;

import org.jspecify.annotations.NullMarked;

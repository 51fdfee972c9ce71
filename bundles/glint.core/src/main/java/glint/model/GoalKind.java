package glint.model;

import glint.api.Settings;

/** A {@link DesignPart} that stands in place of {@code source} and {@code mask}. */
public interface GoalKind extends DesignPart {
    /** The goal that these settings state, for a design whose longest wavelength is this. */
    Goal goal(Settings settings, double wavelength);
}

package glint.plots;

import glint.mask.MaskGoal;
import glint.model.Design;
import glint.model.Interval;
import glint.model.Level;
import glint.model.Mask;
import glint.model.Region;
import glint.model.Source;
import glint.model.Surface;
import java.util.List;

/** The paper's panel under a mask. */
final class Designs {
    static final Region BEAM = Region.beam(25, 55, new Level.Slope(-9, -3), 1);

    private Designs() {}

    static Design of(Region... regions) {
        return Design.of(
                10e9,
                new Interval(10e9, 10e9),
                Surface.of(20, 20, 0.01),
                new MaskGoal(Source.NORMAL, new Mask(false, List.of(regions))),
                0);
    }
}

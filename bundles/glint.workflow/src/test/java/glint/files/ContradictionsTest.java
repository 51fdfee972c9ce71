package glint.files;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import glint.model.Interval;
import glint.model.Level;
import glint.model.Mask;
import glint.model.Origin;
import glint.model.Region;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ContradictionsTest {
    @Test
    void aMaskIsRefusedExactlyWhenADenseScanFindsItsLimitsCrossed() {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            Mask mask = new Mask(false, List.of(region(random, true), region(random, false)));
            if (crossed(mask)) {
                assertThrows(BadInput.class, () -> Contradictions.refuse(mask.regions(), Origin.NONE), mask::toString);
                refused++;
            } else {
                Contradictions.refuse(mask.regions(), Origin.NONE);
            }
        }
        assertTrue(refused > 40 && refused < 360, refused + " refused");
    }

    private static boolean crossed(Mask mask) {
        for (double azimuth = -2; azimuth <= 22; azimuth += 0.5) {
            for (double elevation = -2; elevation <= 22; elevation += 0.5) {
                if (mask.limits(azimuth, elevation).width() < -1e-9) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Region region(SplittableRandom random, boolean beam) {
        Level level = switch (random.nextInt(3)) {
            case 0 -> new Level.Flat(-random.nextInt(20));
            case 1 -> new Level.Slope(-random.nextInt(20), -random.nextInt(20));
            default ->
                new Level.Points(
                        List.of(0.0, 9.0, 20.0),
                        random.doubles(3, -20, 0).boxed().toList());
        };
        return new Region(
                span(random),
                span(random),
                !beam && random.nextBoolean(),
                random.nextBoolean(),
                null,
                0,
                beam ? level : null,
                beam ? null : level,
                1);
    }

    private static Interval span(SplittableRandom random) {
        int from = random.nextInt(10);
        return new Interval(from, from + random.nextInt(1, 11));
    }
}

package glint.model;

import java.util.List;

/** A level across a region, in the mask's unit. */
public sealed interface Level {
    /** The level at an angle of a region that has this span. */
    double at(double angleDeg, Interval spanDeg);

    /** The same shape, this much higher. */
    Level raised(double db);

    /** The same everywhere. */
    record Flat(double db) implements Level {
        @Override
        public double at(double angleDeg, Interval spanDeg) {
            return db;
        }

        @Override
        public Level raised(double by) {
            return new Flat(db + by);
        }
    }

    /** Straight in dB against angle, from one edge of the region to the other. */
    record Slope(double fromDb, double toDb) implements Level {
        @Override
        public double at(double angleDeg, Interval spanDeg) {
            double width = spanDeg.width();
            return width == 0 ? fromDb : fromDb + (toDb - fromDb) * (spanDeg.clamp(angleDeg) - spanDeg.from()) / width;
        }

        @Override
        public Level raised(double by) {
            return new Slope(fromDb + by, toDb + by);
        }
    }

    /** The paper's 1/cos²θ beam, given by its level at the region's first edge. */
    record SecantSquared(double fromDb) implements Level {
        @Override
        public double at(double angleDeg, Interval spanDeg) {
            double ratio = Math.cos(Math.toRadians(spanDeg.from())) / Math.cos(Math.toRadians(spanDeg.clamp(angleDeg)));
            return fromDb + 20 * Math.log10(ratio);
        }

        @Override
        public Level raised(double by) {
            return new SecantSquared(fromDb + by);
        }
    }

    /** Straight lines between points of rising angle, and flat beyond them. */
    record Points(List<Double> anglesDeg, List<Double> levelsDb) implements Level {
        public Points {
            anglesDeg = List.copyOf(anglesDeg);
            levelsDb = List.copyOf(levelsDb);
        }

        @Override
        public double at(double angleDeg, Interval spanDeg) {
            int next = 1;
            while (next < anglesDeg.size() - 1 && anglesDeg.get(next) < angleDeg) {
                next++;
            }
            return new Slope(levelsDb.get(next - 1), levelsDb.get(next))
                    .at(angleDeg, new Interval(anglesDeg.get(next - 1), anglesDeg.get(next)));
        }

        @Override
        public Level raised(double by) {
            return new Points(
                    anglesDeg, levelsDb.stream().map(level -> level + by).toList());
        }
    }
}

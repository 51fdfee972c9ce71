package glint.site.sight;

import glint.site.map.Building;
import glint.site.map.Town;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** A town's walls in the cells of a grid, for millions of lines of sight. Thread-safe. */
public final class WallGrid {
    private static final int MOST_ALONG = 2000;

    private final Envelope extent;
    private final double size;
    private final int columns;
    private final int rows;

    /** For each cell, five numbers a wall: x and y of one end, the way to the other, and its height. */
    private final double[][] cells;

    public WallGrid(Town town) {
        extent = Town.extent(town.buildings());
        int corners = town.buildings().stream()
                .mapToInt(building -> building.footprint().getNumPoints())
                .sum();
        size = Math.max(1.5 * Math.sqrt(extent.getArea() / corners), extent.maxExtent() / MOST_ALONG);
        columns = 1 + (int) (extent.getWidth() / size);
        rows = 1 + (int) (extent.getHeight() / size);
        cells = new double[columns * rows][];
        Arrays.fill(cells, new double[0]);
        for (Building building : town.buildings()) {
            for (LineSegment wall : building.walls()) {
                double[] entry = {wall.p0.x, wall.p0.y, wall.p1.x - wall.p0.x, wall.p1.y - wall.p0.y, building.height()
                };
                walk(wall.p0, wall.p1, cell -> {
                    int filled = cells[cell].length;
                    cells[cell] = Arrays.copyOf(cells[cell], filled + entry.length);
                    System.arraycopy(entry, 0, cells[cell], filled, entry.length);
                    return true;
                });
            }
        }
    }

    /**
     * The least z over a spot from which a target is seen. What is seen from one height is seen from all above it.
     *
     * @param highest the search ends once the answer is known to be above this
     * @param wavelength of the Fresnel zone that must clear the roofs, or 0 for the bare line
     */
    public double leastHeight(Coordinate spot, Coordinate target, double highest, double wavelength) {
        double dx = target.x - spot.x;
        double dy = target.y - spot.y;
        double length = Math.sqrt(dx * dx + dy * dy);
        double[] least = {Double.NEGATIVE_INFINITY};
        walk(spot, target, cell -> {
            double[] walls = cells[cell];
            for (int i = 0; i < walls.length; i += 5) {
                double x = walls[i] - spot.x;
                double y = walls[i + 1] - spot.y;
                double side = dx * y - dy * x;
                double across = dx * walls[i + 3] - dy * walls[i + 2];
                double along = side > 0 == side + across > 0 ? 0 : (x * walls[i + 3] - y * walls[i + 2]) / across;
                if (along > 0 && along < 1) {
                    double roof = walls[i + 4] + Clearance.radius(along, length, wavelength);
                    least[0] = Math.max(least[0], (roof - along * target.z) / (1 - along));
                }
            }
            return least[0] <= highest;
        });
        return least[0];
    }

    /** Visits the cells along a line for as long as the visitor says. The outermost cells reach on without end. */
    private void walk(Coordinate from, Coordinate to, IntPredicate visitor) {
        int column = index(from.x - extent.getMinX(), columns);
        int lastColumn = index(to.x - extent.getMinX(), columns);
        int step = lastColumn > column ? 1 : -1;
        int row = index(from.y - extent.getMinY(), rows);
        while (true) {
            double edge = extent.getMinX() + size * (column + Math.max(0, step));
            double y = column == lastColumn ? to.y : from.y + (to.y - from.y) * (edge - from.x) / (to.x - from.x);
            int lastRow = index(y - extent.getMinY(), rows);
            for (; row != lastRow; row += lastRow > row ? 1 : -1) {
                if (!visitor.test(row * columns + column)) {
                    return;
                }
            }
            if (!visitor.test(row * columns + column) || column == lastColumn) {
                return;
            }
            column += step;
        }
    }

    private int index(double offset, int count) {
        return Math.max(0, Math.min(count - 1, (int) (offset / size)));
    }
}

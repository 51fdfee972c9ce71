package glint.model;

/** Where the transmitter stands. The distance is in metres, and infinite for a plane wave. */
public record Source(double azimuthDeg, double elevationDeg, double distance) {
    public static final Source NORMAL = new Source(0, 0, Double.POSITIVE_INFINITY);

    public Direction direction() {
        return Direction.ofDegrees(azimuthDeg, elevationDeg);
    }

    public boolean isNear() {
        return Double.isFinite(distance);
    }
}

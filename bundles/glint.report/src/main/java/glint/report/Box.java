package glint.report;

/** A rectangle of pixels, with y pointing down. */
public record Box(double left, double top, double width, double height) {
    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    public boolean contains(double x, double y) {
        return x >= left && x <= right() && y >= top && y <= bottom();
    }

    /** The x of its corners, clockwise from the top left and back to it. */
    public double[] xs() {
        return new double[] {left, right(), right(), left, left};
    }

    public double[] ys() {
        return new double[] {top, top, bottom(), bottom(), top};
    }
}

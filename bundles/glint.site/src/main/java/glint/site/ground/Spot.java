package glint.site.ground;

import glint.text.Numbers;

/** A place on the plan, in metres. */
public record Spot(double x, double y) {
    public Spot plus(double dx, double dy) {
        return new Spot(x + dx, y + dy);
    }

    public Spot toward(Spot other, double share) {
        return plus(share * (other.x - x), share * (other.y - y));
    }

    public double distance(Spot other) {
        return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
    }

    public String text() {
        return "[" + Numbers.brief(x, 2) + ", " + Numbers.brief(y, 2) + "]";
    }
}

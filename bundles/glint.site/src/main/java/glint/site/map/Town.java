package glint.site.map;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * The buildings of a site, in metres, on flat ground.
 *
 * @param unstated how many have the map's usual height for lack of their own
 * @param plane the way to longitude and latitude, if there is one
 */
public record Town(List<Building> buildings, int unstated, Optional<TangentPlane> plane, List<String> warnings) {
    public long count() {
        return buildings.stream().filter(building -> !building.part()).count();
    }

    /** Those whose bounding boxes meet this one. */
    public List<Building> near(Envelope box) {
        return buildings.stream()
                .filter(building -> box.intersects(building.footprint().getEnvelopeInternal()))
                .toList();
    }

    public static Envelope extent(List<Building> buildings) {
        Envelope extent = new Envelope();
        buildings.forEach(
                building -> extent.expandToInclude(building.footprint().getEnvelopeInternal()));
        return extent;
    }
}

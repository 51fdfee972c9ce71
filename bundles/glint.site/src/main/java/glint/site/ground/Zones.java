package glint.site.ground;

import glint.site.map.Shapes;
import glint.site.sight.Sight;
import org.locationtech.jts.geom.Geometry;

/**
 * The dead spot, parted by whether it sees the panel.
 *
 * @param served what needs the panel and sees it
 * @param hidden what sees neither the panel nor the transmitter
 */
public record Zones(Scene.Shade shade, Geometry served, Geometry hidden) {
    static Zones of(Site site) {
        Scene scene = site.scene();
        Scene.Shade shade = scene.shade();
        new Sight(scene.town().orElseThrow()).blocker(scene.eye(), site.eye()).ifPresent(building -> {
            throw SiteKeys.fault(
                    SiteKeys.PANEL,
                    "the panel does not see the transmitter: the path is blocked by " + Scene.described(building)
                            + "; move or raise the panel, or let glint place choose");
        });
        Geometry served = site.ahead(scene.trimmed(site.seen(shade.dead())));
        return new Zones(shade, served, scene.trimmed(Shapes.minus(shade.dead(), served)));
    }

    public double directShare() {
        return 1 - shade.share(shade.dead());
    }

    public double hiddenShare() {
        return shade.share(hidden);
    }

    public boolean needsNoPanel() {
        return shade.dead().isEmpty();
    }
}

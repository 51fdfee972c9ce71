package glint.site;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Setting.Kind;
import glint.api.Settings;
import glint.model.DesignPart;
import glint.model.Goal;
import glint.model.GoalKind;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The {@code site} key of a design file. */
@Component(service = DesignPart.class)
public final class SiteKind implements GoalKind {
    public static final String KEY = "site";
    public static final String TRANSMITTER = "transmitter.at";
    public static final String PANEL = "surface.at";
    public static final String FACING = "surface.facing";
    public static final String CORNERS = "area.corners";
    public static final String PATH = "area.path";
    public static final String WIDTH = "area.width";
    static final String HEIGHT = "area.height";
    static final String EIRP = "transmitter.eirp";
    static final String GAIN = "receiver.gain";
    static final String NEEDS = "receiver.needs";
    static final String UNOBSTRUCTED = "receiver.unobstructed";

    static final List<Setting> SETTINGS = List.of(
            Setting.of(TRANSMITTER, Kind.NUMBERS, "[x, y, z] in metres, with z up"),
            Setting.of(EIRP, Kind.DBM, "toward the panel").within(-100, 150),
            Setting.of(PANEL, Kind.NUMBERS, "the panel's centre, [x, y, z] in metres"),
            Setting.of(FACING, Kind.NUMBERS, "a vector out of the panel's front"),
            Setting.of(CORNERS, Kind.POINTS, "[x, y] of each corner in metres, in order round the area")
                    .optional(),
            Setting.of(PATH, Kind.POINTS, "in place of corners: [x, y] along the middle of a corridor or street")
                    .optional(),
            Setting.of(WIDTH, Kind.NUMBER, "of the path, in metres")
                    .within(0, 10_000)
                    .optional(),
            Setting.of(HEIGHT, Kind.NUMBER, "z of the receivers, in metres")
                    .within(-Site.FARTHEST, Site.FARTHEST)
                    .byDefault(1.5),
            Setting.of(GAIN, Kind.DECIBELS, "of the receiver's antenna, in dBi")
                    .within(-100, 100)
                    .byDefault(0.0),
            Setting.of(NEEDS, Kind.DBM, "the least power that serves a receiver")
                    .within(-200, 50)
                    .optional(),
            Setting.of(UNOBSTRUCTED, Kind.DECIBELS, "in place of needs: the power with no obstacle, plus this much")
                    .within(-150, 50)
                    .optional());

    @Override
    public String name() {
        return KEY;
    }

    @Override
    public String description() {
        return "A transmitter, the panel's place and an area to serve, in place of source and mask";
    }

    @Override
    public List<Setting> settings() {
        return SETTINGS;
    }

    @Override
    public Goal goal(Settings settings, double wavelength) {
        Site site = new Site(settings, wavelength);
        return new SiteGoal(settings, site.source(), site.vertical());
    }

    static BadInput fault(String key, String reason) {
        return BadInput.at(KEY + "." + key, reason);
    }
}

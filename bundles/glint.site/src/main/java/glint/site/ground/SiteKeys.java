package glint.site.ground;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Setting.Kind;
import glint.files.Declaration;
import glint.files.Form;
import glint.site.map.MapKeys;
import java.util.List;
import java.util.stream.Stream;

/** The keys under {@code site}. */
public final class SiteKeys {
    public static final String KEY = "site";
    public static final String TRANSMITTER = "transmitter.at";
    public static final String PANEL = "surface.at";
    public static final String FACING = "surface.facing";
    public static final String CORNERS = "area.corners";
    public static final String PATH = "area.path";
    public static final String WIDTH = "area.width";
    public static final String HEIGHT = "area.height";
    public static final String EIRP = "transmitter.eirp";
    public static final String GAIN = "receiver.gain";
    public static final String NEEDS = "receiver.needs";
    public static final String UNOBSTRUCTED = "receiver.unobstructed";

    public static final String DEAD_SPOT = "area.dead-spot";
    public static final String EXPORT = "export";
    public static final String PLACE_HEIGHTS = "place.heights";
    public static final String PLACE_TILT = "place.tilt";
    public static final String PLACE_SWIVEL = "place.swivel";
    public static final String PLACE_BUILDINGS = "place.buildings";
    public static final String PLACE_WITHIN = "place.within";

    private static final List<Setting> LINK = List.of(
            Setting.of(TRANSMITTER, Kind.NUMBERS, "[x, y, z] in metres, with z up"),
            Setting.of(EIRP, Kind.DBM, "toward the panel").within(-100, 150),
            Setting.of(PANEL, Kind.NUMBERS, "the panel's centre, [x, y, z] in metres; glint place chooses it")
                    .optional(),
            Setting.of(FACING, Kind.NUMBERS, "a vector out of the panel's front")
                    .optional(),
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
            Setting.of(DEAD_SPOT, Kind.FLAG, "the area is only what lies outdoors and out of the transmitter's sight")
                    .optional(),
            Setting.of(GAIN, Kind.DECIBELS, "of the receiver's antenna, in dBi")
                    .within(-100, 100)
                    .byDefault(0.0),
            Setting.of(NEEDS, Kind.DBM, "the least power that serves a receiver")
                    .within(-200, 50)
                    .optional(),
            Setting.of(UNOBSTRUCTED, Kind.DECIBELS, "in place of needs: the power with no obstacle, plus this much")
                    .within(-150, 50)
                    .optional());

    private static final List<Setting> PLACE = List.of(
            Declaration.as(
                    Form.SPAN,
                    Setting.of(
                                    PLACE_HEIGHTS,
                                    Kind.NUMBER,
                                    "z of the panel's centre in metres; 3 to 12 if left out, or the top of a lower wall")
                            .within(-Site.FARTHEST, Site.FARTHEST)
                            .optional()),
            Declaration.as(
                    Form.SPAN,
                    Setting.of(PLACE_TILT, Kind.DEGREES, "how far the panel may look down; upright if left out")
                            .within(-80, 80)
                            .optional()),
            Setting.of(PLACE_SWIVEL, Kind.DEGREES, "how far it may turn to either side; flat on the wall if left out")
                    .within(0, 80)
                    .optional(),
            Declaration.as(
                    Form.WORDS,
                    Setting.of(
                                    PLACE_BUILDINGS,
                                    Kind.TEXT,
                                    "the ids or names of those that may carry it; all if left out")
                            .optional()),
            Setting.of(PLACE_WITHIN, Kind.POINTS, "[x, y] round the walls that may carry it")
                    .within(-Site.FARTHEST, Site.FARTHEST)
                    .optional(),
            Setting.of(
                            EXPORT,
                            Kind.FLAG,
                            "writes the files for planning tools; if left out, only a site with buildings does")
                    .optional());

    public static final List<Setting> SETTINGS =
            Stream.of(LINK, MapKeys.SETTINGS, PLACE).flatMap(List::stream).toList();

    private SiteKeys() {}

    public static BadInput fault(String key, String reason) {
        return BadInput.at(KEY + "." + key, reason);
    }
}

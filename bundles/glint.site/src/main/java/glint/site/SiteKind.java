package glint.site;

import glint.api.Setting;
import glint.api.Settings;
import glint.model.DesignPart;
import glint.model.Goal;
import glint.model.GoalKind;
import glint.site.ground.Scene;
import glint.site.ground.SiteKeys;
import glint.site.map.MapKeys;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The {@code site} key of a design file. */
@Component(service = DesignPart.class)
public final class SiteKind implements GoalKind {
    private final MapKeys maps = new MapKeys();

    @Override
    public String name() {
        return SiteKeys.KEY;
    }

    @Override
    public String description() {
        return "A transmitter, the panel's place and an area to serve, in place of source and mask";
    }

    @Override
    public List<Setting> settings() {
        return SiteKeys.SETTINGS;
    }

    @Override
    public Goal goal(Settings settings, double wavelength) {
        return new SiteGoal(settings, new Scene(settings, maps.town(settings)), wavelength);
    }
}

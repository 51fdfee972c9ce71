package glint.chapters;

import glint.api.Setting;
import glint.api.Settings;
import glint.model.Design;
import glint.model.DesignPart;
import glint.model.Study;
import glint.overlay.Overlay;
import glint.overlay.OverlayOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The key {@code report} of a design file: what a report shows beyond the usual. */
@Component
public final class ReportPart implements DesignPart {
    static final String OVERLAY = "overlay";
    static final String ALIGN = "align";
    static final String BENCH_DISTANCE = "bench-distance";

    private static final String KEY = "report";
    private static final List<Setting> SETTINGS = Stream.concat(
                    Stream.of(
                            Setting.of(
                                            OVERLAY,
                                            Setting.Kind.FILES,
                                            "measured or simulated cuts to lay over the prediction")
                                    .optional(),
                            Setting.of(
                                            ALIGN,
                                            Setting.Kind.FLAG,
                                            "shift each overlay to the predicted level of the beam")
                                    .byDefault(false),
                            Setting.of(
                                            BENCH_DISTANCE,
                                            Setting.Kind.LENGTH,
                                            "also show the pattern at a receiver this far away")
                                    .within(0.01, 1e6)
                                    .optional()),
                    OverlayOptions.SETTINGS.stream())
            .toList();

    static Settings of(Design design) {
        return Settings.of(SETTINGS, design.part(KEY).map(Settings::values).orElse(Map.of()));
    }

    static List<Overlay> overlays(Design design) {
        Settings settings = of(design);
        List<Path> files = settings.has(OVERLAY) ? settings.files(OVERLAY) : List.of();
        return Overlay.read(files, design);
    }

    @Override
    public String name() {
        return KEY;
    }

    @Override
    public String description() {
        return "Overlays and the pattern on a bench";
    }

    @Override
    public List<Setting> settings() {
        return SETTINGS;
    }

    @Override
    public void check(Study study) {
        overlays(study.design());
    }
}

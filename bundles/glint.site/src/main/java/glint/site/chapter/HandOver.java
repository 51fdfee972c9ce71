package glint.site.chapter;

import glint.model.Design;
import glint.model.Result;
import glint.model.Waves;
import glint.report.Block;
import glint.report.Findings;
import glint.report.Section;
import glint.report.Topic;
import glint.site.PowerMap;
import glint.site.SiteGoal;
import glint.site.export.AntennaFiles;
import glint.site.export.CoverageGeoJson;
import glint.site.export.EquivalentAntenna;
import glint.site.ground.Site;
import glint.site.ground.SiteKeys;
import glint.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files that take a panel to planning tools, and how to set it up there. */
final class HandOver {
    private HandOver() {}

    static boolean isWanted(SiteGoal goal) {
        return goal.settings().has(SiteKeys.EXPORT)
                ? goal.settings().flag(SiteKeys.EXPORT)
                : goal.scene().town().isPresent();
    }

    static void add(Result result, List<PowerMap.Reading> readings, Findings findings, Map<String, Object> figures) {
        Design design = result.design();
        double wavelengths = EquivalentAntenna.wavelengths(design);
        if (wavelengths > EquivalentAntenna.WIDEST) {
            findings.warning("The files for planning tools are left out, as the panel is over "
                    + EquivalentAntenna.WIDEST + " wavelengths wide.");
            return;
        }
        EquivalentAntenna antenna = new EquivalentAntenna(result);
        findings.file("antenna.ffd", out -> AntennaFiles.ffd(antenna, out));
        findings.file("antenna.msi", out -> AntennaFiles.msi(antenna, out));
        findings.file("coverage.geojson", out -> CoverageGeoJson.write(antenna, readings, out));
        Site site = SiteGoal.of(design).site();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("at", SiteGoal.of(design).settings().numbers(SiteKeys.PANEL));
        json.put("power_dbm", antenna.powerDbm());
        json.put("msi_azimuth_deg", antenna.boresight().bearingDeg());
        figures.put("antenna", json);
        double far = 2 * wavelengths * wavelengths * Waves.length(design.frequency());
        double nearest = site.local(site.area().nearest(site.foot())).getNorm();
        findings.section(
                new Section(
                        Topic.CONDITIONS,
                        "For a planning tool",
                        List.of(
                                new Block.Text("For multipath, stand an antenna at " + SightText.position(site)
                                        + " and feed it " + Numbers.fixed(antenna.powerDbm(), 2)
                                        + " dBm, the power that falls on the panel. It holds for this transmitter, the design frequency and the first polarisation, from "
                                        + Numbers.brief(far, 1) + " m away; the nearest receiver is at "
                                        + Numbers.brief(nearest, 1) + " m."),
                                new Block.Table(
                                        List.of("File", "Holds", "Orientation"),
                                        List.of(
                                                List.of(
                                                        "antenna.ffd",
                                                        "the whole sphere, every "
                                                                + Numbers.brief(AntennaFiles.stepDeg(design), 2) + "°",
                                                        "not turned: x east, y north, z up"),
                                                List.of(
                                                        "antenna.msi",
                                                        "two cuts through the peak of "
                                                                + Numbers.fixed(
                                                                        antenna.boresight()
                                                                                .dbi(),
                                                                        1) + " dBi, every 1°",
                                                        "azimuth "
                                                                + antenna.boresight()
                                                                        .bearingDeg() + "°, no mechanical tilt"))),
                                new Block.Text(
                                        "The beam's detail is " + Numbers.brief(Math.toDegrees(1 / wavelengths), 1)
                                                + "° fine. Two cuts cannot hold a shaped beam, so take the .ffd where the tool reads it."))));
    }
}

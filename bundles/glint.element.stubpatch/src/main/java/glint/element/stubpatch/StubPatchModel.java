package glint.element.stubpatch;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Settings;
import glint.api.element.Element;
import glint.api.element.ElementModel;
import glint.api.element.UnitCell;
import glint.cell.StubPatchDrawing;
import glint.text.Numbers;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The aperture-coupled patch with a delay line of Callaghan and Young (2025), polarised along x. */
@Component
public final class StubPatchModel implements ElementModel {
    private static final String UNMEASURED = "Neither of the stub patch's curves has been checked against a measured"
            + " board of this drawing, which is a reconstruction from the paper's caption.";

    @Override
    public String name() {
        return "stub-patch";
    }

    @Override
    public String description() {
        return "The paper's aperture-coupled patch with a delay line, for 10 GHz on a 10 mm period";
    }

    @Override
    public List<Setting> settings() {
        return List.of(Setting.choice(
                "curve",
                "our simulation of the copper that is drawn, or the authors' Table 2 (10 GHz only)",
                "fullwave",
                "paper"));
    }

    @Override
    public Element create(Settings settings, UnitCell cell) {
        StubPatch patch = settings.text("curve").equals("paper") ? paper() : simulated();
        patch.require("frequency", cell.frequency());
        patch.require("band", cell.lowest());
        patch.require("band", cell.highest());
        for (double period : new double[] {cell.periodX(), cell.periodY()}) {
            if (Math.abs(period - StubPatchDrawing.PERIOD) > 1e-7) {
                throw BadInput.at(
                        "surface.period",
                        "the stub patch's curve holds on a period of 10 mm only, not "
                                + Numbers.brief(period * 1e3, 4)
                                + " mm, since neighbours load each other; use 10 mm, or choose"
                                + " another element from \"glint plugins\"");
            }
        }
        return patch;
    }

    private static StubPatch simulated() {
        return new StubPatch(
                StubCurve.load("fullwave.csv"), "full-wave table from openEMS", List.of(UNMEASURED), List.of());
    }

    private static StubPatch paper() {
        return new StubPatch(
                StubCurve.load("paper.csv"),
                "Table 2 of Callaghan and Young",
                List.of("Table 2 gives no loss, so this curve is taken as lossless.", UNMEASURED),
                List.of(
                        "The curve is that of the authors' drawing, and our drawing differs from theirs: in simulation its phases"
                                + " lie 12° RMS from Table 2, and 27° at worst. To order these boards, leave out \"curve: paper\"."));
    }
}

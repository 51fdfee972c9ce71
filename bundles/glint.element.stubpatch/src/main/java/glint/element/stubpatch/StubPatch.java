package glint.element.stubpatch;

import glint.api.BadInput;
import glint.api.element.Element;
import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.cell.StubPatchDrawing;
import glint.text.Numbers;
import java.util.List;
import java.util.Optional;

/** The drawing of the stub patch with one of its curves. */
record StubPatch(StubCurve curve, String basis, List<String> notes, List<String> warnings) implements Element {
    /** Lets a frequency that was typed in other units count as the end of the table. */
    private static final double ROUNDING = 1e-9;

    @Override
    public Tuning tuning() {
        return Tuning.length("stub", curve.shortest(), curve.longest());
    }

    @Override
    public Reflection reflection(double setting, double frequency) {
        require("frequency", frequency);
        return curve.at(setting, frequency);
    }

    @Override
    public Optional<StackUp> stackUp() {
        return Optional.of(StubPatchDrawing.STACK_UP);
    }

    @Override
    public List<Figure> copper(double setting) {
        return StubPatchDrawing.PAPER.copper(setting);
    }

    boolean covers(double frequency) {
        return frequency >= curve.lowest() * (1 - ROUNDING) && frequency <= curve.highest() * (1 + ROUNDING);
    }

    /** Refuses a frequency that the curve does not cover, blaming this key of the design file. */
    void require(String key, double frequency) {
        if (covers(frequency)) {
            return;
        }
        String known = curve.lowest() == curve.highest()
                ? "at " + gigahertz(curve.lowest()) + " only"
                : "from " + gigahertz(curve.lowest()) + " to " + gigahertz(curve.highest());
        throw BadInput.at(
                key,
                "the stub patch's curve (" + basis + ") is known " + known + ", not at " + gigahertz(frequency)
                        + "; keep to that, or choose another element from \"glint plugins\"");
    }

    private static String gigahertz(double frequency) {
        return Numbers.brief(frequency / 1e9, 6) + " GHz";
    }
}

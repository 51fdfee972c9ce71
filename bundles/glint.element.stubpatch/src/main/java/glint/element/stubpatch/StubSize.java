package glint.element.stubpatch;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Settings;
import glint.api.element.UnitCell;
import glint.cell.StubPatchDrawing;
import glint.text.Numbers;

/** A size of the stub patch's drawing. By default it is the paper's, in proportion to the period. */
enum StubSize {
    PATCH_LENGTH("patch.length", "along x", StubPatchDrawing.PAPER.patchLength(), true, 0.98),
    PATCH_WIDTH("patch.width", "along y", StubPatchDrawing.PAPER.patchWidth(), false, 0.98),
    SLOT_LENGTH("slot.length", "along y", StubPatchDrawing.PAPER.slotLength(), false, 0.98),
    SLOT_WIDTH("slot.width", "along x", StubPatchDrawing.PAPER.slotWidth(), true, 0.5),
    LINE_WIDTH("line.width", "of the delay line", StubPatchDrawing.PAPER.lineWidth(), false, 0.18),
    LINE_START(
            "line.start",
            "from the slot's centre to the line's fixed end",
            StubPatchDrawing.PAPER.lineStart(),
            true,
            0.48);

    private final String key;
    private final String help;
    private final double paper;
    private final boolean alongX;

    /** As a share of the period. */
    private final double most;

    StubSize(String key, String help, double paper, boolean alongX, double most) {
        this.key = key;
        this.help = help;
        this.paper = paper;
        this.alongX = alongX;
        this.most = most;
    }

    static StubPatchDrawing drawing(Settings completed, UnitCell cell) {
        return new StubPatchDrawing(
                cell.periodX(),
                cell.periodY(),
                PATCH_LENGTH.of(completed, cell),
                PATCH_WIDTH.of(completed, cell),
                SLOT_LENGTH.of(completed, cell),
                SLOT_WIDTH.of(completed, cell),
                LINE_WIDTH.of(completed, cell),
                LINE_START.of(completed, cell));
    }

    Setting setting() {
        return Setting.of(
                        key,
                        Setting.Kind.LENGTH,
                        help + "; by default " + Numbers.brief(100 * paper / StubPatchDrawing.PAPER.periodX(), 1)
                                + " % of the period")
                .within(1e-6, 1)
                .optional();
    }

    Settings completed(Settings given, UnitCell cell) {
        return given.has(key)
                ? given
                : given.with(key, Math.rint(paper * period(cell) / StubPatchDrawing.PAPER.periodX() * 1e7) / 1e7);
    }

    boolean isThePapers(Settings completed) {
        return Math.abs(completed.number(key) - paper) < 1e-9;
    }

    private double of(Settings completed, UnitCell cell) {
        double limit = most * period(cell);
        if (completed.number(key) > limit + 1e-9) {
            throw BadInput.at(
                    key,
                    key + " does not fit the cell; use at most "
                            + Numbers.brief(Math.floor(limit * 1e5 + 1e-6) / 100, 2) + " mm");
        }
        return completed.number(key);
    }

    /** The line runs both ways, so the shorter period limits its width. */
    private double period(UnitCell cell) {
        return this == LINE_WIDTH ? Math.min(cell.periodX(), cell.periodY()) : alongX ? cell.periodX() : cell.periodY();
    }
}

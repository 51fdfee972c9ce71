package glint.element.table;

import glint.api.Settings;
import glint.api.layout.StackUp;
import glint.api.layout.StackUp.Dielectric;
import glint.api.layout.StackUp.Layer;
import glint.cell.CellShape;
import glint.cell.StubPatchDrawing;
import glint.cell.Substrate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The stack-up under a table's copper, as far as the design file gives it. */
final class Layers {
    static final String SPACER = "spacer";

    private Layers() {}

    static StackUp of(CellShape cellShape, Settings settings, List<String> notes) {
        Optional<Dielectric> laminate =
                Substrate.isIn(settings) ? Optional.of(Substrate.of(settings)) : Optional.empty();
        Optional<Dielectric> foam = settings.has(SPACER)
                ? Optional.of(new Dielectric("foam or air", settings.number(SPACER), 1, 0, true))
                : Optional.empty();
        if (cellShape == CellShape.STUB_PATCH) {
            notes.add(
                    "The patch, the slot, the line and every layer that the design does not give are those of the built-in stub patch;"
                            + " the table must come from that drawing.");
            return stubPatch(laminate, foam);
        }
        if (laminate.isEmpty()) {
            notes.add(
                    "The stack-up is not given, so the board files name no laminate and no thickness. Order the one that the table"
                            + " was simulated on, or give material and thickness under element.");
        }
        Layer front = new StackUp.Copper(CellShape.LAYER, false);
        Layer board = laminate.orElse(Dielectric.UNKNOWN);
        return new StackUp(foam.map(spacer -> List.of(front, board, spacer, new StackUp.BackPlate()))
                .orElse(List.of(front, board, new StackUp.Copper("ground", true))));
    }

    /** The spacer is the one before the ground, and the laminate the one behind it. */
    private static StackUp stubPatch(Optional<Dielectric> laminate, Optional<Dielectric> foam) {
        List<Layer> layers = new ArrayList<>(StubPatchDrawing.STACK_UP.layers());
        int ground = layers.indexOf(new StackUp.Copper("ground", true));
        foam.ifPresent(spacer -> layers.set(ground - 1, spacer));
        laminate.ifPresent(board -> layers.set(ground + 1, board));
        return new StackUp(layers);
    }
}

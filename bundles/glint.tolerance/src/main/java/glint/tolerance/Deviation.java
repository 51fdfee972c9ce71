package glint.tolerance;

import glint.api.layout.StackUp;

/**
 * How a whole board differs from its design.
 *
 * @param overEtch what a patch loses in size, in metres: twice the etch at each edge
 * @param permittivity of the laminates, as a share
 * @param thickness of every dielectric, as a share
 */
record Deviation(double overEtch, double permittivity, double thickness) {
    static final Deviation NONE = new Deviation(0, 0, 0);
    static final int KINDS = 3;

    double of(int kind) {
        return kind == 0 ? overEtch : kind == 1 ? permittivity : thickness;
    }

    /** With one kind alone. */
    Deviation only(int kind) {
        return new Deviation(kind == 0 ? overEtch : 0, kind == 1 ? permittivity : 0, kind == 2 ? thickness : 0);
    }

    Deviation times(double factor) {
        return new Deviation(factor * overEtch, factor * permittivity, factor * thickness);
    }

    /** Foam is nearly all air, so its permittivity stays. */
    StackUp of(StackUp designed) {
        return new StackUp(designed.layers().stream()
                .map(layer -> layer instanceof StackUp.Dielectric sheet
                        ? new StackUp.Dielectric(
                                sheet.material(),
                                sheet.thickness() * (1 + thickness),
                                sheet.permittivity() * (sheet.spacer() ? 1 : 1 + permittivity),
                                sheet.lossTangent(),
                                sheet.spacer())
                        : layer)
                .toList());
    }
}

package glint.model;

import glint.api.layout.StackUp;

/**
 * What surrounds the cells of a panel, in metres.
 *
 * @param width how far the boards, the spacers and the back plate reach past the cells
 * @param plane how far a ground plane does
 */
public record Rim(double width, double plane) {
    public static final Rim NONE = new Rim(0, 0);

    /** About what the rim reflects in the mirror direction, by its area, on the scale of levels. */
    public double levelDb(Design design, StackUp stack) {
        Surface surface = design.surface();
        double area = (surface.width() + 2 * width) * (surface.height() + 2 * width) - surface.area();
        return 20
                * Math.log10(area
                        / surface.area()
                        * reflection(stack, design.frequency())
                        * design.source().direction().w());
    }

    /** |Γ| of the bare layers head-on: 1 before a plate, and otherwise by Airy's formula, layer by layer from the back. */
    private static double reflection(StackUp stack, double frequency) {
        double re = 0;
        double im = 0;
        double behind = 1;
        for (int i = stack.layers().size() - 1; i >= -1; i--) {
            StackUp.Layer layer = i < 0
                    ? new StackUp.Dielectric("air", 0, 1, 0, true)
                    : stack.layers().get(i);
            if (layer instanceof StackUp.BackPlate) {
                return 1;
            }
            if (layer instanceof StackUp.Dielectric sheet) {
                double index = Math.sqrt(sheet.permittivity());
                double r = (index - behind) / (index + behind);
                double magnitude = Math.hypot(r + re, im) / Math.hypot(1 + r * re, r * im);
                double phase = Math.atan2(im, r + re)
                        - Math.atan2(r * im, 1 + r * re)
                        - 2 * Waves.number(frequency) * index * sheet.thickness();
                re = magnitude * Math.cos(phase);
                im = magnitude * Math.sin(phase);
                behind = index;
            }
        }
        return Math.hypot(re, im);
    }
}

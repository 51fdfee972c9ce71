package glint.export.gerber;

import glint.api.layout.Board;
import glint.api.layout.Layout;
import glint.api.layout.StackUp;
import glint.text.Numbers;
import java.util.Map;

/** Answers what a board house would ask about a board with no parts, no mask and no vias. */
final class Notes {
    /** Not ".txt", which some upload forms take for a drill file. */
    static final String FILE = "README.md";

    private Notes() {}

    static String of(Order order, Map<String, Image> images) {
        Board board = order.board();
        Layout.Etching etching = order.etching();
        StringBuilder text = new StringBuilder("# Board " + board.name() + "\n\n")
                .append("A passive antenna board of " + order.width() + " x " + order.height() + " mm"
                        + (order.isComplete() ? ", " + order.thickness() + " mm thick over the copper.\n" : ".\n"))
                .append("It has no parts, no vias and no nets. Copper that connects to nothing is intended.\n\n##"
                        + " Stack-up, from the top\n\n");
        board.stackUp().layers().forEach(layer -> text.append("- " + describe(layer, etching) + "\n"));
        text.append("\n## Making it\n\n")
                .append(
                        board.stackUp().layers().size() == board.copper().size()
                                ? "- The design has no laminate here. Use the thinnest film that you have as a carrier.\n"
                                : "- Do not change the laminate or its thickness: the antenna is tuned to them.\n")
                .append("""
                        - NO SOLDER MASK on the copper. The mask files are open over the whole board on purpose.
                        - Finish: immersion silver, OSP or none. No nickel (ENIG) and no solder levelling (HASL).
                        - Keep the mask that is drawn under the legend, and the legend on it: assembly depends on them.
                        - Add no copper, thieving, order number or hole inside the profile.
                        - Etch to the sizes that are drawn, with your usual compensation.
                        - Every layer is seen from the top. Do not mirror or scale any.
                        - No electrical test is needed.
                        """)
                .append("- Least track " + Order.millimetres(etching.track()) + " mm, gap "
                        + Order.millimetres(etching.gap()) + " mm, copper to edge " + Order.millimetres(etching.edge())
                        + " mm.\n")
                .append(
                        board.holes().isEmpty()
                                ? "- It has no holes, and so no drill file.\n"
                                : "- No hole is plated. Diameters are finished sizes.\n");
        if (board.copper().size() > 2) {
            text.append(
                    "- Each laminate's thickness is from copper to copper, with any bond ply. Match the bond ply's Dk to it.\n");
        }
        if (!board.tile().isEmpty()) {
            text.append("- It butts against other tiles. Cut it to size or up to 0.1 mm under, never over, and"
                    + " leave no tabs.\n- Other tiles look the same. If it has no legend, pack it on its own, labelled "
                    + board.name() + ".\n");
        }
        text.append("\n## Files\n\n");
        images.forEach((file, image) -> text.append("- " + file + ": " + image.meaning() + "\n"));
        return text.toString();
    }

    private static String describe(StackUp.Layer layer, Layout.Etching etching) {
        if (layer.equals(StackUp.Dielectric.UNKNOWN)) {
            return "laminate: NOT GIVEN in the design. It must be stated with the order.";
        }
        if (layer instanceof StackUp.Dielectric sheet) {
            return sheet.material().replaceAll("\\s+", " ") + ", " + Order.millimetres(sheet.thickness()) + " mm, Dk "
                    + Numbers.brief(sheet.permittivity(), 4) + ", Df " + Numbers.brief(sheet.lossTangent(), 6);
        }
        return "copper \"" + ((StackUp.Copper) layer).name() + "\", " + Order.millimetres(etching.thickness()) + " mm";
    }
}

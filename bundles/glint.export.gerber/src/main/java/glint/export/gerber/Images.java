package glint.export.gerber;

import glint.api.layout.Artwork;
import glint.api.layout.Board;
import glint.api.layout.Point;
import glint.api.layout.StackUp;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** The Gerber and drill files of one board.  */
final class Images {
    private static final String POSITIVE = "Positive";
    private static final double PROFILE_PEN = 0.05e-3;

    /** How far the mask reaches past the ink, which board houses clip where it comes near an opening. */
    private static final double UNDERLAY = 0.2e-3;

    private final Project project;
    private final Board board;
    private final List<Image> images = new ArrayList<>();

    private Images(Project project, Board board) {
        this.project = project;
        this.board = board;
    }

    static List<Image> of(Project project, Board board) {
        Images all = new Images(project, board);
        int last = all.copper();
        all.mask("top", "F_Mask", "Top", board.legend());
        all.mask("bottom", "B_Mask", "Bot", List.of());
        if (!board.legend().isEmpty()) {
            all.add(
                    "top-F_Silkscreen",
                    "F_Silkscreen",
                    "Legend,Top",
                    POSITIVE,
                    "legend, top",
                    file -> board.legend().forEach(stroke -> file.stroke(stroke.points(), stroke.width(), "Material")));
        }
        all.add(
                "profile-Edge_Cuts",
                "Edge_Cuts",
                "Profile,NP",
                POSITIVE,
                "profile: cut on the centre of the line",
                file -> file.stroke(GerberFile.closed(board.outline().corners()), PROFILE_PEN, "Profile"));
        if (!board.holes().isEmpty()) {
            String function = "NonPlated,1," + Math.max(2, last) + ",NPTH";
            all.images.add(new Image(
                    "holes-NPTH.drl",
                    board.name() + "-NPTH.drl",
                    function,
                    POSITIVE,
                    "holes, not plated",
                    DrillFile.of(board.holes(), function)));
        }
        return all.images;
    }

    /** Adds the copper layers, and gives the number of the last. A bare front counts as layer 1. */
    private int copper() {
        List<StackUp.Layer> layers = board.stackUp().layers();
        int number = layers.get(0) instanceof StackUp.Copper ? 0 : 1;
        Deque<Artwork> artworks = new ArrayDeque<>(board.copper());
        for (int i = 0; i < layers.size(); i++) {
            if (!(layers.get(i) instanceof StackUp.Copper copper)) {
                continue;
            }
            number++;
            Artwork artwork = artworks.remove();
            Side side = i == 0
                    ? new Side("top", "F", "Top")
                    : i == layers.size() - 1
                            ? new Side("bottom", "B", "Bot")
                            : new Side("inner", "In" + (number - 1), "Inr");
            add(
                    side.word + "-" + side.prefix + "_Cu-" + artwork.layer(),
                    side.prefix + "_Cu",
                    "Copper,L" + number + "," + side.attribute,
                    POSITIVE,
                    "copper, " + side.word,
                    file -> artwork.stamps()
                            .forEach(stamp -> file.paint(
                                    stamp, copper.plane() && !stamp.clear() ? "Conductor" : "EtchedComponent")));
        }
        return number;
    }

    /** The image of a mask is its openings. It stays only under the legend, as it would detune the elements. */
    private void mask(String word, String layer, String side, List<Board.Stroke> legend) {
        add(
                word + "-" + layer,
                layer,
                "Soldermask," + side,
                "Negative",
                "solder mask, open over the whole board" + (legend.isEmpty() ? "" : " but for the legend"),
                file -> {
                    file.region(board.outline(), new Point(0, 0), "Material");
                    file.polarity(!legend.isEmpty());
                    legend.forEach(stroke -> file.stroke(stroke.points(), stroke.width() + 2 * UNDERLAY, "Material"));
                });
    }

    private void add(
            String loose, String layer, String function, String polarity, String meaning, Consumer<GerberFile> draw) {
        GerberFile file = new GerberFile(project, function, polarity);
        draw.accept(file);
        images.add(new Image(
                loose + ".gbr", board.name() + "-" + layer + ".gbr", function, polarity, meaning, file.text()));
    }

    private record Side(String word, String prefix, String attribute) {}
}

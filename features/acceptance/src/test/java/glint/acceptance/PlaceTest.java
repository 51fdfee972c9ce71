package glint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaceTest {
    /** Walls so short that each is one place. The last is the nearest to the transmitter, but a wall hides some of the area from it. */
    private static final double[][] POSTS = {{2, -4}, {6, -9}, {12, -5}, {10, -20}, {22, -12}, {16, -32}, {-6, -6}};

    private static final String YARD = """
            frequency: 28 GHz
            surface: {columns: 16, rows: 12, period: 5 mm}
            search: {effort: 0.05}
            site:
              transmitter: {at: [-30, 8, 6], eirp: 60 dBm}
              area: {corners: [[2, 18], [14, 18], [14, 30], [2, 30]]}
              receiver: {needs: -85 dBm}
              place: {heights: 4, within: [[-9, -1], [30, -1], [30, -40], [-9, -40]]}
              export: false
              obstacles:
                - {corners: [[-25, 10], [1, 10], [1, 40], [-25, 40]], height: 18}
            """
            + Stream.of(POSTS)
                    .map(post -> "    - {corners: [[%s, %s], [%s, %s]], height: 5}\n"
                            .formatted(post[0] - 0.041, post[1], post[0] + 0.041, post[1]))
                    .collect(Collectors.joining());

    @TempDir
    Path folder;

    private Path file(String yaml) throws IOException {
        return Files.writeString(folder.resolve("yard.yaml"), yaml);
    }

    @Test
    void theRankingAgreesWithFullDesignsAtEveryPlaceAndItsResultRepeats() throws IOException {
        String yard = YARD.replace("height: 5}", "height: 4.04}").replace("[-30, 8, 6]", "[-30, 8, 9]");
        Path placed = folder.resolve("placed");
        Glint.run("place", file(yard), "--out", placed).succeeded();
        String table = Files.readString(placed.resolve("report.html")).replaceAll("(<[^>]*>\\s*)+", "|");
        List<MatchResult> rows = Pattern.compile("\\|obstacle \\d\\|(\\[[^]]*])\\|0\\|0\\|([^|]*)\\|[^|]*\\|([^|]*)")
                .matcher(table)
                .results()
                .toList();
        assertEquals(POSTS.length, rows.size(), "places in the report");
        Summary best = Summary.of(placed);
        double[] before = {0, Double.POSITIVE_INFINITY};
        for (MatchResult row : rows) {
            Summary full =
                    Summary.of(Glint.design(folder, yard + "  surface: {at: " + row.group(1) + ", facing: [0, 1, 0]}"));
            double[] now = {full.number("site/hidden_share"), full.number("margin_db")};
            assertEquals(now[1], Double.parseDouble(row.group(3)), 1.5, row.group());
            assertTrue(now[0] > before[0] || (now[0] == before[0] && now[1] < before[1] + 0.3), row.group());
            assertTrue(now[0] > 0 || now[1] < best.number("margin_db") + 0.1, row.group());
            before = now;
        }
        assertTrue(before[0] > 0 && best.number("site/hidden_share") == 0);
        Glint.run("design", placed.resolve("design.yaml"), "--out", folder.resolve("again"))
                .succeeded();
        assertEquals(
                Files.readString(placed.resolve("elements.csv")),
                Files.readString(folder.resolve("again/elements.csv")));
    }

    @Test
    void sizeChoosesThePlaceToo() throws IOException {
        Path sized = folder.resolve("sized");
        Glint.run("size", file(YARD.replace("-85 dBm", "-100 dBm")), "--out", sized, "--margin", "1")
                .succeeded();
        assertTrue(Summary.of(sized).number("margin_db") < 3, "a smaller panel would do");
        assertTrue(
                Summary.of(sized).number("margin_db") >= 1 && Summary.of(sized).flag("met"));
        assertTrue(Files.readString(sized.resolve("design.yaml")).contains("facing: [0, 1, 0]"));
    }

    @Test
    void whatCannotBePlacedIsRefusedWithItsMend() throws IOException {
        Path out = folder.resolve("none");
        Glint.run("design", file(YARD), "--out", out).refused("yard.yaml:4", "glint place");
        Glint.run("place", file(YARD.replace("heights: 4", "heights: 30")), "--out", out)
                .refused("yard.yaml:8", "heights");
        Glint.run("place", file(YARD.replace("heights: 4", "buildings: Mill")), "--out", out)
                .refused("\"Mill\"");
        Glint.run("place", file(YARD.replace("[-30, 8, 6]", "[-9, 20, 6]")), "--out", out)
                .refused("yard.yaml:5", "inside obstacle 1");
        Glint.run("place", Glint.ROOT.resolve("examples/flat-top.yaml"), "--out", out)
                .refused("\"site\"");
        assertFalse(Files.exists(out));
    }
}

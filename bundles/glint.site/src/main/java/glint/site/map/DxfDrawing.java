package glint.site.map;

import glint.api.BadInput;
import glint.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The model space of a DXF file in text form. */
final class DxfDrawing {
    private static final int DEEPEST = 32;
    private static final int MOST_PLACED = 2_000_000;

    private final Path file;
    private final List<DxfEntity> entities = new ArrayList<>();
    private final Map<String, DxfEntity> blocks = new HashMap<>();
    private String units = "";
    private int placed;

    /** Is shown each entity where it stands, with the layer that it takes. */
    interface Visitor {
        void visit(DxfEntity entity, String layer, AffineTransformation place);
    }

    DxfDrawing(Path file, String text) {
        this.file = file;
        List<DxfEntity> into = new ArrayList<>();
        DxfEntity entity = new DxfEntity(file, 0, "");
        DxfEntity owner = entity;
        Iterator<String> lines = text.strip().lines().iterator();
        for (int line = 1; !entity.type.equals("EOF"); line += 2) {
            String code = lines.hasNext() ? lines.next().strip() : "";
            if (!lines.hasNext()) {
                throw BadInput.in(file, line, "this drawing is cut short; save it again as DXF");
            }
            String value = lines.next().strip();
            if (code(code, line) != 0) {
                entity.add(code(code, line), value);
                continue;
            }
            switch (entity.type) {
                case "SECTION" -> {
                    into = entity.text(2, "").equals("ENTITIES") ? entities : new ArrayList<>();
                    units = entity.text(2, "").equals("HEADER") ? entity.variable("$INSUNITS") : units;
                }
                case "BLOCK" -> {
                    blocks.put(entity.text(2, "").toUpperCase(Locale.ROOT), entity);
                    into = entity.children;
                }
                case "ENDBLK", "ENDSEC" -> into = new ArrayList<>();
                case "VERTEX" -> owner.children.add(entity);
                default -> {
                    owner = entity;
                    into.add(entity);
                }
            }
            entity = new DxfEntity(file, line + 1, value.toUpperCase(Locale.ROOT));
        }
    }

    private int code(String text, int line) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw BadInput.in(
                    file,
                    line,
                    Spelling.quoted(text) + " is not a group code; save the drawing again as DXF in text form");
        }
    }

    /** The header's $INSUNITS, or an empty text. */
    String units() {
        return units;
    }

    void visit(Visitor visitor) {
        placed = 0;
        visit(entities, "0", new AffineTransformation(), 0, visitor);
    }

    private void visit(List<DxfEntity> some, String inherited, AffineTransformation place, int depth, Visitor visitor) {
        for (DxfEntity entity : some) {
            count(entity, depth);
            if (entity.number(67, 0) == 1) {
                continue;
            }
            String layer = entity.text(8, "0").equals("0") ? inherited : entity.text(8, "0");
            DxfEntity block =
                    entity.type.equals("INSERT") ? blocks.get(entity.text(2, "").toUpperCase(Locale.ROOT)) : null;
            if (block == null || block.children.isEmpty()) {
                visitor.visit(entity, layer, entity.axes().compose(place));
                continue;
            }
            for (int row = 0; row < Math.max(1, entity.number(71, 1)); row++) {
                for (int column = 0; column < Math.max(1, entity.number(70, 1)); column++) {
                    AffineTransformation inner = AffineTransformation.translationInstance(
                                    -block.point(10).x, -block.point(10).y)
                            .scale(entity.number(41, 1), entity.number(42, 1))
                            .translate(column * entity.number(44, 0), row * entity.number(45, 0))
                            .rotate(Math.toRadians(entity.number(50, 0)))
                            .translate(entity.point(10).x, entity.point(10).y)
                            .compose(entity.axes())
                            .compose(place);
                    visit(block.children, layer, inner, depth + 1, visitor);
                }
            }
        }
    }

    private void count(DxfEntity entity, int depth) {
        if (++placed > MOST_PLACED || depth > DEEPEST) {
            throw BadInput.in(
                    file,
                    entity.line,
                    "this drawing's blocks pass the limit of " + MOST_PLACED + " entities, or of " + DEEPEST
                            + " blocks within each other; save the walls alone");
        }
    }
}

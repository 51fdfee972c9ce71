package glint.site.map;

import glint.api.BadInput;
import glint.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** The buildings of one file as they are read, with what was wrong with them. */
final class Footprints {
    static final int MOST = 200_000;

    private final Path file;
    private final List<Building> buildings = new ArrayList<>();
    private final List<String> shapeless = new ArrayList<>();
    private final List<String> incomplete = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Footprints(Path file) {
        this.file = file;
    }

    void add(String name, Geometry footprint, Tags tags) {
        if (footprint.isEmpty()) {
            shapeless.add(name);
            return;
        }
        tags.unreadHeight().ifPresent(text -> unread.add(Spelling.quoted(text) + " of " + name));
        add(new Building(name, footprint, tags.height(), tags.isPart()));
    }

    void add(Building building) {
        checkCount(buildings.size() + 1);
        buildings.add(building);
    }

    void checkCount(int count) {
        if (count > MOST) {
            throw BadInput.in(
                    file,
                    0,
                    "this map has more than the limit of " + MOST
                            + " buildings or walls; export the part round the transmitter and the area");
        }
    }

    /** Notes a building of which the file lacks some corners. */
    void incomplete(String name) {
        incomplete.add(name);
    }

    void warn(String warning) {
        warnings.add(file.getFileName() + ": " + warning);
    }

    List<Building> buildings() {
        return buildings;
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        tell(all, "buildings that enclose no ground are left out", shapeless);
        tell(all, "buildings that lack some corners are closed with straight walls", incomplete);
        tell(all, "heights that make no sense are passed over", unread);
        return all;
    }

    private void tell(List<String> all, String what, List<String> cases) {
        if (!cases.isEmpty()) {
            all.add(file.getFileName() + ": " + what + ": " + cases.get(0)
                    + (cases.size() > 1 ? ", and " + (cases.size() - 1) + " more." : "."));
        }
    }
}

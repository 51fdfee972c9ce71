package glint.site;

import glint.model.Phasors;
import glint.model.Reflections;
import glint.site.ground.Spot;
import org.jspecify.annotations.Nullable;

/** The power that given reflections bring to any spot of the area, at one frequency. For one thread at a time. */
final class Coverage {
    private final Atlas atlas;
    private final double frequency;
    private final Phasors[] rows;
    private final @Nullable Phasors[] atNodes;
    private final Phasors scratch;
    private final Sector.Work[] work;
    private int last;

    Coverage(Atlas atlas, Reflections reflections, double frequency) {
        this.atlas = atlas;
        this.frequency = frequency;
        Phasors cells = reflections.at(frequency);
        rows = atlas.newRows();
        for (int row = 0; row < rows.length; row++) {
            int columns = rows[row].size();
            System.arraycopy(cells.re(), row * columns, rows[row].re(), 0, columns);
            System.arraycopy(cells.im(), row * columns, rows[row].im(), 0, columns);
        }
        work = atlas.newWork();
        atNodes = new Phasors[atlas.sectors().size()];
        scratch = Phasors.zeros(
                atlas.sectors().stream().mapToInt(Sector::size).max().orElseThrow());
    }

    double frequency() {
        return frequency;
    }

    /** The received power over the power needed. */
    double ratio(Spot spot) {
        Probe probe = new Probe(spot, frequency);
        last = atlas.sectorOf(probe, last);
        Sector sector = atlas.sectors().get(last);
        Phasors reflections = atNodes[last];
        if (reflections == null) {
            reflections = Phasors.zeros(sector.size());
            work[last].gather(rows, reflections);
            atNodes[last] = reflections;
        }
        return atlas.link().power(probe, sector.nodes(), reflections, scratch)
                / atlas.link().need(probe);
    }
}

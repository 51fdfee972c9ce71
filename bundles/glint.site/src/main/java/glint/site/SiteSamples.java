package glint.site;

import glint.model.Limits;
import glint.model.Phasors;
import glint.numerics.ComplexMatrix;
import glint.site.ground.Site;
import glint.site.ground.SiteKeys;
import glint.text.Heap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Receivers sorted by frequency and sector, each group with its matrix from the sector's nodes. Immutable. */
final class SiteSamples {
    /** Roughly the nanoseconds of a matrix entry, forward and back. */
    static final double WORK_PER_ENTRY = 1.3;

    /** Receivers of one sector that share reflections, from the sample at {@code offset} on. */
    record Block(int frequency, int sector, int offset, List<Probe> probes, ComplexMatrix matrix) {}

    private final List<Block> blocks;
    private final int size;

    private SiteSamples(List<Block> blocks, int size) {
        this.blocks = blocks;
        this.size = size;
    }

    static SiteSamples none() {
        return new SiteSamples(List.of(), 0);
    }

    /** These samples and more. Each probe takes the reflections of its own frequency, or the only ones. */
    SiteSamples plus(Atlas atlas, double[] frequencies, List<Probe> probes) {
        int sectors = atlas.sectors().size();
        Map<Integer, List<Probe>> groups = new TreeMap<>();
        int sector = 0;
        long bytes = 0;
        for (Probe probe : probes) {
            sector = atlas.sectorOf(probe, sector);
            int frequency = frequencies.length == 1 ? 0 : Arrays.binarySearch(frequencies, probe.frequency());
            groups.computeIfAbsent(frequency * sectors + sector, key -> new ArrayList<>())
                    .add(probe);
            bytes += 16L * atlas.sectors().get(sector).size();
        }
        if (bytes > 0.6 * Runtime.getRuntime().maxMemory()) {
            throw SiteKeys.fault("area", "this panel with this area " + Heap.shortfall(2 * bytes));
        }
        List<Block> all = new ArrayList<>(blocks);
        int offset = size;
        for (Map.Entry<Integer, List<Probe>> group : groups.entrySet()) {
            int index = group.getKey() % sectors;
            ComplexMatrix matrix = matrix(atlas.link(), atlas.sectors().get(index), group.getValue());
            all.add(new Block(group.getKey() / sectors, index, offset, group.getValue(), matrix));
            offset += group.getValue().size();
        }
        all.sort(Comparator.comparingInt(Block::frequency).thenComparingInt(Block::sector));
        return new SiteSamples(List.copyOf(all), offset);
    }

    private static ComplexMatrix matrix(Link link, Sector sector, List<Probe> probes) {
        float[][] re = new float[probes.size()][sector.size()];
        float[][] im = new float[probes.size()][sector.size()];
        for (int row = 0; row < re.length; row++) {
            link.terms(probes.get(row), sector.nodes(), new Phasors(re[row], im[row]));
        }
        return new ComplexMatrix(re, im);
    }

    /** The blocks; those of one frequency and sector are neighbours. */
    List<Block> blocks() {
        return blocks;
    }

    int size() {
        return size;
    }

    Limits limits(Link link) {
        float[] u = new float[size];
        float[] lower = new float[size];
        for (Block block : blocks) {
            for (int i = 0; i < block.probes().size(); i++) {
                Probe probe = block.probes().get(i);
                u[block.offset() + i] =
                        (float) Site.direction(link.site().local(probe.spot())).u();
                lower[block.offset() + i] = (float) Math.max(1e-30, Math.min(1e30, link.need(probe)));
            }
        }
        float[] upper = new float[size];
        float[] weights = new float[size];
        Arrays.fill(upper, Float.POSITIVE_INFINITY);
        Arrays.fill(weights, 1);
        return new Limits(u, lower, upper, weights, weights);
    }
}

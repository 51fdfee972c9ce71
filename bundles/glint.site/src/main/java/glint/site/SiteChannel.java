package glint.site;

import glint.model.Channel;
import glint.model.Limits;
import glint.model.Phasors;
import glint.model.Reflections;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** From the elements' reflections to the field at receivers in the area, sector by sector. */
final class SiteChannel implements Channel {
    /** A refined channel adds the troughs whose power is within this factor of the deepest. */
    private static final double NEAR_WORST = 2;

    /** So many terms are kept for moves of single elements. */
    private static final int MOST_KEPT = 4_000_000;

    private final Plan plan;
    private final Atlas atlas;
    private final SiteSamples samples;
    private final Limits limits;
    private final int[] cells;
    private final Phasors[] rows;
    private final Sector.Work[] work;
    private final Phasors[] atNodes;
    private final Phasors[] byNodes;
    private final Phasors[] atProbes;
    private final Map<Integer, Phasors> columns = new HashMap<>();

    /**
     * What the channels of one goal share.
     *
     * @param dispersive whether each frequency has reflections of its own
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never changed.
    record Plan(
            Atlas atlas,
            Supplier<Troughs> troughs,
            boolean dispersive,
            double[] frequencies,
            SiteSamples samples,
            Limits limits) {
        static Plan of(Atlas atlas, Supplier<Troughs> troughs, boolean dispersive) {
            double[] sampled = atlas.survey().frequencies(dispersive ? 5 : 3);
            double[] wanted =
                    dispersive ? sampled : new double[] {atlas.link().design().frequency()};
            SiteSamples samples = SiteSamples.none()
                    .plus(atlas, wanted, Atlas.probes(atlas.survey().spots(), sampled));
            return new Plan(atlas, troughs, dispersive, wanted, samples, samples.limits(atlas.link()));
        }

        Plan plus(List<Probe> probes) {
            SiteSamples more = samples.plus(atlas, frequencies, probes);
            return new Plan(atlas, troughs, dispersive, frequencies, more, more.limits(atlas.link()));
        }
    }

    SiteChannel(Plan plan) {
        this.plan = plan;
        atlas = plan.atlas();
        samples = plan.samples();
        limits = plan.limits();
        cells = atlas.link().surface().elements();
        rows = atlas.newRows();
        List<Sector> sectors = atlas.sectors();
        work = atlas.newWork();
        atNodes = sectors.stream().map(sector -> Phasors.zeros(sector.size())).toArray(Phasors[]::new);
        byNodes = sectors.stream().map(sector -> Phasors.zeros(sector.size())).toArray(Phasors[]::new);
        atProbes = samples.blocks().stream()
                .map(block -> Phasors.zeros(block.probes().size()))
                .toArray(Phasors[]::new);
    }

    @Override
    public double[] frequencies() {
        return plan.frequencies().clone();
    }

    @Override
    public int sources() {
        return cells.length;
    }

    @Override
    public Limits limits() {
        return limits;
    }

    @Override
    public double work() {
        double work = 0;
        for (int i = 0; i < samples.blocks().size(); i++) {
            SiteSamples.Block block = samples.blocks().get(i);
            Sector sector = atlas.sectors().get(block.sector());
            work += SiteSamples.WORK_PER_ENTRY * block.probes().size() * sector.size()
                    + (sameSector(i, i - 1) ? 0 : sector.work());
        }
        return work;
    }

    @Override
    public void forward(Phasors[] reflections, Phasors field) {
        List<SiteSamples.Block> blocks = samples.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            SiteSamples.Block block = blocks.get(i);
            if (!sameFrequency(i, i - 1)) {
                copy(reflections[block.frequency()], true);
            }
            Phasors nodes = atNodes[block.sector()];
            if (!sameSector(i, i - 1)) {
                work[block.sector()].gather(rows, nodes);
            }
            block.matrix().multiply(nodes.re(), nodes.im(), atProbes[i].re(), atProbes[i].im());
            System.arraycopy(atProbes[i].re(), 0, field.re(), block.offset(), atProbes[i].size());
            System.arraycopy(atProbes[i].im(), 0, field.im(), block.offset(), atProbes[i].size());
        }
    }

    @Override
    public void adjoint(Phasors byField, Phasors[] byReflection) {
        List<SiteSamples.Block> blocks = samples.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            SiteSamples.Block block = blocks.get(i);
            if (!sameFrequency(i, i - 1)) {
                Arrays.stream(rows).forEach(Sector::clear);
            }
            Phasors sum = byNodes[block.sector()];
            if (!sameSector(i, i - 1)) {
                Sector.clear(sum);
            }
            System.arraycopy(byField.re(), block.offset(), atProbes[i].re(), 0, atProbes[i].size());
            System.arraycopy(byField.im(), block.offset(), atProbes[i].im(), 0, atProbes[i].size());
            Phasors part = atNodes[block.sector()];
            block.matrix().multiplyAdjoint(atProbes[i].re(), atProbes[i].im(), part.re(), part.im());
            Sector.addScaled(1, part.re(), sum.re());
            Sector.addScaled(1, part.im(), sum.im());
            if (!sameSector(i, i + 1)) {
                work[block.sector()].scatter(sum, rows);
            }
            if (!sameFrequency(i, i + 1)) {
                copy(byReflection[block.frequency()], false);
            }
        }
    }

    private boolean sameFrequency(int block, int other) {
        List<SiteSamples.Block> blocks = samples.blocks();
        return other >= 0
                && other < blocks.size()
                && blocks.get(other).frequency() == blocks.get(block).frequency();
    }

    private boolean sameSector(int block, int other) {
        return sameFrequency(block, other)
                && samples.blocks().get(other).sector()
                        == samples.blocks().get(block).sector();
    }

    /** Between values by variable and the rows, in either direction. */
    private void copy(Phasors byVariable, boolean intoRows) {
        int width = rows[0].size();
        int variable = 0;
        for (int row = 0; row < rows.length; row++) {
            float[] re = rows[row].re();
            float[] im = rows[row].im();
            if (intoRows) {
                Sector.clear(rows[row]);
            }
            for (; variable < cells.length && cells[variable] < (row + 1) * width; variable++) {
                int column = cells[variable] - row * width;
                if (intoRows) {
                    re[column] = byVariable.re()[variable];
                    im[column] = byVariable.im()[variable];
                } else {
                    byVariable.re()[variable] = re[column];
                    byVariable.im()[variable] = im[column];
                }
            }
        }
    }

    @Override
    public void add(int frequency, int variable, float re, float im, Phasors field) {
        Phasors column = column(variable);
        for (SiteSamples.Block block : samples.blocks()) {
            if (block.frequency() == frequency) {
                int end = block.offset() + block.probes().size();
                addPair(re, column.re(), -im, column.im(), field.re(), block.offset(), end);
                addPair(re, column.im(), im, column.re(), field.im(), block.offset(), end);
            }
        }
    }

    private static void addPair(float a, float[] first, float b, float[] second, float[] sum, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += a * first[i] + b * second[i];
        }
    }

    /** One element's term at every sample. */
    private Phasors column(int variable) {
        Phasors kept = columns.get(variable);
        if (kept != null) {
            return kept;
        }
        Link.Cells cell = atlas.link().cells(new int[] {cells[variable]});
        Phasors term = Phasors.zeros(1);
        Phasors column = Phasors.zeros(samples.size());
        for (SiteSamples.Block block : samples.blocks()) {
            for (int i = 0; i < block.probes().size(); i++) {
                atlas.link().terms(block.probes().get(i), cell, term);
                column.re()[block.offset() + i] = term.re()[0];
                column.im()[block.offset() + i] = term.im()[0];
            }
        }
        if ((long) columns.size() * samples.size() < MOST_KEPT) {
            columns.put(variable, column);
        }
        return column;
    }

    @Override
    public Channel refined(Phasors[] reflections) {
        Reflections byCell = frequency -> {
            Phasors given = reflections[plan.dispersive() ? Arrays.binarySearch(plan.frequencies(), frequency) : 0];
            Phasors all = Phasors.zeros(atlas.link().surface().cells());
            for (int variable = 0; variable < cells.length; variable++) {
                all.re()[cells[variable]] = given.re()[variable];
                all.im()[cells[variable]] = given.im()[variable];
            }
            return all;
        };
        Troughs finder = plan.troughs().get();
        List<Troughs.Trough> troughs = finder.at(byCell, plan.dispersive() ? plan.frequencies() : finder.frequencies());
        double limit = NEAR_WORST * troughs.get(0).ratio();
        return new SiteChannel(plan.plus(troughs.stream()
                .filter(trough -> trough.ratio() <= limit)
                .limit(Math.max(16, samples.size() / 3))
                .map(Troughs.Trough::probe)
                .toList()));
    }
}

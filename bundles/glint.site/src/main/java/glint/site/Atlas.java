package glint.site;

import glint.model.Interval;
import glint.model.Phasors;
import glint.model.Surface;
import glint.site.ground.Site;
import glint.site.ground.SiteKeys;
import glint.site.ground.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The area across the band, split into the sectors that make its field cheapest to compute. Thread-safe. */
final class Atlas {
    /** The spacing of the survey that the search uses, in beamwidths. */
    static final double SPACING = 0.35;

    private static final int MOST_PROBES = 2_000_000;

    private final Link link;
    private final Survey survey;
    private final int grid;
    private final List<Spread> spreads = new ArrayList<>();
    private final List<Sector> sectors;

    Atlas(Link link) {
        this.link = link;
        survey = new Survey(link, SPACING);
        Site site = link.site();
        double nearest = Math.min(
                site.transmitter().getNorm(),
                site.local(site.area().nearest(site.foot())).getNorm());
        grid = nearest > 2 * Math.max(link.surface().width(), link.surface().height()) ? 3 : 7;
        List<Spot> spots = survey.spots();
        double[] frequencies = survey.frequencies(3);
        long count = (long) spots.size() * frequencies.length;
        if (count > MOST_PROBES) {
            throw SiteKeys.fault(
                    "area",
                    "this panel tells " + count + " places and frequencies in the area apart, and the limit is "
                            + MOST_PROBES + "; take a smaller panel, area or band");
        }
        List<Spread.Seen> all =
                probes(spots, frequencies).stream().map(this::see).toList();
        split(all, new Spread(link, all));
        sectors = spreads.stream().map(spread -> new Sector(link, spread)).toList();
    }

    static List<Probe> probes(List<Spot> spots, double[] frequencies) {
        return Arrays.stream(frequencies)
                .boxed()
                .flatMap(f -> spots.stream().map(spot -> new Probe(spot, f)))
                .toList();
    }

    private void split(List<Spread.Seen> members, Spread whole) {
        Interval across = Spread.slopes(members, 0);
        Interval up = Spread.slopes(members, 1);
        int axis = across.width() * link.surface().columns()
                        >= up.width() * link.surface().rows()
                ? 0
                : 1;
        double middle = (axis == 0 ? across : up).middle();
        List<Spread.Seen> low =
                members.stream().filter(seen -> seen.slope(axis) < middle).toList();
        List<Spread.Seen> high =
                members.stream().filter(seen -> seen.slope(axis) >= middle).toList();
        if (!low.isEmpty() && !high.isEmpty()) {
            Spread first = new Spread(link, low);
            Spread second = new Spread(link, high);
            if (work(first, low.size()) + work(second, high.size()) < work(whole, members.size())) {
                split(low, first);
                split(high, second);
                return;
            }
        }
        spreads.add(whole);
    }

    /** Roughly the nanoseconds of one evaluation. */
    private double work(Spread spread, int probes) {
        Surface surface = link.surface();
        double across = Nodes.estimate(surface.columns(), spread.bandwidth(0));
        double up = Nodes.estimate(surface.rows(), spread.bandwidth(1));
        return Sector.work(surface.columns(), surface.rows(), across, up)
                + SiteSamples.WORK_PER_ENTRY * probes * across * up;
    }

    private Spread.Seen see(Probe probe) {
        return new Spread.Seen(link, probe, grid);
    }

    Link link() {
        return link;
    }

    Survey survey() {
        return survey;
    }

    List<Sector> sectors() {
        return sectors;
    }

    /** The index of a sector that holds a receiver in the area. Neighbours mostly share one, so it takes a guess. */
    int sectorOf(Probe probe, int guess) {
        if (sectors.size() == 1) {
            return 0;
        }
        Spread.Seen seen = see(probe);
        int best = guess;
        double least = spreads.get(guess).excess(seen);
        for (int i = 0; i < spreads.size() && least > 1; i++) {
            double excess = spreads.get(i).excess(seen);
            if (excess < least) {
                least = excess;
                best = i;
            }
        }
        return best;
    }

    /** Working arrays for each sector, for one thread. */
    Sector.Work[] newWork() {
        float[][] re = new float[link.surface().rows()][link.surface().columns()];
        float[][] im = new float[re.length][re[0].length];
        return sectors.stream().map(sector -> sector.new Work(re, im)).toArray(Sector.Work[]::new);
    }

    /** An array for each row of the panel. */
    Phasors[] newRows() {
        Surface surface = link.surface();
        return Stream.generate(() -> Phasors.zeros(surface.columns()))
                .limit(surface.rows())
                .toArray(Phasors[]::new);
    }
}

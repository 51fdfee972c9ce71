package glint.mask;

import glint.model.Direction;
import glint.model.Interval;
import glint.model.Phasors;
import glint.model.Products;
import glint.numerics.Tabulated;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Frequencies that share one transform, and where the mask is sampled in it. Under a plane wave, and with reflections
 * that do not vary, the array factor depends on k·(u + ui) and k·(v + vi) alone, so a whole band is one pattern whose
 * limits are the tightest of all its frequencies. Otherwise each frequency is a sub-band. Immutable.
 */
final class SubBand {
    private static final double CUT_OVERSAMPLING = 5;
    private static final double PLANAR_OVERSAMPLING = 2.6;
    private static final double EDGE_OVERSAMPLING = 4;
    private static final int TAPS = 8;

    /** Peaks this far below a limit's worst are sampled too, as they may rise. */
    private static final double CUT_WINDOW_DB = 3;

    private static final double PLANAR_WINDOW_DB = 1;

    final double frequency;
    final Phasors lit;
    final PhaseGrid grid;

    /** The samples that lie on the grid, and their runs along ψy: x, first y and length of each. */
    final MaskSamples onGrid = new MaskSamples();

    final int[] runs;
    final MaskSamples edges = new MaskSamples();

    private final MaskGeometry geometry;
    private final double[] members;
    private final Direction source;

    SubBand(MaskGeometry geometry, double frequency, double[] members) {
        this.geometry = geometry;
        this.frequency = frequency;
        this.members = members.clone();
        source = geometry.design.source().direction();
        lit = geometry.lit(frequency);
        Interval psiX = reach(Zone::us, (f, u) -> psiX(f, u));
        Interval psiY = geometry.lattice.rows() == 1 ? new Interval(0, 0) : reach(Zone::vs, (f, v) -> psiY(f, v));
        grid = new PhaseGrid(
                geometry.lattice,
                geometry.lattice.size() < 1024 || !geometry.mask.isPlanar() ? CUT_OVERSAMPLING : PLANAR_OVERSAMPLING,
                TAPS,
                psiY);
        runs = sampleGrid(psiX, psiY);
        sampleEdges();
    }

    /** The true peaks and troughs of the pattern of these weights, each with the limit that it comes near. */
    MaskSamples peaks(Phasors weights) {
        Map<List<Object>, Found> worst = new LinkedHashMap<>();
        Spectrum spectrum = new Spectrum(geometry.exactGrid);
        for (double member : members) {
            spectrum.transform(moved(weights, member));
            Peaks peaks = new Peaks(spectrum, member, geometry.gain(member));
            for (Zone zone : geometry.zones) {
                for (Zone.Bound bound : zone.bounds()) {
                    for (Peaks.Peak peak : peaks.find(
                            zone,
                            bound.level(),
                            bound.sign(),
                            geometry.mask.isPlanar() ? PLANAR_WINDOW_DB : CUT_WINDOW_DB)) {
                        // Members see the same lobe: keep it where its limit is tightest.
                        List<Object> lobe = List.of(
                                zone,
                                bound.sign(),
                                Math.round(2 * psiX(member, peak.u()) / grid.stepX()),
                                Math.round(2 * psiY(member, peak.v()) / grid.stepY()));
                        worst.merge(
                                lobe,
                                new Found(zone, bound, member, peak),
                                (a, b) -> a.violation() >= b.violation() ? a : b);
                    }
                }
            }
        }
        MaskSamples samples = new MaskSamples();
        for (Found found : worst.values()) {
            samples.open(psiX(found.member, found.peak.u()), psiY(found.member, found.peak.v()));
            samples.limit(found.zone, found.bound, geometry.gain(found.member), found.peak.u(), found.peak.v());
            samples.keep();
        }
        return samples;
    }

    private record Found(Zone zone, Zone.Bound bound, double member, Peaks.Peak peak) {
        double violation() {
            return peak.excessDb() - bound.sign() * bound.offsetDb();
        }
    }

    /** The weights as the plane wave lights them at another frequency. */
    private Phasors moved(Phasors weights, double member) {
        if (member == frequency) {
            return weights;
        }
        Phasors turns = Phasors.zeros(weights.size());
        int columns = geometry.lattice.columns();
        for (int i = 0; i < turns.size(); i++) {
            int row = i / columns;
            Tabulated.polar(1, psiX(member, 0) * (i % columns) + psiY(member, 0) * row, turns.re(), turns.im(), i);
        }
        return Products.times(turns, weights);
    }

    /** The phase step at which this sub-band's transform shows direction u at a member's frequency. */
    private double psiX(double member, double u) {
        return geometry.lattice.stepX(member) * (u + source.u()) - geometry.lattice.stepX(frequency) * source.u();
    }

    private double psiY(double member, double v) {
        return geometry.lattice.rows() == 1
                ? 0
                : geometry.lattice.stepY(member) * (v + source.v()) - geometry.lattice.stepY(frequency) * source.v();
    }

    private Interval reach(Function<Zone, Interval> span, DoubleBinaryOperator psi) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double member : members) {
            for (Zone zone : geometry.zones) {
                least = Math.min(
                        least, psi.applyAsDouble(member, span.apply(zone).from()));
                most = Math.max(most, psi.applyAsDouble(member, span.apply(zone).to()));
            }
        }
        return new Interval(least, most);
    }

    private int[] sampleGrid(Interval psiX, Interval psiY) {
        IntStream.Builder found = IntStream.builder();
        List<View> views = Arrays.stream(members)
                .mapToObj(member -> new View(
                        psiX(member, 0),
                        psiY(member, 0),
                        geometry.lattice.stepX(member),
                        geometry.lattice.stepY(member),
                        geometry.gain(member)))
                .toList();
        // A region with no height is all edge, unless it is the cut itself.
        List<Zone> zones = geometry.zones.stream()
                .filter(zone -> zone.hasInterior() || !geometry.mask.isPlanar())
                .toList();
        int lastY = (int) Math.floor(psiY.to() / grid.stepY());
        for (int x = (int) Math.ceil(psiX.from() / grid.stepX()); x * grid.stepX() <= psiX.to(); x++) {
            int length = 0;
            for (int y = (int) Math.ceil(psiY.from() / grid.stepY()); y <= lastY + 1; y++) {
                if (y <= lastY && sample(x * grid.stepX(), y * grid.stepY(), views, zones)) {
                    length++;
                } else if (length > 0) {
                    found.add(x).add(y - length - grid.firstY).add(length);
                    length = 0;
                }
            }
        }
        return found.build().toArray();
    }

    /** How one member's directions map onto phase steps. */
    private record View(double originX, double originY, double stepX, double stepY, Gain gain) {}

    private boolean sample(double psiX, double psiY, List<View> views, List<Zone> zones) {
        onGrid.open(psiX, psiY);
        for (View view : views) {
            double u = (psiX - view.originX) / view.stepX;
            double v = (psiY - view.originY) / view.stepY;
            for (Zone zone : zones) {
                if (zone.contains(u, v)) {
                    onGrid.limit(zone, view.gain, u, v);
                }
            }
        }
        return onGrid.keep();
    }

    private void sampleEdges() {
        for (double member : DoubleStream.of(members[0], members[members.length - 1])
                .distinct()
                .toArray()) {
            Gain gain = geometry.gain(member);
            for (Zone zone : geometry.zones) {
                for (Zone.Track track : zone.tracks()) {
                    int count = geometry.mask.isPlanar()
                            ? track.points(geometry.lattice.beamwidth(member) / EDGE_OVERSAMPLING)
                            : 2;
                    for (int i = 0; i < count; i++) {
                        Direction at = track.at(i / (count - 1.0));
                        // The element factor silences the horizon.
                        if (at.w() > 1e-6
                                || gain.elementFactor() == 0
                                || zone.region().isBeam()
                                || edges.size() == 0) {
                            edges.open(psiX(member, at.u()), psiY(member, at.v()));
                            edges.limit(zone, gain, at.u(), at.v());
                            edges.keep();
                        }
                    }
                }
            }
        }
    }
}

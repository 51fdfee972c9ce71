package glint.mask;

import glint.model.Channel;
import glint.model.Limits;
import glint.model.Phasors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** From sources to the field at a mask's samples, one sub-band after the other. */
final class MaskChannel implements Channel {
    /** Peaks move as the search goes on. Those of this many refinements are kept, so that it cannot swing back. */
    private static final int GENERATIONS = 4;

    private final int[] points;
    private final List<Part> parts;
    private final Limits limits;
    private final int[] offsets;
    private final Phasors weights;

    /** A sub-band, the peaks found in it with the newest last, and its transform. */
    private record Part(SubBand band, List<MaskSamples> peaks, Transform transform) {
        static Part of(SubBand band, List<MaskSamples> peaks) {
            return new Part(
                    band,
                    peaks,
                    Transform.of(
                            band,
                            Stream.concat(Stream.of(band.edges), peaks.stream()).toList()));
        }

        List<MaskSamples> samples() {
            return Stream.concat(Stream.of(band.onGrid, band.edges), peaks.stream())
                    .toList();
        }
    }

    private MaskChannel(int[] points, List<Part> parts, Limits limits) {
        this.points = points;
        this.parts = parts;
        this.limits = limits;
        offsets = new int[parts.size()];
        for (int i = 1; i < offsets.length; i++) {
            offsets[i] = offsets[i - 1]
                    + parts.get(i - 1).samples().stream()
                            .mapToInt(MaskSamples::size)
                            .sum();
        }
        weights = Phasors.zeros(parts.get(0).band.lit.size());
    }

    static MaskChannel of(MaskGeometry geometry, List<SubBand> bands) {
        return joined(
                geometry.points,
                bands.stream().map(band -> Part.of(band, List.of())).toList());
    }

    private static MaskChannel joined(int[] points, List<Part> parts) {
        return new MaskChannel(
                points,
                parts,
                MaskSamples.joined(
                        parts.stream().flatMap(part -> part.samples().stream()).toList()));
    }

    /** The same channel for another thread. */
    MaskChannel copy() {
        return new MaskChannel(
                points,
                parts.stream()
                        .map(part -> new Part(part.band, part.peaks, part.transform.copy()))
                        .toList(),
                limits);
    }

    @Override
    public double[] frequencies() {
        return parts.stream().mapToDouble(part -> part.band.frequency).toArray();
    }

    @Override
    public int sources() {
        return points.length;
    }

    @Override
    public Limits limits() {
        return limits;
    }

    @Override
    public double work() {
        return parts.stream().mapToDouble(part -> part.transform.work()).sum();
    }

    @Override
    public void forward(Phasors[] reflections, Phasors field) {
        for (int i = 0; i < reflections.length; i++) {
            light(parts.get(i).band.lit, reflections[i], weights);
            parts.get(i).transform.forward(weights, field, offsets[i]);
        }
    }

    @Override
    public void adjoint(Phasors byField, Phasors[] byReflection) {
        for (int i = 0; i < byReflection.length; i++) {
            parts.get(i).transform.adjoint(byField, offsets[i], weights);
            Phasors lit = parts.get(i).band.lit;
            for (int variable = 0; variable < points.length; variable++) {
                int point = points[variable];
                byReflection[i].re()[variable] =
                        lit.re()[point] * weights.re()[point] + lit.im()[point] * weights.im()[point];
                byReflection[i].im()[variable] =
                        lit.re()[point] * weights.im()[point] - lit.im()[point] * weights.re()[point];
            }
        }
    }

    @Override
    public void add(int frequency, int variable, float re, float im, Phasors field) {
        Part part = parts.get(frequency);
        float p = part.band.lit.re()[points[variable]];
        float q = part.band.lit.im()[points[variable]];
        part.transform.add(points[variable], p * re - q * im, p * im + q * re, field, offsets[frequency]);
    }

    @Override
    public Channel refined(Phasors[] reflections) {
        List<Part> finer = new ArrayList<>();
        for (int i = 0; i < reflections.length; i++) {
            Part part = parts.get(i);
            light(part.band.lit, reflections[i], weights);
            List<MaskSamples> peaks =
                    new ArrayList<>(part.peaks.subList(part.peaks.size() < GENERATIONS ? 0 : 1, part.peaks.size()));
            peaks.add(part.band.peaks(weights));
            finer.add(Part.of(part.band, peaks));
        }
        return joined(points, finer);
    }

    private void light(Phasors lit, Phasors reflections, Phasors into) {
        if (points.length < into.size()) {
            Arrays.fill(into.re(), 0);
            Arrays.fill(into.im(), 0);
        }
        for (int variable = 0; variable < points.length; variable++) {
            int point = points[variable];
            float re = reflections.re()[variable];
            float im = reflections.im()[variable];
            into.re()[point] = lit.re()[point] * re - lit.im()[point] * im;
            into.im()[point] = lit.re()[point] * im + lit.im()[point] * re;
        }
    }
}

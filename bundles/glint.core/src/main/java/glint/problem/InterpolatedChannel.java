package glint.problem;

import glint.model.BandNodes;
import glint.model.Channel;
import glint.model.Limits;
import glint.model.Phasors;
import java.util.Arrays;
import java.util.stream.Stream;

/** A channel that takes sources at a band's nodes, and feeds another at that one's own frequencies. */
final class InterpolatedChannel implements Channel {
    private final Channel channel;
    private final BandNodes nodes;

    /** By the channel's frequency, then by node. */
    private final double[][] weights;

    private final Phasors[] between;

    InterpolatedChannel(Channel channel, BandNodes nodes) {
        this.channel = channel;
        this.nodes = nodes;
        weights = Arrays.stream(channel.frequencies()).mapToObj(nodes::weights).toArray(double[][]::new);
        between = Stream.generate(() -> Phasors.zeros(channel.sources()))
                .limit(weights.length)
                .toArray(Phasors[]::new);
    }

    @Override
    public double[] frequencies() {
        return nodes.frequencies();
    }

    @Override
    public int sources() {
        return channel.sources();
    }

    @Override
    public Limits limits() {
        return channel.limits();
    }

    @Override
    public double work() {
        return channel.work();
    }

    @Override
    public void forward(Phasors[] sources, Phasors field) {
        channel.forward(interpolated(sources), field);
    }

    @Override
    public void adjoint(Phasors byField, Phasors[] bySource) {
        channel.adjoint(byField, between);
        for (int node = 0; node < bySource.length; node++) {
            bySource[node].clear();
            for (int f = 0; f < between.length; f++) {
                if (weights[f][node] != 0) {
                    bySource[node].addScaled((float) weights[f][node], between[f]);
                }
            }
        }
    }

    @Override
    public void add(int node, int source, float re, float im, Phasors field) {
        for (int f = 0; f < between.length; f++) {
            channel.add(f, source, (float) weights[f][node] * re, (float) weights[f][node] * im, field);
        }
    }

    @Override
    public Channel refined(Phasors[] sources) {
        return new InterpolatedChannel(channel.refined(interpolated(sources)), nodes);
    }

    private Phasors[] interpolated(Phasors[] sources) {
        for (int f = 0; f < between.length; f++) {
            between[f].clear();
            for (int node = 0; node < sources.length; node++) {
                if (weights[f][node] != 0) {
                    between[f].addScaled((float) weights[f][node], sources[node]);
                }
            }
        }
        return between;
    }
}

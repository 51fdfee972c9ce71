package glint.problem;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Field;
import glint.model.Basis;
import glint.model.Channel;
import glint.model.Limits;
import glint.model.Phasors;
import glint.model.Response;
import glint.numerics.Parallel;
import glint.numerics.Vectors;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Variables to sources, through a channel to the field, and on to the soft maximum; and the chain rule back. */
final class ChannelCost implements Cost, Field {
    /** In nanoseconds of one response. */
    private static final double WORTH_A_THREAD = 1e6;

    private final boolean heavy;
    private final Channel channel;
    private final Supplier<Response[]> engine;
    private final double error;
    private final LongAdder evaluations;
    private final Response[] responses;
    private final Phasors[] sources;
    private final Phasors[] bySource;
    private final Phasors field;
    private final SoftMaximum maximum;
    private final Phasors pair = Phasors.zeros(2);

    /** Null where a change of one variable needs none of the others. */
    private final @Nullable FieldHistory history;

    /** Takes new responses, one for each of the channel's frequencies, and their {@link Basis#error()}. */
    ChannelCost(Channel channel, Supplier<Response[]> engine, double error, LongAdder evaluations) {
        this.error = error;
        this.channel = channel;
        this.engine = engine;
        this.evaluations = evaluations;
        responses = engine.get();
        heavy = responses.length > 1 && responses[0].work() > WORTH_A_THREAD;
        sources = new Phasors[responses.length];
        bySource = Stream.generate(() -> Phasors.zeros(channel.sources()))
                .limit(responses.length)
                .toArray(Phasors[]::new);
        field = Phasors.zeros(channel.limits().size());
        maximum = new SoftMaximum(channel.limits(), error);
        history = responses[0] instanceof Response.Separable ? null : new FieldHistory(size(), this::forward);
    }

    @Override
    public double worst(double[] variables) {
        forward(variables, field);
        return maximum.worst(field);
    }

    @Override
    public double soft(double[] variables, double sharpness, double[] gradient) {
        forward(variables, field);
        double value = maximum.soft(field, sharpness);
        backward(gradient, maximum.derivativeScale());
        return value;
    }

    @Override
    public Cost refined(double[] variables) {
        respond(variables);
        return new ChannelCost(channel.refined(sources), engine, error, evaluations);
    }

    @Override
    public double work() {
        return channel.work() + 5.0 * size() + responses.length * responses[0].work();
    }

    @Override
    public Field field() {
        return this;
    }

    @Override
    public int size() {
        return field.size();
    }

    @Override
    public Sample sample(int index) {
        Limits limits = channel.limits();
        boolean beam = limits.lower()[index] > 0;
        return new Sample(
                limits.u()[index],
                10 * Math.log10(limits.lower()[index]),
                10 * Math.log10(limits.upper()[index]),
                (beam ? limits.lowerWeight() : limits.upperWeight())[index]);
    }

    @Override
    public void evaluate(double[] variables, float[] re, float[] im) {
        forward(variables, new Phasors(re, im));
        if (history != null) {
            history.evaluated(variables, new Phasors(re, im));
        }
    }

    @Override
    public void pullBack(float[] byRe, float[] byIm, double[] gradient) {
        if (history != null) {
            history.restore(this::respond);
        }
        System.arraycopy(byRe, 0, field.re(), 0, size());
        System.arraycopy(byIm, 0, field.im(), 0, size());
        backward(gradient, 1);
    }

    @Override
    public boolean isSeparable() {
        return history == null;
    }

    @Override
    public void change(int variable, double from, double to, float[] re, float[] im) {
        if (history != null) {
            history.change(variable, from, to, new Phasors(re, im));
            return;
        }
        for (int f = 0; f < responses.length; f++) {
            Response.Separable response = (Response.Separable) responses[f];
            response.source(variable, from, pair, 0);
            response.source(variable, to, pair, 1);
            channel.add(f, variable, pair.re()[1] - pair.re()[0], pair.im()[1] - pair.im()[0], new Phasors(re, im));
        }
    }

    private void respond(double[] variables) {
        Parallel.forEach(responses.length, heavy, f -> sources[f] = responses[f].forward(variables));
    }

    private void forward(double[] variables, Phasors into) {
        evaluations.increment();
        respond(variables);
        channel.forward(sources, into);
    }

    /** From the derivatives that stand in {@link #field}. */
    private void backward(double[] gradient, double scale) {
        channel.adjoint(field, bySource);
        Arrays.fill(gradient, 0);
        if (heavy) {
            double[][] parts = new double[responses.length][gradient.length];
            Parallel.forEach(responses.length, f -> responses[f].adjoint(bySource[f], parts[f]));
            Stream.of(parts).forEach(part -> Vectors.addScaled(part, 1, gradient));
        } else {
            for (int f = 0; f < responses.length; f++) {
                responses[f].adjoint(bySource[f], gradient);
            }
        }
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] *= scale;
        }
    }
}

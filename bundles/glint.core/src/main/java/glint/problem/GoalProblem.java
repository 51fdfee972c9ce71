package glint.problem;

import glint.api.optimizer.Aperture;
import glint.api.optimizer.Cost;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Problem;
import glint.model.Channel;
import glint.model.Polarisation;
import glint.model.Prediction;
import glint.model.Response;
import glint.model.Study;
import glint.model.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A goal, an engine and a coding of the variables, as an optimizer sees them. */
final class GoalProblem implements Problem {
    private final Study study;
    private final Prediction prediction;
    private final Coding coding;
    private final boolean dispersive;
    private final @Nullable Problem phases;
    private final LongAdder evaluations;

    /** {@code phases} is null where this is the problem of free phases itself. */
    GoalProblem(Study study, Prediction prediction, Coding coding, @Nullable Problem phases, LongAdder evaluations) {
        this.study = study;
        this.prediction = prediction;
        this.coding = coding;
        this.phases = phases;
        this.evaluations = evaluations;
        dispersive = prediction.scatterer().basis().isCoupled() || coding.dispersive();
    }

    @Override
    public int size() {
        return coding.size();
    }

    @Override
    public int dimensions() {
        return coding.dimensions();
    }

    @Override
    public Domain domain() {
        return coding.domain();
    }

    @Override
    public List<double[]> starts() {
        return study.starts().best().stream().map(this::fromPhases).toList();
    }

    @Override
    public double[] start(RandomGenerator random) {
        return fromPhases(study.starts().draw(random));
    }

    @Override
    public Cost cost() {
        List<Polarisation> polarisations = prediction.polarisations();
        List<Channel> channels = polarisations.stream().map(each -> channel()).toList();
        double[] frequencies = channels.get(0).frequencies();
        Supplier<Response[]> responses = () -> polarisations.stream()
                .flatMap(each -> Arrays.stream(frequencies)
                        .mapToObj(frequency -> prediction.scatterer().response(coding, frequency, each)))
                .toArray(Response[]::new);
        return new ChannelCost(StackedChannel.of(channels), responses, error(), evaluations);
    }

    @Override
    public double score(double[] variables) {
        if (error() > 0) {
            return -cost().refined(variables).worst(variables);
        }
        Verdict verdict = prediction.judge(coding.built(variables));
        return verdict.regions().stream()
                .mapToDouble(region -> -SoftMaximum.weighted(-region.marginDb(), region.weight()))
                .min()
                .orElse(verdict.marginDb());
    }

    @Override
    public Problem phases() {
        return phases == null ? this : phases;
    }

    @Override
    public double[] fromPhases(double[] wanted) {
        int groups = coding.grouping().size();
        return IntStream.range(0, wanted.length == groups ? size() : wanted.length)
                .mapToDouble(i -> coding.fromPhase(dimension(i), wanted[i % wanted.length]))
                .toArray();
    }

    @Override
    public double[] toPhases(double[] variables) {
        return IntStream.range(0, variables.length)
                .mapToDouble(i -> coding.toPhase(dimension(i), variables[i]))
                .toArray();
    }

    private double error() {
        return prediction.scatterer().basis().error();
    }

    private Channel channel() {
        Channel channel = prediction.sampling().channel(dispersive);
        return prediction
                .scatterer()
                .nodes()
                .<Channel>map(nodes -> new InterpolatedChannel(channel, nodes))
                .orElse(channel);
    }

    private int dimension(int variable) {
        return variable / coding.grouping().size() % coding.dimensions();
    }

    @Override
    public Aperture aperture() {
        return study.aperture();
    }
}

package glint.problem;

import glint.api.optimizer.Aperture;
import glint.api.optimizer.Cost;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Problem;
import glint.model.Channel;
import glint.model.Design;
import glint.model.Grouping;
import glint.model.Phasors;
import glint.model.Prediction;
import glint.model.Products;
import glint.model.Response;
import glint.model.Scenario;
import glint.model.Study;
import glint.model.Verdict;
import glint.numerics.Lazy;
import glint.numerics.Parallel;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A goal, an engine and a coding of the variables, as an optimizer sees them. */
final class GoalProblem implements Problem {
    private static final int MOST_RECENT = 6;

    private final Study study;
    private final Prediction prediction;
    private final Coding coding;
    private final boolean dispersive;
    private final @Nullable Problem phases;
    private final List<MadeBoard> boards;

    /** By board, then by polarisation, then by frequency. */
    private final List<Case> cases;

    private final Optional<Room> room;
    private final List<double[]> firstStarts;
    private final LongAdder evaluations;

    private final Optional<CoarseModel> coarse;
    private final Map<DoubleBuffer, Phasors[]> recent = new ConcurrentHashMap<>();

    /** A scenario, on a board that may also be turned. */
    private record Case(Scenario scenario, MadeBoard board) {}

    /**
     * Makes the problem of meeting the goal on some boards at once.
     *
     * @param phases null where this is the problem of free phases itself
     * @param firstStarts what to try before the goal's own starts
     */
    GoalProblem(
            Study study,
            Prediction prediction,
            Coding coding,
            @Nullable Problem phases,
            List<MadeBoard> boards,
            Optional<Room> room,
            List<double[]> firstStarts,
            LongAdder evaluations) {
        this.study = study;
        this.prediction = prediction;
        this.coding = coding;
        this.phases = phases;
        this.boards = boards;
        this.room = room;
        this.firstStarts = firstStarts;
        this.evaluations = evaluations;
        dispersive = prediction.scatterer().basis().isCoupled() || coding.dispersive();
        double[] frequencies = channel().frequencies();
        cases = boards.stream()
                .flatMap(board -> prediction.polarisations().stream()
                        .flatMap(polarisation -> Arrays.stream(frequencies)
                                .mapToObj(frequency ->
                                        new Case(new Scenario(frequency, polarisation, board.deviation()), board))))
                .toList();
        coarse = coarseModel();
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
        return Stream.concat(
                        firstStarts.stream().map(double[]::clone),
                        study.starts().best().stream().map(this::fromPhases))
                .toList();
    }

    @Override
    public double[] start(RandomGenerator random) {
        return fromPhases(study.starts().draw(random));
    }

    @Override
    public Cost cost() {
        List<Channel> channels = Stream.generate(this::channel)
                .limit((long) boards.size() * prediction.polarisations().size())
                .toList();
        return new ChannelCost(
                StackedChannel.of(channels),
                new ChannelCost.Terms(size(), index -> response(cases.get(index)), this::exact, room, evaluations),
                coarse);
    }

    private Response response(Case of) {
        Response straight = prediction.scatterer().response(coding, of.scenario());
        return of.board().isTilted() ? TiltedResponse.of(straight, tilt(of)) : straight;
    }

    /** A search comes back to its best points, to score them and to go on from them. */
    private Phasors[] exact(double[] variables) {
        DoubleBuffer point = DoubleBuffer.wrap(variables.clone());
        Phasors[] sources = recent.get(point);
        if (sources == null) {
            sources = prediction
                    .scatterer()
                    .sources(
                            coding,
                            variables,
                            cases.stream().map(Case::scenario).toList())
                    .toArray(Phasors[]::new);
            for (int i = 0; i < sources.length; i++) {
                if (cases.get(i).board().isTilted()) {
                    Products.times(sources[i], tilt(cases.get(i)));
                }
            }

            if (recent.size() >= MOST_RECENT) {
                recent.clear();
            }
            recent.put(point, sources);
        }
        return sources;
    }

    /** There is one where the engine has a coarse response. A turn of the panel moves no resonance, so such a board leads itself. */
    private Optional<CoarseModel> coarseModel() {
        if (!prediction.scatterer().isCoarse(cases.get(0).scenario())) {
            return Optional.empty();
        }
        Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
        for (int index = 0; index < cases.size(); index++) {
            Case of = cases.get(index);
            groups.computeIfAbsent(
                            List.of(
                                    of.scenario().polarisation(),
                                    of.board().tiltX(),
                                    of.board().tiltY()),
                            key -> new ArrayList<>())
                    .add(index);
        }
        return Optional.of(CoarseModel.of(cases.size(), new Lazy<>(this::firstFields), groups.values()));
    }

    /** The fields of the first start in every scenario, all at the same places. */
    private Phasors[] firstFields() {
        Channel channel = channel();
        double[] start = starts().get(0);
        Phasors[] all = new Phasors[cases.size()];
        Parallel.forEach(
                all.length, index -> all[index] = response(cases.get(index)).forward(start));
        return Stream.of(all)
                .map(sources -> {
                    Phasors field = Phasors.zeros(channel.limits().size());
                    channel.forward(
                            Collections.nCopies(channel.frequencies().length, sources)
                                    .toArray(Phasors[]::new),
                            field);
                    return field;
                })
                .toArray(Phasors[]::new);
    }

    private Phasors tilt(Case of) {
        Design lattice = prediction.scatterer().lattice().inPlaceOf(study.design());
        Grouping sources = Grouping.of(lattice);
        return of.board()
                .tilt(
                        lattice.surface(),
                        IntStream.range(0, sources.size()).map(sources::cell).toArray(),
                        of.scenario().frequency());
    }

    @Override
    public double score(double[] variables) {
        if (room.isPresent()
                || (coarse.isPresent() && domain().kind() != Domain.Kind.STATES)
                || !boards.equals(List.of(MadeBoard.AS_DRAWN))) {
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

package glint.problem;

import glint.model.Deviation;
import glint.model.Errors;
import glint.model.Polarisation;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Scatter;
import glint.model.Study;
import glint.numerics.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * Finds how the boards of a result will scatter. Every drawn board is judged on the samples that a search uses, with the drawing's true
 * peaks added. Those round the tenth percentile are then judged as densely as the drawing, and the mean difference corrects all margins.
 */
public final class SimulatedBoards {
    private static final int FEWEST = 200;
    private static final int MOST = 2000;

    /** Nanoseconds for all boards, unless the design asks for a number. */
    private static final double WORK = 1e9;

    /** One board in so many is judged densely. */
    private static final int DENSE = 50;

    /** So many boards are also judged with no error of the whole board. */
    private static final int OWN = 40;

    /** A corner is so many standard deviations off. */
    private static final double CORNER = 2;

    private final Result result;
    private final Study study;
    private final List<Errors.Cause> causes;
    private final Map<Polarisation, BoardSources> sources = new LinkedHashMap<>();

    private SimulatedBoards(Result result, Progress progress) {
        this.result = result;
        study = result.study();
        causes = study.errors().causes();
        ErrorAxes axes = new ErrorAxes(study, progress);
        study.prepare(BoardSources.deviations(axes), progress);
        for (Polarisation polarisation : result.design().polarisations()) {
            sources.put(polarisation, new BoardSources(study, result.panel().under(polarisation), axes));
        }
    }

    /** The result with the scatter of its boards, if they have errors. */
    public static Result of(Result drawn, Progress progress) {
        return drawn.study().errors().any() && drawn.verdict().servesAny()
                ? drawn.with(new SimulatedBoards(drawn, progress).scatter(progress))
                : drawn;
    }

    private Scatter scatter(Progress progress) {
        progress.show("Simulating boards", 0);
        List<BoardSources.Draw> draws = draws(count());
        List<BoardSources.Draw> corners = corners();
        List<BoardSources.Draw> own = draws.stream()
                .limit(OWN)
                .map(draw -> new BoardSources.Draw(
                        new ArrayRealVector(causes.size()), draw.azimuth(), draw.elevation(), draw.seed()))
                .toList();
        double[] margins = sampledMargins(
                Stream.of(draws, corners, own).flatMap(List::stream).toList());
        progress.show("Simulating boards", 0.8);
        double correction = correction(draws, margins);
        Arrays.setAll(margins, i -> margins[i] + correction);
        IntToDoubleFunction corner = i -> Math.min(margins[draws.size() + 2 * i], margins[draws.size() + 2 * i + 1]);
        Map<Errors.Cause, Double> byCause = new LinkedHashMap<>();
        IntStream.range(0, causes.size()).forEach(i -> byCause.put(causes.get(i), corner.applyAsDouble(i)));
        BoardSources worst = sources(result.verdict().worstPolarisation());
        return new Scatter(
                Arrays.stream(margins, 0, draws.size()).sorted().boxed().toList(),
                Collections.unmodifiableMap(byCause),
                corner.applyAsDouble(causes.size()),
                Scatter.percentile(Arrays.copyOfRange(margins, margins.length - own.size(), margins.length), 10),
                index -> worst.of(draws.get(index)));
    }

    private int count() {
        double each =
                sources.size() * study.prediction().sampling().channel(true).work();
        return study.errors().draws() > 0
                ? study.errors().draws()
                : 100 * (int) (Math.max(FEWEST, Math.min(MOST, WORK / each)) / 100);
    }

    /** A Latin hypercube (McKay, Beckman and Conover, 1979): each common error takes every quantile once, in an order of its own. */
    private List<BoardSources.Draw> draws(int count) {
        Random random = new Random(result.design().seed());
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        List<Double> quantiles = IntStream.range(0, count)
                .mapToObj(i -> normal.inverseCumulativeProbability((i + 0.5) / count))
                .collect(Collectors.toCollection(ArrayList::new));
        double[][] errors = new double[count][causes.size() + 2];
        for (int error = 0; error < errors[0].length; error++) {
            Collections.shuffle(quantiles, random);
            for (int board = 0; board < count; board++) {
                errors[board][error] = quantiles.get(board);
            }
        }
        return Stream.of(errors)
                .map(board -> new BoardSources.Draw(
                        new ArrayRealVector(board, 2, causes.size()),
                        board[0],
                        board[1],
                        OptionalLong.of(random.nextLong())))
                .toList();
    }

    /** Both ways: each cause alone, and then etch with permittivity. Less copper and a lower permittivity both raise a resonance. */
    private List<BoardSources.Draw> corners() {
        List<BoardSources.Draw> corners = new ArrayList<>();
        for (int corner = 0; corner <= causes.size(); corner++) {
            RealVector way = new ArrayRealVector(causes.size());
            for (int i = 0; i < causes.size(); i++) {
                Deviation rms = causes.get(i).rms();
                double together = rms.overEtch() > 0 ? 1 : rms.permittivity().isEmpty() ? 0 : -1;
                way.setEntry(i, corner == causes.size() ? together : corner == i ? 1 : 0);
            }
            corners.add(new BoardSources.Draw(way.mapMultiply(CORNER), 0, 0, OptionalLong.empty()));
            corners.add(new BoardSources.Draw(way.mapMultiply(-CORNER), 0, 0, OptionalLong.empty()));
        }
        return corners;
    }

    private double[] sampledMargins(List<BoardSources.Draw> draws) {
        List<Polarisation> polarisations = List.copyOf(sources.keySet());
        int halves = polarisations.size() == 1 ? 2 : 1;
        double[][] margins = new double[polarisations.size()][draws.size()];
        Parallel.forEach(halves * polarisations.size(), task -> {
            Polarisation polarisation = polarisations.get(task / halves);
            SampledMargin sampled =
                    new SampledMargin(study, result.under(polarisation).sources());
            for (int board = task % halves; board < draws.size(); board += halves) {
                margins[task / halves][board] = sampled.of(sources(polarisation).of(draws.get(board)));
            }
        });
        return IntStream.range(0, draws.size())
                .mapToDouble(board -> Stream.of(margins)
                        .mapToDouble(each -> each[board])
                        .min()
                        .orElseThrow())
                .toArray();
    }

    /** The dense margin less the sampled one, on average over the boards round the tenth percentile. */
    private double correction(List<BoardSources.Draw> draws, double[] margins) {
        int count = 1 + draws.size() / DENSE;
        List<Integer> deciding = IntStream.range(0, draws.size())
                .boxed()
                .sorted(Comparator.comparingDouble(board -> margins[board]))
                .skip(draws.size() / 10 - count / 2)
                .limit(count)
                .toList();
        double[] differences = new double[count];
        Parallel.forEach(count, i -> {
            BoardSources.Draw draw = draws.get(deciding.get(i));
            differences[i] = study.prediction()
                            .judge(polarisation -> sources(polarisation).of(draw))
                            .marginDb()
                    - margins[deciding.get(i)];
        });
        return Arrays.stream(differences).average().orElseThrow();
    }

    private BoardSources sources(Polarisation polarisation) {
        return Objects.requireNonNull(sources.get(polarisation));
    }
}

package glint.optimizer.gradient;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Field;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Simulated annealing on states. A move changes one variable, which adds one column to the field. Its cost is
 * Σ (power/upper)⁸ + (lower/power)⁸: a soft maximum that needs three squarings and no logarithm.
 */
final class Annealing {
    private static final double DB = 10 / Math.log(10);

    /** The temperature that melts a design, as a share of a typical move's rise. */
    private static final double MELTING = 0.25;

    /** The last temperature, as a share of the melting one. */
    private static final double FROZEN = 0.1;

    private final Search search;
    private final RandomGenerator random;
    private final Field field;
    private final int states;
    private final int size;
    private final float[] lower;
    private final float[] perUpper;
    private final float[] terms;
    private float[] re;
    private float[] im;
    private float[] trialRe;
    private float[] trialIm;

    Annealing(Problem problem, Cost cost, Search search, RandomGenerator random) {
        this.search = search;
        this.random = random;
        field = cost.field();
        states = (int) problem.domain().upper() + 1;
        size = field.size();
        lower = new float[size];
        perUpper = new float[size];
        terms = new float[size];
        re = new float[size];
        im = new float[size];
        trialRe = new float[size];
        trialIm = new float[size];
    }

    /** Roughly the nanoseconds of a move. */
    static double workPerMove(Problem problem, Cost cost) {
        return cost.field().isSeparable()
                ? 100 + cost.field().size() * (problem.size() <= 512 ? 1.5 : 3)
                : 0.7 * cost.work();
    }

    /** The best variables met on the way down from a temperature, given as a share of the one that melts them. */
    double[] run(double[] start, long moves, double heat) {
        double[] x = start.clone();
        double[] best = start.clone();
        if (states < 2) {
            return best;
        }
        field.evaluate(x, re, im);
        double least = setLimits();
        double sum = sum(re, im);
        double hottest = heat * MELTING * typicalRise(x, sum);
        double coldest = hottest / heat * FROZEN;
        double temperature = hottest;
        for (long move = 0; move < moves; move++) {
            if (move % 64 == 0) {
                if (search.stopped()) {
                    break;
                }
                temperature = hottest * Math.pow(coldest / hottest, move / (double) moves);
            }
            int variable = random.nextInt(x.length);
            int state = other((int) x[variable]);
            double trial = tried(variable, x[variable], state);
            if (trial <= sum || trial < sum * Math.exp(temperature * random.nextExponential())) {
                x[variable] = state;
                sum = trial;
                swap();
                double top = top();
                if (top < least) {
                    least = top;
                    System.arraycopy(x, 0, best, 0, x.length);
                }
            }
        }
        return best;
    }

    /** Sets the limits so that the start's worst sample is at 1, where floats have room, and returns that 1. */
    private double setLimits() {
        double worst = Double.NEGATIVE_INFINITY;
        Field.Sample[] samples =
                IntStream.range(0, size).mapToObj(field::sample).toArray(Field.Sample[]::new);
        for (int i = 0; i < size; i++) {
            double level = DB * Math.log(re[i] * re[i] + im[i] * im[i] + 1e-30);
            double violation = Math.max(level - samples[i].upperDb(), samples[i].lowerDb() - level);
            worst = Math.max(worst, violation > 0 ? violation * samples[i].weight() : violation / samples[i].weight());
        }
        for (int i = 0; i < size; i++) {
            // A weight shifts a limit by what it changes at the level where the search is.
            double allowed = worst > 0 ? worst / samples[i].weight() : worst * samples[i].weight();
            lower[i] = (float) Math.exp((samples[i].lowerDb() - allowed) / DB);
            perUpper[i] = (float) Math.exp(-(samples[i].upperDb() + allowed) / DB);
        }
        sum(re, im);
        return top();
    }

    /** The median size of a move's change in the cost's logarithm. */
    private double typicalRise(double[] x, double sum) {
        double[] rises = new double[31];
        for (int i = 0; i < rises.length; i++) {
            int variable = random.nextInt(x.length);
            rises[i] = Math.abs(Math.log(tried(variable, x[variable], other((int) x[variable])) / sum));
        }
        Arrays.sort(rises);
        return Math.max(1e-9, rises[rises.length / 2]);
    }

    /** Mostly a neighbouring state, as a long move is seldom taken. */
    private int other(int state) {
        int reach = 1 + random.nextInt(Math.max(1, random.nextInt(8) == 0 ? states / 2 : states / 8));
        return Math.floorMod(state + (random.nextBoolean() ? reach : -reach), states);
    }

    private double tried(int variable, double from, double to) {
        System.arraycopy(re, 0, trialRe, 0, size);
        System.arraycopy(im, 0, trialIm, 0, size);
        field.change(variable, from, to, trialRe, trialIm);
        return sum(trialRe, trialIm);
    }

    private void swap() {
        float[] held = re;
        re = trialRe;
        trialRe = held;
        held = im;
        im = trialIm;
        trialIm = held;
    }

    private double sum(float[] fieldRe, float[] fieldIm) {
        ratios(fieldRe, fieldIm, lower, perUpper, terms);
        raise(terms);
        float a = 0;
        float b = 0;
        float c = 0;
        float d = 0;
        int i = 0;
        for (; i < size - 3; i += 4) {
            a += terms[i];
            b += terms[i + 1];
            c += terms[i + 2];
            d += terms[i + 3];
        }
        for (; i < size; i++) {
            a += terms[i];
        }
        return a + b + c + d;
    }

    /** The largest term of the last sum. */
    private double top() {
        float top = 0;
        for (float term : terms) {
            if (term > top) {
                top = term;
            }
        }
        return top;
    }

    private static void ratios(float[] re, float[] im, float[] lower, float[] perUpper, float[] ratios) {
        for (int i = 0; i < ratios.length; i++) {
            float power = re[i] * re[i] + im[i] * im[i] + 1e-24f;
            ratios[i] = Math.max(power * perUpper[i], lower[i] / power);
        }
    }

    private static void raise(float[] ratios) {
        for (int i = 0; i < ratios.length; i++) {
            // The offset keeps the eighth power above the denormals, which are slow.
            float square = ratios[i] * ratios[i] + 1e-6f;
            float fourth = square * square;
            ratios[i] = fourth * fourth;
        }
    }
}

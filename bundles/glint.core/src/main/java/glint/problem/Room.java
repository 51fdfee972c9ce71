package glint.problem;

import glint.api.optimizer.Domain;
import glint.model.Channel;
import glint.model.Errors;
import glint.model.Interval;
import glint.model.Phasors;
import glint.model.SourceLattice;
import glint.model.Study;
import glint.numerics.Phases;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;

/**
 * The room that a cost leaves for the errors that each setting has to itself, and for the engine's. Phase errors of variance σ² in N
 * settings scatter the field's amplitude by σ/√(2N), on the scale of levels (Ruze, Proc. IEEE 54(4), 1966). That needs no random draws,
 * so a search cannot fit itself to any. Immutable.
 */
final class Room {
    private static final int KNOTS = 97;

    private final Domain domain;
    private final int settings;

    /** How many of a channel's sources make up the panel's area. */
    private final double panelSources;

    /** The variance of a setting's phase, with as much as stands for the engine's error, at even steps across the domain. */
    private final double[] variances;

    /** Takes the first dimension's setting at each value of a variable, and the RMS of the engine's error. */
    Room(Study study, SourceLattice lattice, Domain domain, DoubleUnaryOperator setting, double engine) {
        this.domain = domain;
        settings = study.grouping().size();
        panelSources = study.design().goal().isCut()
                ? settings
                        * study.design().surface().periodX()
                        / lattice.surface().periodX()
                : lattice.panelCells();
        Errors errors = study.errors();
        double frequency = study.design().frequency();
        Interval range = new Interval(
                study.element().tuning().min(), study.element().tuning().max());
        DoubleUnaryOperator phase =
                at -> study.element().reflection(range.clamp(at), frequency).phase();
        double half = errors.dimension() / 2;
        variances = Arrays.stream(new Interval(domain.lower(), domain.upper()).points(KNOTS))
                .map(setting)
                // At an end of the range the difference is taken inside it, so that the end is no shelter from errors.
                .map(new Interval(range.from() + half, range.to() - half)::clamp)
                .map(at -> Phases.nearest(phase.applyAsDouble(at + half) - phase.applyAsDouble(at - half)))
                .map(turn -> turn * turn + errors.phase() * errors.phase() + settings * engine * engine)
                .toArray();
    }

    /** For each sample of a channel, the room to leave for a scatter of 1. */
    float[] bySample(Channel channel) {
        Phasors one = Phasors.zeros(channel.sources());
        one.re()[one.size() / 2] = 1;
        Phasors[] sources = new Phasors[channel.frequencies().length];
        Arrays.fill(sources, one);
        Phasors field = Phasors.zeros(channel.limits().size());
        channel.forward(sources, field);
        double scale = panelSources * largestOf(Math.min(settings, field.size() / 4.0));
        float[] room = new float[field.size()];
        for (int i = 0; i < room.length; i++) {
            room[i] = (float) (scale * Math.sqrt(field.re()[i] * field.re()[i] + field.im()[i] * field.im()[i]));
        }
        return room;
    }

    /** What the largest Gaussian error in so many lobes stays under on nine boards in ten, if each lobe can break about 1.5 limits. */
    private static double largestOf(double lobes) {
        return Math.sqrt(2) * Erf.erfInv(2 * Math.pow(0.9, 1 / (1.5 * Math.max(2, lobes))) - 1);
    }

    /** The RMS scatter of the field's amplitude. It writes its gradient. */
    double scatter(double[] variables, double[] gradient) {
        double perKnot = domain.upper() > domain.lower() ? (KNOTS - 1) / (domain.upper() - domain.lower()) : 0;
        double share = 1.0 / (2.0 * settings * variables.length);
        double variance = 0;
        for (int i = 0; i < variables.length; i++) {
            double along = (variables[i] - domain.lower()) * perKnot;
            along = domain.kind() == Domain.Kind.PERIODIC
                    ? along - (KNOTS - 1) * Math.floor(along / (KNOTS - 1))
                    : Math.max(0, Math.min(KNOTS - 1, along));
            int knot = Math.min(KNOTS - 2, (int) along);
            double rise = variances[knot + 1] - variances[knot];
            variance += share * (variances[knot] + (along - knot) * rise);
            gradient[i] = domain.kind() == Domain.Kind.STATES ? 0 : share * rise * perKnot;
        }
        double scatter = Math.sqrt(variance) + 1e-12;
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] /= 2 * scatter;
        }
        return scatter;
    }

    /** The scatter of a panel that uses all settings alike. */
    double usualScatter() {
        return Math.sqrt(Arrays.stream(variances).average().orElseThrow() / (2.0 * settings));
    }
}

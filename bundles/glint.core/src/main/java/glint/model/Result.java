package glint.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A panel, how it was found, and how well it does. Reports, windows and scripts only read it.
 *
 * @param verdict on the panel as it is drawn
 * @param scatter of its boards, if they have errors
 * @param remedies for a mask that is missed, if any were looked for
 */
public record Result(
        Study study, Panel panel, Verdict verdict, Optional<Scatter> scatter, Optional<Remedies> remedies, Run run) {
    /** A panel with the verdict on its drawing alone. */
    public static Result of(Study study, Panel panel, Run run) {
        return new Result(study, panel, study.judge(panel), Optional.empty(), Optional.empty(), run);
    }

    /** The same for a design that differs only in keys that change no prediction. */
    public Result withDesign(Design other) {
        return new Result(study.withDesign(other), panel, verdict, scatter, remedies, run);
    }

    public Result with(Scatter boards) {
        return new Result(study, panel, verdict, Optional.of(boards), remedies, run);
    }

    public Result with(Remedies found) {
        return new Result(study, panel, verdict, scatter, Optional.of(found), run);
    }

    public Result with(Run other) {
        return new Result(study, panel, verdict, scatter, remedies, other);
    }

    public Design design() {
        return study.design();
    }

    /** The same dimensions in a study of the same surface, such as one with another engine. */
    public Result in(Study other) {
        return of(other, panel.of(other.element()), run);
    }

    /** The same panel, seen in one polarisation or across it. */
    public Result under(Polarisation polarisation) {
        return new Result(study, panel.under(polarisation), verdict, scatter, remedies, run);
    }

    /** The sources on the engine's lattice that radiate as the panel does. */
    public Reflections sources() {
        return study.prediction().scatterer().sources(panel);
    }

    /** The {@link Scatterer#error} of its panel. */
    public double engineError() {
        return study.prediction().scatterer().error(panel);
    }

    /** The margin if the field at each worst point were off by the engine's own error, in the worse direction. */
    public double leastMarginDb() {
        return study.prediction().sampling().leastMarginDb(verdict, engineError());
    }

    /** The margin that nine boards in ten reach: the drawing's, where there are no errors to draw. */
    public double builtDb() {
        return scatter.map(Scatter::builtDb).orElse(verdict.marginDb());
    }

    /** The share of boards whose margin is 0 dB or more. */
    public double passing() {
        return scatter.map(Scatter::passing).orElse(verdict.marginDb() >= 0 ? 1.0 : 0.0);
    }

    public boolean met() {
        return reaches(0);
    }

    /** Whether the boards have this margin at every place that is asked for, by a prediction that describes them. */
    public boolean reaches(double leastDb) {
        return builtDb() >= leastDb && verdict.hiddenShare() == 0 && misfit().isEmpty();
    }

    /** By how much the element's table differs from its solved copper, in radians RMS, if that is so much that it describes another board. */
    public OptionalDouble misfit() {
        double rms = TableMisfit.of(design(), panel);
        return rms > TableMisfit.MOST ? OptionalDouble.of(rms) : OptionalDouble.empty();
    }

    public FarField farField() {
        return study.prediction().farField(panel);
    }

    /**
     * How a panel was found.
     *
     * @param optimizer its name, or "none" for given elements
     * @param stopped whether time or the user cut the search short
     * @param history the best cost as the search went
     * @param warnings what was assumed in reading given elements, a sentence each
     * @param stored what the result folder says, for a result that was read from one
     */
    public record Run(
            String optimizer,
            double seconds,
            long evaluations,
            boolean stopped,
            List<Step> history,
            List<String> warnings,
            Optional<Stored> stored) {
        public static final Run GIVEN = new Run("none", 0, 0, false, List.of());

        public Run {
            history = List.copyOf(history);
            warnings = List.copyOf(warnings);
        }

        public Run(String optimizer, double seconds, long evaluations, boolean stopped, List<Step> history) {
            this(optimizer, seconds, evaluations, stopped, history, List.of(), Optional.empty());
        }

        /** Of elements that a file gave. */
        public static Run given(List<String> warnings) {
            return new Run(GIVEN.optimizer, 0, 0, false, List.of(), warnings, Optional.empty());
        }
    }

    /** The margin of the drawing as a result folder has it, and the model that gave it. */
    public record Stored(double marginDb, String basis) {
        /** Whether today's physics gives another figure. */
        public boolean differsFrom(Verdict today) {
            return Math.abs(today.marginDb() - marginDb) >= 0.005;
        }
    }

    /** The best cost after so many evaluations and seconds. */
    public record Step(long evaluations, double seconds, double cost) {}
}

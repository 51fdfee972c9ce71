package glint.model;

import java.util.List;
import java.util.stream.IntStream;

/** A panel, how it was found, and how well it does. */
public record Result(Study study, Panel panel, Verdict verdict, Run run) {
    /** A panel with its verdict. */
    public static Result of(Study study, Panel panel, Run run) {
        return new Result(study, panel, study.judge(panel), run);
    }

    /** The same for a design that differs only in keys that change no prediction. */
    public Result withDesign(Design other) {
        return new Result(study.withDesign(other), panel, verdict, run);
    }

    public Design design() {
        return study.design();
    }

    /** The same dimensions in a study of the same surface, such as one with another engine. */
    public Result in(Study other) {
        double[][] settings = IntStream.range(0, other.element().dimensions().size())
                .mapToObj(panel::settings)
                .toArray(double[][]::new);
        return of(other, new Panel(panel.surface(), other.element(), settings), run);
    }

    /** The same panel, seen in one polarisation or across it. */
    public Result under(Polarisation polarisation) {
        return new Result(study, panel.under(polarisation), verdict, run);
    }

    /** The sources on the engine's lattice that radiate as the panel does. */
    public Reflections sources() {
        return study.prediction().scatterer().sources(panel);
    }

    /** The margin if the field at each worst point were off by the engine's own error, in the worse direction. */
    public double leastMarginDb() {
        return study.prediction()
                .sampling()
                .leastMarginDb(verdict, study.basis().error());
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
     */
    public record Run(
            String optimizer,
            double seconds,
            long evaluations,
            boolean stopped,
            List<Step> history,
            List<String> warnings) {
        public static final Run GIVEN = new Run("none", 0, 0, false, List.of());

        public Run {
            history = List.copyOf(history);
            warnings = List.copyOf(warnings);
        }

        public Run(String optimizer, double seconds, long evaluations, boolean stopped, List<Step> history) {
            this(optimizer, seconds, evaluations, stopped, history, List.of());
        }

        /** Of elements that a file gave. */
        public static Run given(List<String> warnings) {
            return new Run(GIVEN.optimizer, 0, 0, false, List.of(), warnings);
        }
    }

    /** The best cost after so many evaluations and seconds. */
    public record Step(long evaluations, double seconds, double cost) {}
}

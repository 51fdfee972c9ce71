package glint.tolerance;

import glint.model.Basis;
import glint.model.Panel;
import glint.model.Phasors;
import glint.model.Polarisation;
import glint.model.Progress;
import glint.model.Reflections;
import glint.model.Result;
import glint.model.Study;
import glint.workflow.Workflow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * The boards that are made of one panel. A search spends whatever {@link EquivalentSettings} leaves out, such as the
 * errors' effect on the coupling. So the whole panel may be solved anew for each kind of deviation, and what the
 * equivalent settings miss there is added to every board in proportion. Thread-safe.
 */
final class SimulatedBoards {
    private final Result result;
    private final Deviations deviations;
    private final List<Correction> corrections = new ArrayList<>();

    /** The sources of one board that deviates by {@code step} in one kind, solved and estimated. */
    private record Correction(
            int kind, double step, Polarisation polarisation, Reflections solved, Reflections estimated) {}

    /** To first order alone. */
    SimulatedBoards(Result result, Deviations deviations) {
        this.result = result;
        this.deviations = deviations;
    }

    /** Corrected for the errors in the design's {@code tolerance}, if its engine solves copper. A cancel leaves the rest out. */
    SimulatedBoards(Result result, Deviations deviations, Workflow workflow, Progress progress) {
        this(result, deviations);
        Study study = result.study();
        Optional<Errors> errors = Errors.of(study).filter(given -> study.basis().kind() == Basis.Kind.COPPER);
        if (errors.isEmpty()) {
            return;
        }
        // Two standard deviations, with the signs of an ordinary corner: copper that shrinks always fits its cell.
        Deviation rms = errors.get().board();
        Deviation steps = new Deviation(rms.overEtch(), -rms.permittivity(), rms.thickness()).times(2);
        try {
            for (int kind = 0; kind < Deviation.KINDS; kind++) {
                if (steps.of(kind) != 0) {
                    Study other = workflow.withElement(
                            study,
                            new DeviatingElement(
                                    study.element(),
                                    steps.only(kind),
                                    study.design().surface()));
                    other.prepare(progress);
                    correct(kind, steps.only(kind), other);
                }
            }
        } catch (CancellationException e) {
            corrections.clear();
        }
    }

    private void correct(int kind, Deviation step, Study other) {
        Panel designed = result.panel();
        Panel panel = new Panel(
                designed.surface(),
                other.element(),
                IntStream.range(0, other.element().dimensions().size())
                        .mapToObj(designed::settings)
                        .toArray(double[][]::new));
        for (Polarisation polarisation : result.design().polarisations()) {
            Correction correction = new Correction(
                    kind,
                    step.of(kind),
                    polarisation,
                    other.prediction().scatterer().sources(panel.under(polarisation)),
                    new DrawnPanel(
                            result.study(),
                            designed.under(polarisation),
                            new Errors(0, 0, step, 0),
                            deviations,
                            Draw.ONE));
            // Solved now, before threads share them.
            correction.solved().at(result.design().frequency());
            correction.estimated().at(result.design().frequency());
            corrections.add(correction);
        }
    }

    /** The sources of the board that has these errors times a draw. */
    Reflections sources(Errors errors, Draw draw, Polarisation polarisation) {
        DrawnPanel drawn = new DrawnPanel(result.study(), result.panel().under(polarisation), errors, deviations, draw);
        Deviation board = errors.board(draw);
        return frequency -> {
            Phasors sources = drawn.at(frequency);
            for (Correction correction : corrections) {
                float share = (float) (board.of(correction.kind()) / correction.step());
                if (correction.polarisation().equals(polarisation) && share != 0) {
                    sources.addScaled(share, correction.solved().at(frequency));
                    sources.addScaled(-share, correction.estimated().at(frequency));
                }
            }
            return sources;
        };
    }

    double marginDb(Errors errors, Draw draw) {
        return result.study()
                .prediction()
                .judge(polarisation -> sources(errors, draw, polarisation))
                .marginDb();
    }

    /** Whether a solved cell's panel takes this kind of deviation to first order alone. */
    boolean isFirstOrder(int kind) {
        return Deviations.areSolved(result.study())
                && corrections.stream().noneMatch(correction -> correction.kind() == kind);
    }

    /** How a kind of deviation is modelled, in words. */
    String model(int kind) {
        return deviations.models().get(kind)
                + (!Deviations.areSolved(result.study())
                        ? ""
                        : isFirstOrder(kind)
                                ? ". The endless cell is solved for it, and the panel takes that change to first order"
                                : ". The panel is solved again at two standard deviations, and other boards follow from that and the endless cell");
    }
}

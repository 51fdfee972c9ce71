package glint.workflow.advice;

import glint.model.Choice;
import glint.model.Mask;
import glint.model.Progress;
import glint.model.Result;
import glint.workflow.Workflow;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The changes with which a quick search has met a mask that the result misses.
 *
 * @param searched whether any were looked for, which is done only after a full search by the default optimizer
 * @param levelChangeDb how much to raise every beam; mostly negative
 */
public record Remedies(boolean searched, OptionalDouble levelChangeDb, Optional<Wider> wider) {
    /** More columns, with all limits changed by as much as keeps the radar cross-section. */
    public record Wider(int columns, double levelChangeDb) {}

    public static Remedies tried(Workflow workflow, Result result, Progress progress) {
        Mask mask = result.design().mask();
        if (mask.isEmpty()
                || result.verdict().met()
                || result.run().stopped()
                || !result.run().optimizer().equals(Choice.OPTIMIZER.type())) {
            return new Remedies(false, OptionalDouble.empty(), Optional.empty());
        }
        RemedySearch search = new RemedySearch(workflow, result, mask, progress);
        return new Remedies(true, search.level(Energy.share(result.design(), mask)), search.columns());
    }
}

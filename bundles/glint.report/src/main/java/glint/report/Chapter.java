package glint.report;

import glint.model.Progress;
import glint.model.Result;

/** A service that has something to say of a result: in the report, in {@code summary.json}, or in files of its own. It only reads. */
public interface Chapter {
    /** Chapters are asked in the order of their topics. */
    Topic topic();

    /** Adds its findings, or none if the result is not its kind. Slow work ends early once progress is cancelled. */
    void describe(Result result, Findings findings, Progress progress);
}

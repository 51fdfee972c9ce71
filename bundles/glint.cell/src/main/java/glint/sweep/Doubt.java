package glint.sweep;

import glint.api.BadInput;
import java.nio.file.Path;
import java.util.List;

/** Stops the reading where going on would be a guess. */
final class Doubt extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final BadInput fault;
    private final transient Question question;
    private final transient Path file;

    Doubt(Path file, int line, Option option, List<String> answers, String reason) {
        this.file = file;
        fault = BadInput.in(file, line, reason);
        question = new Question(option, answers);
    }

    /** The same doubt with another sentence. */
    Doubt and(String more) {
        return new Doubt(file, fault.line(), question.option(), question.answers(), fault.reason() + ". " + more);
    }

    BadInput fault() {
        return fault;
    }

    Question question() {
        return question;
    }
}

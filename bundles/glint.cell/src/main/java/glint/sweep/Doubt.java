package glint.sweep;

import glint.api.BadInput;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** Stops the reading where going on would be a guess. */
final class Doubt extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_LISTED = 8;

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

    /** Choices for a message, with the middle of a long list left out. */
    static String list(Collection<String> choices) {
        List<String> all = List.copyOf(choices);
        return all.size() <= MOST_LISTED
                ? String.join(", ", all)
                : String.join(", ", all.subList(0, MOST_LISTED - 2)) + " … " + all.get(all.size() - 1);
    }
}

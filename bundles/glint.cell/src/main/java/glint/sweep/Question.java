package glint.sweep;

import java.util.List;

/**
 * What must be said before a sweep can be read.
 *
 * @param answers the values that the files offer, or none if any may be typed
 */
public record Question(Option option, List<String> answers) {
    public Question {
        answers = List.copyOf(answers);
    }
}

package glint.sweep;

import glint.api.BadInput;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What came of reading some files, for a window that lets the user answer and try again.
 *
 * @param fault why there is no sweep, or an empty string
 */
public record Preview(Optional<SweepFamily> family, String fault, Optional<Question> question) {
    public Optional<Sweep> sweep() {
        return family.map(SweepFamily::first);
    }

    /** Never refuses. */
    public static Preview of(List<Path> files, Choices choices) {
        try {
            return new Preview(Optional.of(new SweepReader(files, choices).read()), "", Optional.empty());
        } catch (Doubt doubt) {
            return new Preview(
                    Optional.empty(), String.valueOf(doubt.fault().getMessage()), Optional.of(doubt.question()));
        } catch (BadInput fault) {
            return new Preview(Optional.empty(), String.valueOf(fault.getMessage()), Optional.empty());
        }
    }
}

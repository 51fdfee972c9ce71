package glint.files;

import glint.api.BadInput;
import glint.text.Spelling;

/**
 * What a user may have to say about given elements. An empty string leaves it to the file.
 *
 * @param columns headings in place of the table's own; for a matrix, the one heading of what it holds
 * @param firstLine the edge of the panel at which a matrix starts: bottom, top, left or right
 */
public record PanelOptions(String columns, String firstLine) {
    public static final PanelOptions NONE = new PanelOptions("", "");

    public PanelOptions {
        if (!firstLine.matches("|bottom|top|left|right")) {
            throw new BadInput("--first-line is bottom, top, left or right, not " + Spelling.quoted(firstLine));
        }
    }
}

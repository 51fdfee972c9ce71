package glint.report;

import java.util.List;

/** A titled part of a report. Sections appear in the order of their topics. */
public record Section(Topic topic, String title, List<Block> blocks) {
    public Section {
        blocks = List.copyOf(blocks);
    }
}

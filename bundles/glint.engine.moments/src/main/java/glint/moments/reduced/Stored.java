package glint.moments.reduced;

import glint.moments.algebra.Dense;
import java.util.List;

/** What the cache holds in one file: tables over a family's settings, and matrices that go with them. */
public record Stored(List<SettingTable> tables, List<Dense> matrices) {
    public Stored(SettingTable table, List<Dense> matrices) {
        this(List.of(table), matrices);
    }

    public SettingTable table() {
        return tables.get(0);
    }
}

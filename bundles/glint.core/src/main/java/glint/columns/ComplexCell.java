package glint.columns;

import glint.text.Row;
import glint.text.Table;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell such as {@code 0.5+0.2i}. */
public record ComplexCell(double real, double imaginary) {
    private static final String REAL = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,2})?";
    private static final Pattern FORM = Pattern.compile("\\(?([-+]?" + REAL + ") ?([-+]) ?(" + REAL + ") ?[ij]\\)?");

    static boolean is(String cell) {
        return FORM.matcher(cell).matches();
    }

    /** COMSOL and MATLAB leave out a part that is zero. */
    public static ComplexCell of(Table table, Row row, int column) {
        Matcher both = FORM.matcher(row.cell(column));
        if (both.matches()) {
            return new ComplexCell(
                    Double.parseDouble(both.group(1)), Double.parseDouble(both.group(2) + both.group(3)));
        }
        Table.Value one = table.value(row, column);
        return one.unit().matches("[ij]")
                ? new ComplexCell(0, one.number())
                : new ComplexCell(table.number(row, column), 0);
    }
}

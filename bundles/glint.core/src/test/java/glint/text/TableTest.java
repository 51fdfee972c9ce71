package glint.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableTest {
    @TempDir
    Path folder;

    private Table read(String text) throws IOException {
        return Table.read(Files.writeString(folder.resolve("t.csv"), text), note -> {});
    }

    static List<String> spellings() {
        return List.of(
                "size_mm,phase_deg\n1.5,-20\n2,30.25\n",
                "size (mm);phase (°)\r\n1,5;−20\r\n2;30,25",
                "sep=|\nsize [mm]|phase [deg]\n1.5|-20\n2|30.25\n",
                "\"size, mm\",\"phase\n(deg)\"\n\"1,5\",\"-20\"\n\"2\",\"30,25\"\n",
                "Sweep of 2024, second try\n\n,size,,phase,\n,mm,,deg,\n,1.5,,-20,\n,,,,\n,2,,30.25,\nEnd of report\n",
                "   Size / mm      Phase in degrees\n---------------\n  1,5   -2.0e+001\n  2   30,25\n",
                "#Parameters = {a=1; b=2}\n#\"Size / mm\"\t\"Phase [deg.]\"\n#-----\n1.5\t-20\n# a remark\n2\t30.25\n",
                "\"#\"\"Size / mm\"\"\"\tPhase [deg]\n1.5\t-20\n2\t30.25\n",
                "size [mm]\tphase [deg]\n1.5\t\t-20\n2\t\t\t30.25\n",
                "size mm  phase deg\n1.5 mm  -20°  # checked\n2 mm  30.25 deg\n",
                "| size (mm) | phase (deg) |\n|---|---|\n| 1.5 | -20 |\n| 2 | 30.25 |\n",
                "Frequency,10 GHz\nsize_mm, phase_deg\n1.5,\t-20\nsize_mm, phase_deg\n2,\t30.25\n",
                "size_mm;note;more;phase_deg\n1,5;a;b, c;-20\n2;d;e;30,25\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aTableReadsTheSameHoweverItIsSaved(String text) throws IOException {
        Table table = read(text);
        ToIntFunction<String> column =
                name -> IntStream.range(0, table.headings().size())
                        .filter(i -> table.headings().get(i).is(name))
                        .findFirst()
                        .orElseThrow();
        int size = column.applyAsInt("size");
        int phase = column.applyAsInt("phase_deg");
        assertEquals("mm", table.headings().get(size).unit());
        assertEquals(
                List.of(1.5, -20.0, 2.0, 30.25),
                table.rows().stream()
                        .flatMap(row -> Stream.of(table.number(row, size), table.number(row, phase)))
                        .toList());
    }

    @Test
    void headingsMayHoldTheSeparator() throws IOException {
        assertEquals(
                List.of("Theta", "Abs(Phi )", "Ax.Ratio"),
                read("Theta [deg.]  Abs(Phi  )[dB    ]  Ax.Ratio[dB ]\n1 2 3\n").headings().stream()
                        .map(Heading::name)
                        .toList());
        assertEquals(
                "dB(S(1,1)) []",
                read("f,dB(S(1,1)) []\n1,2\n").headings().get(1).text());
    }

    @Test
    void aTableNeedsNoHeader() throws IOException {
        Table table = read("1\t2\n3\t4");
        assertFalse(table.hasHeader());
        assertEquals(2, table.rows().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a\tb~1,250\t2|t.csv:2: in \"a\", \"1,250\" is ambiguous",
                "a;b~1.250;2,5|t.csv:2: in \"a\", \"1.250\" is ambiguous",
                "a,b~1,5,2,5|t.csv:2: has 4 cells under 2 headings",
                "a,b~1.2.3,1~3,4~5,6|t.csv:2: in \"a\", \"1.2.3\" is not a number",
                "a,b~?,1~3,4~5,6|t.csv:2: in \"a\", \"?\" is not a number",
                "a,b~(90),(30)~3,4|t.csv:2: in \"a\", \"(90)\" looks like a negative number in an accounting format",
                "a;b~1;2~2,5-;7-~3;4|t.csv:3: in \"a\", \"2,5-\" looks like a negative number",
                "a,b~(1),5~3,4|write it as -1",
                "a,b~~1,2~,3|t.csv:4: \"a\" has no value",
                "a_mm,b~1 cm,2|t.csv:2: \"1 cm\" is not in its column's unit",
                "a,b~1e999,2|too large",
                "a,b~1,2~c,d~3,4|t.csv:3: a second table",
                "a,b|holds no rows"
            })
    void aFaultIsNamedWithItsLine(String text, String message) {
        BadInput fault = assertThrows(BadInput.class, () -> {
            Table table = read(text.replace('~', '\n'));
            table.rows().forEach(row -> table.number(row, 0));
        });
        assertTrue(String.valueOf(fault.getMessage()).contains(message), fault.getMessage());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,250\t0,5|1.25",
                "1,250\t1,000,000|1250",
                "1.250;2.000,5|1250",
                "1 250,5;1|1250.5",
                "1,250;2|1.25",
                "1.250,2|1.25"
            })
    void otherNumbersTellDecimalsFromThousands(String row, double expected) throws IOException {
        Table table = read(row);
        assertEquals(expected, table.number(table.rows().get(0), 0));
    }

    @Test
    void aFilePastTheLimitIsRefused() {
        BadInput fault = assertThrows(BadInput.class, () -> read("1,2\n".repeat(Table.MOST_LINES + 1)));
        assertTrue(fault.reason().contains("limit"));
    }
}

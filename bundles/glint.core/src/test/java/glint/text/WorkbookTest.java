package glint.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final String NUMBERS =
            "<row r='2'><c r='B2' t='inlineStr'><is><t>size</t></is></c><c r='C2' t='inlineStr'><is><t>phase</t></is></c></row>"
                    + "<row r='4'><c r='B4'><v>1.25</v></c><c r='C4'><f>B4*2</f><v>2.5</v></c></row>";

    @TempDir
    Path folder;

    private Path workbook(String... sheets) throws IOException {
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < sheets.length; i++) {
            names.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(i));
            links.append(
                    "<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/%d.xml'/>".formatted(i, office, i));
            parts.put("xl/worksheets/" + i + ".xml", "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
        }
        parts.put("[Content_Types].xml", "<Types/>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r='" + office + "'><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        Path file = folder.resolve("t.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    @Test
    void theFirstSheetWithNumbersIsReadAndTheOthersAreNamed() throws IOException {
        List<String> notes = new ArrayList<>();
        Table table = Table.read(workbook("", NUMBERS, NUMBERS.replace("2.5", "7")), notes::add);
        Row row = table.rows().get(0);
        assertEquals(List.of(4, 1.25, 2.5), List.of(row.line(), table.number(row, 0), table.number(row, 1)));
        assertTrue(notes.get(0).contains("(S1, S2)"), notes::toString);
    }

    @Test
    void aSheetHasTheLimitsOfTextAndADamagedOneIsRefused() throws IOException {
        Map<String, String> causes = Map.of(
                NUMBERS + "<row r='2000000'><c r='B2000000'><v>1</v></c></row>",
                "1100000 lines",
                NUMBERS + "<row r='5'><c r='XFD5'><v>1</v></c></row>",
                "10000 columns",
                NUMBERS + "<row",
                "damaged");
        for (Map.Entry<String, String> cause : causes.entrySet()) {
            Path file = workbook(cause.getKey());
            String reason = assertThrows(BadInput.class, () -> Table.read(file, note -> {}))
                    .reason();
            assertTrue(reason.contains(cause.getValue()), reason);
        }
    }
}

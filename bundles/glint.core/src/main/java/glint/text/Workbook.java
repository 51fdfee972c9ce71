package glint.text;

import glint.api.BadInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of an {@code .xlsx} workbook as text, with a line for each row and tabs between the cells. */
final class Workbook {
    /** A sheet's XML is several times as long as its text. */
    private static final int MARKUP = 8;

    private Workbook() {}

    /** Whether these are the bytes of a workbook. One that unpacks to more than a table may hold is refused. */
    static boolean isOne(Path file, byte[] bytes) {
        if (!TextFile.startsWith(bytes, 'P', 'K', 3, 4)) {
            return false;
        }
        boolean workbook = false;
        long unpacked = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                workbook |= entry.getName().matches("xl/workbook\\d*\\.xml");
                // Sheets are read as a stream, and the other parts are held whole.
                int weight = entry.getName().contains("worksheets/") ? 1 : MARKUP;
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        unpacked += (long) weight * count;
                        TextFile.checkSize(file, unpacked / MARKUP, TextFile.LARGEST);
                    }
                }
            }
        } catch (IOException e) {
            throw damaged(file);
        }
        return workbook;
    }

    /** The first visible sheet that holds numbers. Formulas have the values that were saved with them. */
    static String text(Path file, byte[] bytes, Consumer<String> notes) {
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            List<Sheet> filled = new ArrayList<>();
            for (Sheet sheet : book.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE && holdsNumbers(sheet)) {
                    filled.add(sheet);
                }
            }
            if (filled.isEmpty()) {
                throw BadInput.in(
                        file,
                        0,
                        "no sheet of this workbook holds a table of numbers; if its cells are formulas, open it and save it again");
            }
            if (filled.size() > 1) {
                notes.accept("Of the sheets of " + file.getFileName() + " ("
                        + Spelling.list(filled.stream().map(Sheet::getName).toList())
                        + "), only the first is read. For another, move it to the front.");
            }
            return text(file, filled.get(0));
        } catch (BadInput fault) {
            throw fault;
        } catch (IOException | RuntimeException e) {
            throw damaged(file);
        }
    }

    private static boolean holdsNumbers(Sheet sheet) throws IOException {
        try (var rows = sheet.openStream()) {
            return rows.flatMap(row -> row.stream())
                            .map(Workbook::content)
                            .filter(Notation::isNumber)
                            .limit(2)
                            .count()
                    == 2;
        }
    }

    private static String text(Path file, Sheet sheet) throws IOException {
        StringBuilder text = new StringBuilder();
        try (var rows = sheet.openStream()) {
            int line = 1;
            for (var next = rows.iterator(); next.hasNext(); ) {
                var row = next.next();
                // Empty rows are kept, so that a message's line is the sheet's row.
                for (; line < Math.min(row.getRowNum(), Table.MOST_LINES + 2); line++) {
                    text.append('\n');
                }
                text.append(row.stream()
                        .map(Workbook::content)
                        .collect(Collectors.joining("\t"))
                        .stripTrailing());
                TextFile.checkSize(file, text.length(), TextFile.LARGEST);
            }
        }
        return text.toString();
    }

    private static String content(@Nullable Cell cell) {
        String raw = cell == null ? null : cell.getRawValue();
        return raw == null ? "" : raw.replaceAll("\\p{Cc}", " ");
    }

    private static BadInput damaged(Path file) {
        return BadInput.in(file, 0, "this workbook or zip is damaged; save it again, as a workbook or as CSV");
    }
}

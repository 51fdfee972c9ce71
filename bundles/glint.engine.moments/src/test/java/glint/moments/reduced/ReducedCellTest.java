package glint.moments.reduced;

import static glint.moments.Drawings.CORES;
import static glint.moments.Drawings.MM;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import glint.api.element.Tuning;
import glint.moments.Drawings;
import glint.moments.row.FieldAxis;
import glint.moments.row.PlainRow;
import glint.moments.row.RowShape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReducedCellTest {
    private static final double[] SIDES = {2.013 * MM, 2.441 * MM, 2.587 * MM};
    private static final Tuning STATES =
            Tuning.states("side", Tuning.METRES, Arrays.stream(SIDES).boxed().toList());
    private static final CellFamily FAMILY = Drawings.patches(0.0027, STATES);
    private static final Workers ALONE =
            (count, task) -> IntStream.range(0, count).forEach(task);
    private static final ReducedCell CELL = CellReduction.reduce(FAMILY, FAMILY.green(28e9), ALONE);

    @TempDir
    Path folder;

    /** Works backward through the tasks, and notes the progress. */
    private static final class Watcher implements Workers {
        final List<Double> shares = new ArrayList<>();
        double cancelAt = 2;

        @Override
        public void forEach(int count, IntConsumer task) {
            for (int n = count - 1; n >= 0; n--) {
                task.accept(n);
            }
        }

        @Override
        public void progress(double share) {
            shares.add(share);
        }

        @Override
        public boolean cancelled() {
            return shares.stream().anyMatch(share -> share >= cancelAt);
        }
    }

    private static Complex field(ReducedCell cell, Workers workers) {
        return new PlainRow(cell, new RowShape(3, MM, 0), 0, FieldAxis.X, workers).coPolar(SIDES, 0.3)[0];
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static CellFile file(Path cache, CellFamily family) {
        return CellFile.of(cache, family, CellFile.name(family), List.of(28e9));
    }

    @Test
    void theResultIsTheSameToTheBitOnAnyThreads() {
        Complex alone = field(CELL, ALONE);
        for (Workers workers : List.of(CORES, new Watcher())) {
            assertEquals(alone, field(CellReduction.reduce(FAMILY, FAMILY.green(28e9), workers), workers));
        }
    }

    @Test
    void aTableBetweenItsKnotsGivesWhatTheStatesThereGive() {
        ReducedCell range =
                new PreparedCells(Drawings.patches(0.0027, Tuning.length("side", MM, 3.5 * MM))).at(28e9, CORES);
        assertEquals(0, field(CELL, ALONE).subtract(field(range, ALONE)).abs(), 4e-3);
    }

    @Test
    void theCacheGivesBackTheSameCellAndNeverADamagedOneOrAnother() throws IOException {
        CellFile cached = file(folder, FAMILY);
        assertEquals(Optional.empty(), cached.read());
        cached.write(CELL.stored());
        assertEquals(field(CELL, ALONE), field(ReducedCell.from(cached.read().orElseThrow(), CELL.green()), ALONE));
        assertEquals(
                Optional.empty(), file(folder, Drawings.patches(0.003, STATES)).read());
        assertEquals(
                Optional.empty(),
                CellFile.of(folder, FAMILY, CellFile.name(FAMILY), List.of(29e9))
                        .read());

        Path file = files().get(0);
        byte[] sound = Files.readAllBytes(file);
        byte[] flipped = sound.clone();
        flipped[sound.length / 2] ^= 1;
        for (byte[] damaged : List.of(flipped, Arrays.copyOf(sound, 100), new byte[0])) {
            Files.write(file, damaged);
            assertEquals(Optional.empty(), cached.read());
            cached.write(CELL.stored());
            assertArrayEquals(sound, Files.readAllBytes(file));
        }
        assertEquals(List.of(file), files());
    }

    @Test
    void aCellThatWasSolvedOnceIsNotSolvedAgain() {
        new PreparedCells(FAMILY).at(28e9, CORES);
        Watcher watcher = new Watcher();
        assertEquals(field(CELL, ALONE), field(new PreparedCells(FAMILY).at(28e9, watcher), ALONE));
        assertEquals(List.of(), watcher.shares);
    }

    @Test
    void aCacheThatCannotBeWrittenIsDoneWithout() throws IOException {
        CellFile blocked = file(Files.createFile(folder.resolve("a file")).resolve("cache"), FAMILY);
        Stored stored = CELL.stored();
        assertSame(stored, blocked.write(stored));
        assertEquals(Optional.empty(), blocked.read());
    }

    @Test
    void progressRisesAndCancellingLeavesNothingBehind() {
        PreparedCells neverSolved = new PreparedCells(Drawings.patches(0.0031, STATES));
        for (int attempt = 0; attempt < 2; attempt++) {
            Watcher watcher = new Watcher();
            watcher.cancelAt = 0.25;
            assertThrows(CancellationException.class, () -> neverSolved.at(28e9, watcher));
            assertEquals(List.of(0.0, 0.1, 0.25), watcher.shares);
        }
    }
}

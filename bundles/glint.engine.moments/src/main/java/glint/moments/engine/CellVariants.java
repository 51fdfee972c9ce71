package glint.moments.engine;

import glint.api.element.Incidence;
import glint.api.element.ReflectionMatrix;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.moments.cell.CellReflection;
import glint.moments.cell.EndlessArray;
import glint.moments.green.Foil;
import glint.numerics.Parallel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.CRC32;
import org.apache.commons.math3.complex.Complex;

/** Cells on one stack-up, each in an endless array of its like, on the coarsest mesh. They are cached by their content. */
record CellVariants(
        StackUp layers,
        Foil foil,
        double periodX,
        double periodY,
        double frequency,
        Incidence from,
        List<List<Figure>> cells) {
    /** Raise this with any change that alters how a cell answers to its copper or its layers. */
    private static final int VERSION = 1;

    /** The reflections, in the order of the cells. */
    record Solution(List<ReflectionMatrix> matrices) {}

    Solution solved(Path cache) {
        // Records print every digit of their numbers.
        Path file = cache.resolve(
                UUID.nameUUIDFromBytes((VERSION + toString()).getBytes(StandardCharsets.UTF_8)) + ".variants");
        ByteBuffer bytes = read(file).orElseGet(() -> write(file, solve()));
        DoubleBuffer numbers = bytes.asDoubleBuffer();
        List<ReflectionMatrix> matrices = new ArrayList<>();
        double[] parts = new double[ReflectionGrid.PARTS];
        while (matrices.size() < cells.size()) {
            numbers.get(parts);
            matrices.add(new ReflectionMatrix(
                    SolvedElement.entry(parts, 0),
                    SolvedElement.entry(parts, 1),
                    SolvedElement.entry(parts, 2),
                    SolvedElement.entry(parts, 3)));
        }
        return new Solution(matrices);
    }

    private ByteBuffer solve() {
        EndlessArray array = new EndlessArray(layers, periodX, periodY, frequency, foil);
        CellReflection[] solved = new CellReflection[cells.size()];
        Parallel.forEach(
                solved.length,
                i -> solved[i] = array.reflection(cells.get(i), from.u(), from.v(), Double.POSITIVE_INFINITY));
        ByteBuffer bytes = ByteBuffer.allocate(length() + Long.BYTES);
        for (CellReflection cell : solved) {
            for (Complex entry : List.of(cell.xx(), cell.xy(), cell.yx(), cell.yy())) {
                bytes.putDouble(entry.getReal()).putDouble(entry.getImaginary());
            }
        }
        return bytes.putLong(checksum(bytes)).rewind();
    }

    /** Nothing if the file is missing or damaged. */
    private Optional<ByteBuffer> read(Path file) {
        try {
            return Optional.of(ByteBuffer.wrap(Files.readAllBytes(file)))
                    .filter(bytes ->
                            bytes.capacity() == length() + Long.BYTES && bytes.getLong(length()) == checksum(bytes));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static ByteBuffer write(Path file, ByteBuffer bytes) {
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            byte[] all = new byte[bytes.capacity()];
            bytes.get(0, all);
            Files.write(file, all);
        } catch (IOException e) {
            // The cache only saves time.
        }
        return bytes;
    }

    private int length() {
        return cells.size() * ReflectionGrid.PARTS * Double.BYTES;
    }

    private long checksum(ByteBuffer bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes.slice(0, length()));
        return sum.getValue();
    }
}

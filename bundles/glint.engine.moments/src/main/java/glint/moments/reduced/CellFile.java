package glint.moments.reduced;

import glint.model.Deviation;
import glint.model.UserCache;
import glint.moments.algebra.Dense;
import glint.moments.cell.LatticeGreen;
import glint.moments.cell.PointSources;
import glint.moments.cell.SheetGrid;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** A solved family, or its change with the frequency or the board, in the cache under a name made from all that it depends on. */
final class CellFile {
    /** Raise this with any change that alters a cell's numbers or their order in the file. */
    private static final int SOLVER_VERSION = 8;

    private final CellFamily family;
    private final double frequency;
    private final Step step;
    private final Path file;

    /** Where a change leads. That to the family's own frequency and board stands for the family itself. */
    record Step(double frequency, Deviation deviation) {}

    CellFile(Path folder, CellFamily family, double frequency, Step step) {
        this.family = family;
        this.frequency = frequency;
        this.step = step;
        file = folder.resolve(digest(family.survey()) + ".cell");
    }

    /** A digest of the family, with its drawing at some settings. Records print every digit of their numbers. */
    private UUID digest(List<double[]> settings) {
        List<Object> all = List.of(
                SOLVER_VERSION,
                frequency,
                step,
                family.content(),
                settings.stream().map(family.drawing()).toList());
        return UUID.nameUUIDFromBytes(all.toString().getBytes(StandardCharsets.UTF_8));
    }

    boolean exists() {
        return Files.exists(file);
    }

    Optional<ReducedCell> read() {
        return read(in -> table(in).map(table -> {
            List<SheetGrid> grids = Stream.generate(() -> numbers(in))
                    .limit(in.getInt())
                    .map(g -> new SheetGrid((int) g[0], g[1], g[2], (int) g[3], g[4], g[5], (int) g[6]))
                    .toList();
            LatticeGreen green = family.green(frequency);
            return new ReducedCell(
                    green,
                    new PointSources(green.medium(), grids),
                    matrix(in),
                    matrix(in),
                    table,
                    in.getInt(),
                    in.getDouble(),
                    in.getDouble());
        }));
    }

    ReducedCell write(ReducedCell cell) {
        write(out -> {
            write(out, cell.table());
            out.writeInt(cell.sources().grids().size());
            for (SheetGrid g : cell.sources().grids()) {
                write(out, g.sheet(), g.left(), g.right(), g.countX(), g.bottom(), g.top(), g.countY());
            }
            write(out, cell.currents());
            write(out, cell.fields());
            out.writeInt(cell.order());
            out.writeDouble(cell.meshError());
            out.writeDouble(cell.tableError());
        });
        return cell;
    }

    Optional<SettingTable> readTable() {
        return read(this::table);
    }

    SettingTable write(SettingTable table) {
        write(out -> write(out, table));
        return table;
    }

    /** Nothing if the file is missing or damaged. It ends with the CRC-32 of the rest. */
    private <T> Optional<T> read(Function<ByteBuffer, Optional<T>> reader) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
            UserCache.touch(file);
            int length = bytes.limit() - Long.BYTES;
            CRC32 sum = new CRC32();
            sum.update(bytes.slice(0, Math.max(0, length)));
            return length > 0 && bytes.getLong(length) == sum.getValue() ? reader.apply(bytes) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private interface Content {
        void writeTo(DataOutputStream out) throws IOException;
    }

    private void write(Content content) {
        try {
            Path draft = Files.createTempFile(
                    Files.createDirectories(file.toAbsolutePath().resolveSibling("")), "cell", ".part");
            try {
                try (CheckedOutputStream checked =
                        new CheckedOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)), new CRC32())) {
                    DataOutputStream out = new DataOutputStream(checked);
                    content.writeTo(out);
                    out.writeLong(checked.getChecksum().getValue());
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                UserCache.trim(file.toAbsolutePath().resolveSibling(""), UserCache.LIMIT);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            // The cache only saves time.
        }
    }

    /** Nothing if it was made from another drawing at any of its knots. */
    private Optional<SettingTable> table(ByteBuffer in) {
        double[][] knots = Stream.generate(() -> numbers(in)).limit(in.getInt()).toArray(double[][]::new);
        List<double[]> settings = SettingTable.product(knots);
        if (knots.length != family.ranges().size() || !new UUID(in.getLong(), in.getLong()).equals(digest(settings))) {
            return Optional.empty();
        }
        return Optional.of(new SettingTable(
                knots, settings.stream().map(setting -> matrix(in)).toList()));
    }

    private void write(DataOutputStream out, SettingTable table) throws IOException {
        out.writeInt(table.dimensions());
        for (double[] axis : table.knots()) {
            write(out, axis);
        }
        UUID digest = digest(SettingTable.product(table.knots()));
        out.writeLong(digest.getMostSignificantBits());
        out.writeLong(digest.getLeastSignificantBits());
        for (int n = 0; n < table.samples(); n++) {
            write(out, table.sample(n));
        }
    }

    private static void write(DataOutputStream out, Dense matrix) throws IOException {
        out.writeInt(matrix.rows);
        for (int i = 0; i < matrix.rows; i++) {
            write(out, matrix.re[i]);
            write(out, matrix.im[i]);
        }
    }

    private static void write(DataOutputStream out, double... numbers) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
        bytes.asDoubleBuffer().put(numbers);
        out.writeInt(numbers.length);
        out.write(bytes.array());
    }

    private static Dense matrix(ByteBuffer in) {
        double[][] re = new double[in.getInt()][];
        double[][] im = new double[re.length][];
        for (int i = 0; i < re.length; i++) {
            re[i] = numbers(in);
            im[i] = numbers(in);
        }
        return new Dense(re[0].length, re, im);
    }

    private static double[] numbers(ByteBuffer in) {
        double[] numbers = new double[in.getInt()];
        in.asDoubleBuffer().get(numbers);
        in.position(in.position() + Double.BYTES * numbers.length);
        return numbers;
    }
}

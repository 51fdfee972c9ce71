package glint.moments.reduced;

import glint.model.UserCache;
import glint.moments.algebra.Dense;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** Something that was worked out from a family of cells, in the cache under a name made from all that it depends on. */
record CellFile(Path file, CellFamily family) {
    /** Raise this with any change that alters a stored number, or their order in the file. */
    private static final int SOLVER_VERSION = 13;

    /** What a file's name takes from the family. */
    static UUID name(CellFamily family) {
        return digest(List.of(SOLVER_VERSION, family.content(), drawn(family, family.survey())));
    }

    /** Takes the family's {@link #name}, and a key that holds all else. */
    static CellFile of(Path folder, CellFamily family, UUID name, List<Object> key) {
        return new CellFile(folder.resolve(digest(List.of(name, key)) + ".cell"), family);
    }

    /** Records print every digit of their numbers. */
    private static UUID digest(Object content) {
        return UUID.nameUUIDFromBytes(content.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static UUID drawn(CellFamily family, List<double[]> settings) {
        return digest(settings.stream().map(family.drawing()).toList());
    }

    boolean exists() {
        return Files.exists(file);
    }

    /** Nothing if the file is missing or damaged. It ends with the CRC-32 of the rest. */
    Optional<Stored> read() {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
            UserCache.touch(file);
            int length = bytes.limit() - Long.BYTES;
            CRC32 sum = new CRC32();
            sum.update(bytes.slice(0, Math.max(0, length)));
            return length > 0 && bytes.getLong(length) == sum.getValue() ? read(bytes) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private Optional<Stored> read(ByteBuffer in) {
        List<SettingTable> tables = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            double[][] knots =
                    Stream.generate(() -> numbers(in)).limit(in.getInt()).toArray(double[][]::new);
            List<double[]> settings = SettingTable.product(knots);
            if (knots.length != family.ranges().size()
                    || !new UUID(in.getLong(), in.getLong()).equals(drawn(family, settings))) {
                // It was made from another drawing at one of its knots.
                return Optional.empty();
            }
            int size = in.getInt();
            float[][] packed = new float[settings.size()][2 * size * size];
            for (float[] sample : packed) {
                in.asFloatBuffer().get(sample);
                in.position(in.position() + Float.BYTES * sample.length);
            }
            tables.add(new SettingTable(knots, size, packed));
        }
        return Optional.of(new Stored(
                tables, Stream.generate(() -> matrix(in)).limit(in.getInt()).toList()));
    }

    Stored write(Stored stored) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        try {
            Path draft = Files.createTempFile(Files.createDirectories(folder), "cell", ".part");
            try {
                try (CheckedOutputStream checked =
                        new CheckedOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)), new CRC32())) {
                    DataOutputStream out = new DataOutputStream(checked);
                    out.writeInt(stored.tables().size());
                    for (SettingTable table : stored.tables()) {
                        write(out, table);
                    }
                    out.writeInt(stored.matrices().size());
                    for (Dense matrix : stored.matrices()) {
                        write(out, matrix);
                    }
                    out.writeLong(checked.getChecksum().getValue());
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                UserCache.trim(folder, UserCache.LIMIT);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            // The cache only saves time.
        }
        return stored;
    }

    private void write(DataOutputStream out, SettingTable table) throws IOException {
        out.writeInt(table.dimensions());
        for (double[] axis : table.knots()) {
            write(out, axis);
        }
        UUID digest = drawn(family, SettingTable.product(table.knots()));
        out.writeLong(digest.getMostSignificantBits());
        out.writeLong(digest.getLeastSignificantBits());
        out.writeInt(table.size());
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * table.packed(0).length);
        for (int n = 0; n < table.samples(); n++) {
            bytes.asFloatBuffer().put(table.packed(n));
            out.write(bytes.array());
        }
    }

    private static void write(DataOutputStream out, Dense matrix) throws IOException {
        out.writeInt(matrix.rows);
        for (int i = 0; i < matrix.rows; i++) {
            write(out, matrix.re[i]);
            write(out, matrix.im[i]);
        }
    }

    private static void write(DataOutputStream out, double[] numbers) throws IOException {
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

package glint.moments.reduced;

import glint.moments.algebra.Dense;
import glint.moments.cell.LatticeGreen;
import glint.moments.cell.PointSources;
import glint.moments.cell.SheetGrid;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** A reduced cell in the cache, under a name made from all that it depends on. */
final class ReducedCellFile {
    /** Raise this with any change that alters a reduced cell's numbers or their order in the file. */
    private static final int SOLVER_VERSION = 4;

    /** The CRC-32 of any bytes that are followed by their own CRC-32, lowest byte first. */
    private static final long RESIDUE = 0x2144DF1CL;

    private final CellFamily family;
    private final double frequency;
    private final Path file;

    ReducedCellFile(Path folder, CellFamily family, double frequency) {
        this.family = family;
        this.frequency = frequency;
        file = folder.resolve(digest(family.survey()) + ".cell");
    }

    /** A digest of the family, with its drawing at some settings. Records print every digit of their numbers. */
    private String digest(List<double[]> settings) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            List<Object> head = List.of(
                    SOLVER_VERSION,
                    frequency,
                    family.periodX(),
                    family.periodY(),
                    family.stack(),
                    family.foil(),
                    family.ranges());
            digest.update(head.toString().getBytes(StandardCharsets.UTF_8));
            for (double[] setting : settings) {
                digest.update(family.drawing().apply(setting).toString().getBytes(StandardCharsets.UTF_8));
            }
            return HexFormat.of().formatHex(digest.digest(), 0, 20);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** The cell, unless the file is missing, damaged, or was made from another drawing at any of its knots. */
    Optional<ReducedCell> read() {
        try {
            try (CheckedInputStream all = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
                all.transferTo(OutputStream.nullOutputStream());
                if (all.getChecksum().getValue() != RESIDUE) {
                    return Optional.empty();
                }
            }
            try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                return read(new DataInputStream(in));
            }
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private Optional<ReducedCell> read(DataInputStream in) throws IOException {
        if (!in.readUTF().equals(String.valueOf(file.getFileName()))) {
            return Optional.empty();
        }
        double[][] knots = new double[family.ranges().size()][];
        for (int d = 0; d < knots.length; d++) {
            knots[d] = numbers(in);
        }
        List<double[]> settings = SettingTable.product(knots);
        if (!in.readUTF().equals(digest(settings))) {
            return Optional.empty();
        }
        List<SheetGrid> grids = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            double[] g = numbers(in);
            grids.add(new SheetGrid((int) g[0], g[1], g[2], (int) g[3], g[4], g[5], (int) g[6]));
        }
        double[] errors = numbers(in);
        Dense currents = matrix(in);
        List<Dense> values = new ArrayList<>();
        for (int n = 0; n < settings.size(); n++) {
            values.add(matrix(in));
        }
        LatticeGreen green = family.green(frequency);
        PointSources sources = new PointSources(green.medium(), grids);
        return Optional.of(
                new ReducedCell(green, sources, currents, new SettingTable(knots, values), errors[0], errors[1]));
    }

    /** Keeps the cell if the folder can be written, and returns it either way. */
    ReducedCell write(ReducedCell cell) {
        try {
            Path folder = Files.createDirectories(file.toAbsolutePath().getParent());
            Path draft = Files.createTempFile(folder, "cell", ".part");
            try {
                try (CheckedOutputStream checked =
                        new CheckedOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)), new CRC32())) {
                    DataOutputStream out = new DataOutputStream(checked);
                    write(out, cell);
                    out.writeInt(
                            Integer.reverseBytes((int) checked.getChecksum().getValue()));
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            // The cache only saves time.
        }
        return cell;
    }

    private void write(DataOutputStream out, ReducedCell cell) throws IOException {
        out.writeUTF(String.valueOf(file.getFileName()));
        for (double[] axis : cell.table().knots()) {
            write(out, axis);
        }
        out.writeUTF(digest(SettingTable.product(cell.table().knots())));
        out.writeInt(cell.sources().grids().size());
        for (SheetGrid g : cell.sources().grids()) {
            write(out, g.sheet(), g.left(), g.right(), g.countX(), g.bottom(), g.top(), g.countY());
        }
        write(out, cell.meshError(), cell.tableError());
        write(out, cell.currents());
        for (int n = 0; n < cell.table().samples(); n++) {
            write(out, cell.table().sample(n));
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

    private static Dense matrix(DataInputStream in) throws IOException {
        double[][] re = new double[in.readInt()][];
        double[][] im = new double[re.length][];
        for (int i = 0; i < re.length; i++) {
            re[i] = numbers(in);
            im[i] = numbers(in);
        }
        return new Dense(re[0].length, re, im);
    }

    private static double[] numbers(DataInputStream in) throws IOException {
        double[] numbers = new double[in.readInt()];
        byte[] bytes = new byte[Double.BYTES * numbers.length];
        in.readFully(bytes);
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
        return numbers;
    }
}

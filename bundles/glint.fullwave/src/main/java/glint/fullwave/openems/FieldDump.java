package glint.fullwave.openems;

import glint.fullwave.jobs.SolverFailure;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/**
 * The spectrum of a field on a box, from the two VTK files in which openEMS gives its magnitudes and its phases.
 *
 * @param lines the points' places along x, y and z
 * @param re the three components of each point in turn, with x running fastest
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record FieldDump(double[][] lines, double[] re, double[] im) {
    private static final Pattern ARRAY =
            Pattern.compile("<DataArray type=\"Float(32|64)\"[^>]*>\\s*([A-Za-z0-9+/=]++)");

    /** The solver reads the frequency with seven digits. */
    static List<String> files(String name, double frequency) {
        String stem = String.format(
                Locale.ROOT, "%s_f=%f_", name, Double.parseDouble(String.format(Locale.ROOT, "%.6e", frequency)));
        return List.of(stem + "abs.vtr", stem + "arg.vtr");
    }

    static FieldDump read(Path folder, String name, double frequency) {
        List<double[]> magnitudes = arrays(folder.resolve(files(name, frequency).get(0)));
        double[] phases = arrays(folder.resolve(files(name, frequency).get(1))).get(0);
        double[] sizes = magnitudes.get(0);
        return new FieldDump(
                magnitudes.subList(1, 4).toArray(double[][]::new),
                IntStream.range(0, sizes.length)
                        .mapToDouble(i -> sizes[i] * Math.cos(phases[i]))
                        .toArray(),
                IntStream.range(0, sizes.length)
                        .mapToDouble(i -> sizes[i] * Math.sin(phases[i]))
                        .toArray());
    }

    /** The field, and then the three axes. */
    private static List<double[]> arrays(Path file) {
        try {
            List<double[]> arrays = new ArrayList<>();
            Matcher found = ARRAY.matcher(Files.readString(file, StandardCharsets.ISO_8859_1));
            while (found.find()) {
                ByteBuffer bytes = inflated(found.group(2));
                boolean single = found.group(1).equals("32");
                arrays.add(DoubleStream.generate(() -> single ? bytes.getFloat() : bytes.getDouble())
                        .limit(bytes.remaining() / (single ? 4 : 8))
                        .toArray());
            }
            if (arrays.size() == 4
                    && arrays.get(0).length == 3 * arrays.get(1).length * arrays.get(2).length * arrays.get(3).length) {
                return arrays;
            }
            throw unreadable(file);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw unreadable(file);
        }
    }

    private static SolverFailure unreadable(Path file) {
        return new SolverFailure("the record " + file + " is missing or damaged; delete its folder and run again");
    }

    /** VTK's compressed form: a header of 32-bit words (the blocks, two sizes, and each block's length), and then zlib's blocks. Each is in base 64. */
    private static ByteBuffer inflated(String text) throws IOException {
        int blocks = decoded(text.substring(0, 8)).getInt(0);
        int end = (4 * (3 + blocks) + 2) / 3 * 4;
        ByteBuffer header = decoded(text.substring(0, end));
        byte[] packed = decoded(text.substring(end)).array();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int block = 0, at = 0; block < blocks; block++) {
            int length = header.getInt(4 * (3 + block));
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed, at, length))) {
                in.transferTo(out);
            }
            at += length;
        }
        return ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer decoded(String text) {
        return ByteBuffer.wrap(Base64.getDecoder().decode(text)).order(ByteOrder.LITTLE_ENDIAN);
    }
}

package glint.fullwave.jobs;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One run of openEMS.
 *
 * @param title what it is of, for messages
 * @param xml the whole input
 * @param cells the size of its mesh
 * @param steps how many steps of time it makes
 * @param records the files that it must leave
 */
public record Job(String title, String xml, long cells, long steps, List<String> records) {
    /** Cells times steps a second, on one core of the machine in docs/benchmarks.md. */
    private static final double SPEED = 30e6;

    private static final Pattern PROBE = Pattern.compile("(?s)<ProbeBox Name=\"([^\"]*)\".*?</ProbeBox>\n");

    public Job {
        records = List.copyOf(records);
    }

    /** The name of its folder, which follows from its content alone. */
    public String key() {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(xml.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, 10);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Its input; or, if it has more records than this, the same model several times with a share of the probes each. */
    List<String> inputs(int mostRecords) {
        int passes = Math.max(1, (records.size() - 1) / mostRecords + 1);
        return passes == 1
                ? List.of(xml)
                : IntStream.range(0, passes)
                        .mapToObj(pass -> PROBE.matcher(xml)
                                .replaceAll(probe ->
                                        Math.floorMod(records.indexOf(probe.group(1)), passes) == pass ? "$0" : ""))
                        .toList();
    }

    /** About how long it takes on one core. */
    public double seconds() {
        return cells * (steps + 800.0) / SPEED;
    }

    /** About how much memory it takes at its peak. */
    public double bytes() {
        return 60e6 + 170.0 * cells;
    }
}

package glint.columns;

import glint.api.BadInput;
import glint.text.Quantities;
import glint.text.Spelling;
import glint.text.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the reflections in a Touchstone file of version 1 or 2, as the IBIS Open Forum specifies them. */
public final class Touchstone {
    private static final int MOST_PORTS = 1000;
    private static final int NOISE_NUMBERS = 5;

    /** Stands for the "-inf" that scikit-rf writes for a wave of zero, such as the one through a ground. */
    private static final double SILENCE_DB = -400;

    private static final Pattern EXTENSION = Pattern.compile("(?i).*\\.(?:[syzgh](\\d{1,4})p|ts)");
    private static final Pattern OPENING =
            Pattern.compile("(?im)^\\h*+(?:\\[version]|#\\h*+[kmg]?hz\\h++s\\h++(?:ma|db|ri)\\b)");
    private static final Pattern KEYWORD = Pattern.compile("\\[([^]]*)]\\s*(.*)");
    private static final Pattern PORT =
            Pattern.compile("(?i)\\s*(?:Port\\[(\\d{1,4})]|Touchstone port (\\d{1,4}))\\s*=(.*)");

    private static final Pattern MODE = Pattern.compile("(?i)(?::|mode )(\\d+)\\s*$");

    private final Path file;
    private final boolean transmission;
    private boolean byRows;
    private final Map<String, ParameterValue> parameters = new LinkedHashMap<>();
    private final Map<Integer, String> portNames = new HashMap<>();
    private final List<SolverTrace> traces = new ArrayList<>();
    private final List<Double> record = new ArrayList<>();
    private String frequencyUnit = "ghz";
    private String format = "ma";
    private String matrix = "full";
    private String section = "network data";
    private boolean optioned;
    private boolean fiftyOhms;
    private boolean asSolved;
    private int ports;
    private int announced = -1;
    private int line;
    private int recordLine;

    private Touchstone(Path file, boolean transmission) {
        this.transmission = transmission;
        this.file = file;
        Matcher extension = EXTENSION.matcher(String.valueOf(file.getFileName()));
        ports = extension.matches() && extension.group(1) != null ? Integer.parseInt(extension.group(1)) : 0;
    }

    public static boolean holds(Path file, String text) {
        return EXTENSION.matcher(String.valueOf(file.getFileName())).matches()
                || OPENING.matcher(text).find();
    }

    public static List<SolverTrace> read(Path file, String text, Set<String> notes) {
        Touchstone reader = new Touchstone(file, false).read(text);
        if (reader.fiftyOhms && !reader.asSolved) {
            notes.add(
                    "The Touchstone data is referred to 50 Ω. If the solver renormalised its plane-wave port to that, the phases"
                            + " are not those of the surface: export them again without renormalising.");
        }
        return reader.traces;
    }

    /** The two parts of S21, as a chamber measures it; of S11, if the file has one port. */
    public static List<SolverTrace> transmission(Path file, String text) {
        return new Touchstone(file, true).read(text).traces;
    }

    private Touchstone read(String text) {
        text.lines().forEachOrdered(this::readLine);
        finish();
        return this;
    }

    private void readLine(String text) {
        line++;
        int bang = text.indexOf('!');
        String content =
                Quantities.plain(bang < 0 ? text : text.substring(0, bang)).toLowerCase(Locale.ROOT);
        if (bang >= 0 && content.isEmpty()) {
            comment(text.substring(bang + 1));
        } else if (content.startsWith("[")) {
            keyword(content);
        } else if (content.startsWith("#")) {
            options(content.substring(1).strip());
        } else if (section.equals("reference")) {
            references(content);
        } else if (!content.isEmpty() && section.equals("network data")) {
            numbers(content.split(" ", -1));
        }
    }

    private void comment(String text) {
        Matcher port = PORT.matcher(text);
        asSolved |= text.toLowerCase(Locale.ROOT).contains("not renormali");
        if (port.matches()) {
            portNames.put(Integer.valueOf(Objects.requireNonNullElse(port.group(1), port.group(2))), port.group(3));
        } else if (!text.contains("regex") && traces.isEmpty()) {
            parameters.putAll(ParameterValue.assignedIn(text));
        }
    }

    /** Its fields come in any order, and any may be missing. Only the first option line counts. */
    private void options(String fields) {
        for (String field : optioned || fields.isEmpty() ? new String[0] : fields.split(" ", -1)) {
            if (Units.isFrequency(field)) {
                frequencyUnit = field;
            } else if (field.matches("ma|db|ri")) {
                format = field;
            } else if (field.matches("[yzgh]")) {
                throw fault("this holds " + field.toUpperCase(Locale.ROOT)
                        + "-parameters, not a reflection; export S-parameters");
            } else if (!field.matches("s|r|r?[\\d.,e+-]+")) {
                throw fault(Spelling.quoted(field)
                        + " does not belong in an option line; write it like \"# GHz S MA R 50\"");
            }
            references(field.replaceFirst("^r", ""));
        }
        optioned = true;
    }

    /** Those under [Reference] replace the option line's, and may run over several lines. */
    private void references(String ohms) {
        fiftyOhms |=
                Arrays.stream(ohms.split(" ", -1)).anyMatch(word -> word.matches("50(?:\\.0*)?|5(?:\\.0*)?e\\+?0*1"));
    }

    private void keyword(String content) {
        Matcher keyword = KEYWORD.matcher(content);
        String name = keyword.matches() ? keyword.group(1).strip().replace('_', ' ') : "";
        if (section.equals("end") || (section.equals("begin information") && !name.equals("end information"))) {
            return;
        }
        section = name;
        switch (name) {
            case "number of ports" -> ports = count(keyword.group(2));
            case "number of frequencies" -> announced = count(keyword.group(2));
            case "matrix format" -> matrix = keyword.group(2);
            case "reference" -> {
                fiftyOhms = false;
                references(keyword.group(2));
            }
            case "mixed-mode order" ->
                throw fault("mixed-mode data is no unit cell's reflection; export single-ended S-parameters");
            case "" -> throw fault("this keyword has no closing bracket; add it");
            case "two-port data order" -> byRows = keyword.group(2).startsWith("12");
            default -> {}
        }
        if (!matrix.matches("full|lower|upper")) {
            throw fault("the matrix format is Full, Lower or Upper, not " + Spelling.quoted(matrix));
        }
    }

    private int count(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw fault(Spelling.quoted(text) + " is not a count; correct it");
        }
        return Integer.parseInt(text);
    }

    private void numbers(String[] words) {
        if (ports == 0 && words.length == 3) {
            ports = 1;
        }
        if (ports < 1 || ports > MOST_PORTS) {
            throw fault("the number of ports must be known, and at most " + MOST_PORTS
                    + "; end the file's name in .s1p, .s2p and so on");
        }
        if (record.isEmpty()) {
            recordLine = line;
            // In version 1, noise data follows a two-port's, and starts where the frequency falls back.
            if (ports == 2
                    && words.length == NOISE_NUMBERS
                    && !traces.isEmpty()
                    && Units.si(number(words[0]), frequencyUnit)
                            <= traces.get(0).frequency(traces.get(0).size() - 1)) {
                section = "noise data";
                return;
            }
        }
        Arrays.stream(words).map(this::number).forEachOrdered(record::add);
        if (record.size() > recordSize()) {
            throw miscounted();
        }
        if (record.size() == recordSize()) {
            keepRecord();
            record.clear();
        }
    }

    private int recordSize() {
        return 1 + (matrix.equals("full") ? 2 * ports * ports : ports * (ports + 1));
    }

    private void keepRecord() {
        double frequency = Units.si(record.get(0), frequencyUnit);
        if (transmission && ports > 1) {
            if (traces.isEmpty()) {
                open(PortPair.in("S21"));
            }
            keep(0, frequency, matrix.equals("full") && (ports > 2 || byRows) ? ports : 1);
            return;
        }
        for (int port = 0; port < ports; port++) {
            int entry = switch (matrix) {
                case "lower" -> port * (port + 3) / 2;
                case "upper" -> port * ports - port * (port - 1) / 2;
                default -> port * (ports + 1);
            };
            if (traces.size() == 2 * port) {
                open(port + 1);
            }
            keep(port, frequency, entry);
        }
    }

    private void keep(int curve, double frequency, int entry) {
        traces.get(2 * curve).add(frequency, record.get(1 + 2 * entry), recordLine);
        traces.get(2 * curve + 1).add(frequency, record.get(2 + 2 * entry), recordLine);
    }

    private void open(int port) {
        String portName = portNames.getOrDefault(port, "");
        Matcher mode = MODE.matcher(portName);
        PortPair curve = new PortPair(
                "S" + port + (port > 9 ? "," : "") + port,
                PortPair.reflectionAt(portName),
                mode.find() ? PortPair.mode(mode.group(1)) : "");
        open(curve);
    }

    private void open(PortPair curve) {
        boolean polar = !format.equals("ri");
        traces.add(new SolverTrace(
                file,
                new SolverTrace.Result(
                        curve.name(), curve, polar ? Part.MAGNITUDE : Part.REAL, format.equals("db") ? "dB" : "lin"),
                parameters));
        traces.add(new SolverTrace(
                file,
                new SolverTrace.Result(curve.name(), curve, polar ? Part.PHASE : Part.IMAGINARY, polar ? "deg" : ""),
                parameters));
    }

    private double number(String word) {
        if (word.equals("-inf") && format.equals("db")) {
            return SILENCE_DB;
        }
        return Table.valueOf(word)
                .filter(value -> value.unit().isEmpty())
                .orElseThrow(() -> fault(Spelling.quoted(word) + " is not a number; start a comment with \"!\""))
                .number();
    }

    private void finish() {
        if (!record.isEmpty()) {
            throw miscounted();
        }
        if (traces.isEmpty()) {
            throw BadInput.in(file, 0, "this Touchstone file holds no data; export it again");
        }
        if (announced >= 0 && announced != traces.get(0).size()) {
            throw BadInput.in(
                    file,
                    0,
                    "this file announces " + announced + " frequencies and holds "
                            + traces.get(0).size() + "; export it again");
        }
    }

    private BadInput miscounted() {
        return BadInput.in(
                file,
                recordLine,
                "a frequency of a " + ports + "-port has " + recordSize()
                        + " numbers, and this one has not; check the number of ports, and that the file is whole");
    }

    private BadInput fault(String reason) {
        return BadInput.in(file, line, reason);
    }
}

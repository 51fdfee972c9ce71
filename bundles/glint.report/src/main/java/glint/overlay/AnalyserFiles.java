package glint.overlay;

import glint.api.BadInput;
import glint.columns.FileNames;
import glint.columns.ParameterValue;
import glint.columns.Part;
import glint.columns.Scale;
import glint.columns.SolverTrace;
import glint.model.Design;
import glint.plots.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A cut that was measured as one file of a network analyser for each angle. The angle is in each file's name. */
final class AnalyserFiles {
    private static final String NUMBER =
            "(?<sign>-|−|(?<![a-z])(?:m|n|neg|minus)_?|(?<=az|ang|angle|theta|phi|deg)(?:m|n|neg|minus))?(?<digits>\\d++(?:[.,p]\\d++)?)";
    private static final Pattern ANY = Pattern.compile("(?i)" + NUMBER);
    private static final Pattern UNIT = Pattern.compile("(?i)[ _]?(?:deg|°|grad)");
    private static final Pattern LABEL = Pattern.compile("(?i)(?:az|azimuth|ang|angle|theta|phi|deg)[ _=+p]{0,2}$");

    private final Path folder;
    private final Design design;
    private final Map<Path, Scan.Point> readings = new LinkedHashMap<>();
    private String curve = "";

    /** A number in a name, and whether the text beside it calls it an angle. */
    private record Token(double size, boolean negative, boolean joined, boolean marked) {}

    AnalyserFiles(Path folder, Design design) {
        this.folder = folder;
        this.design = design;
    }

    /** Takes the two parts of a Touchstone file's curve. */
    void add(Path file, List<SolverTrace> parts) {
        SolverTrace first = parts.get(0);
        curve = first.curve().name();
        Scale scale = Scale.of(Part.MAGNITUDE, first.result().unit()).orElseThrow();
        keep(
                file,
                IntStream.range(0, first.size())
                        .mapToObj(i -> new Scan.Point(
                                0,
                                first.frequency(i),
                                stated(first.parameters()),
                                Double.NaN,
                                Map.of(),
                                20
                                        * Math.log10(
                                                first.result().part() == Part.REAL
                                                        ? Math.hypot(
                                                                first.value(i),
                                                                parts.get(1).value(i))
                                                        : scale.si(first.value(i))))));
    }

    /** Takes a trace that was saved as a table. */
    void add(Path file, Scan spectrum) {
        curve = spectrum.name().contains(": ")
                ? spectrum.name().substring(spectrum.name().indexOf(": ") + 2)
                : "the level";
        keep(file, spectrum.points().stream());
    }

    private void keep(Path file, Stream<Scan.Point> spectrum) {
        readings.put(
                file,
                spectrum.min(Comparator.comparingDouble(point -> Math.abs(point.hertz() - design.frequency())))
                        .orElseThrow());
    }

    private static double stated(Map<String, ParameterValue> parameters) {
        return parameters.entrySet().stream()
                .filter(entry -> FarFieldTable.isAlong(entry.getKey()))
                .mapToDouble(entry -> entry.getValue().degrees())
                .findFirst()
                .orElse(Double.NaN);
    }

    Scan scan() {
        List<Path> files = List.copyOf(readings.keySet());
        List<Scan.Point> given = List.copyOf(readings.values());
        if (files.size() < 2) {
            throw BadInput.in(
                    files.get(0),
                    0,
                    "this is a trace at one angle; give a file for each angle, with the angle in its name, as in az_-30.s2p");
        }
        String name = files.get(0).getFileName() + " and " + (files.size() - 1) + " more";
        List<String> warnings = new ArrayList<>();
        double[] stated = given.stream().mapToDouble(Scan.Point::along).toArray();
        boolean inside =
                Arrays.stream(stated).filter(Double::isFinite).distinct().count() == stated.length;
        double[] angles = inside ? stated : fromNames(files, warnings);
        List<Scan.Point> points = IntStream.range(0, angles.length)
                .mapToObj(i -> new Scan.Point(
                        0,
                        given.get(0).hertz(),
                        angles[i],
                        Double.NaN,
                        Map.of(),
                        Double.isFinite(given.get(i).level()) ? given.get(i).level() : Double.NaN))
                .toList();
        DoubleSummaryStatistics span = Arrays.stream(angles).summaryStatistics();
        String note = name + ": " + curve + " of each file, at the angle in its " + (inside ? "comments" : "name")
                + ", from " + Words.degrees(span.getMin()) + " to " + Words.degrees(span.getMax()) + ".";
        return new Scan(
                files.get(0), name, true, false, points, OverlayOptions.of(design, folder), List.of(note), warnings);
    }

    /** Of the numbers in the names, the one that tells all files apart; best one that is called an angle. */
    private static double[] fromNames(List<Path> files, List<String> warnings) {
        List<List<Token>> names =
                files.stream().map(file -> tokens(FileNames.stem(file))).toList();
        List<List<Token>> places = IntStream.range(
                        0, names.stream().mapToInt(List::size).min().orElse(0))
                .mapToObj(
                        place -> names.stream().map(tokens -> tokens.get(place)).toList())
                .filter(place -> Arrays.stream(angles(place)).distinct().count() == files.size()
                        && place.stream().allMatch(token -> token.size <= 360))
                .toList();
        List<Token> best = places.stream()
                .max(Comparator.comparing((List<Token> place) -> place.stream().allMatch(Token::marked))
                        .thenComparing(place -> !counts(place)))
                .orElseThrow(
                        () -> BadInput.in(
                                files.get(0),
                                0,
                                "the names of these " + files.size()
                                        + " files do not give each its own angle; name them as in az_-30.s2p and az_2.5.s2p, with one cut to a folder"));
        if (counts(best) && !best.stream().allMatch(Token::marked)) {
            warnings.add(
                    "The numbers in the names of " + files.get(0).getFileName()
                            + " and the others are taken as degrees, but they may only count the files. Name them as in az_-30.s2p.");
        }
        return angles(best);
    }

    private static List<Token> tokens(String name) {
        List<Token> tokens = new ArrayList<>();
        for (Matcher found = ANY.matcher(name); found.find(); ) {
            String sign = Objects.requireNonNullElse(found.group("sign"), "");
            boolean joined =
                    sign.equals("-") && found.start() > 0 && Character.isLetterOrDigit(name.charAt(found.start() - 1));
            tokens.add(new Token(
                    Double.parseDouble(found.group("digits").replaceAll("[,pP]", ".")),
                    !sign.isEmpty(),
                    joined,
                    UNIT.matcher(name.substring(found.end())).lookingAt()
                            || LABEL.matcher(name.substring(0, found.start())).find()));
        }
        return tokens;
    }

    /** A hyphen that every name has before its number, as in cut-30, is no minus. */
    private static double[] angles(List<Token> place) {
        boolean hyphens = place.stream().allMatch(Token::joined)
                || place.stream().anyMatch(token -> token.negative && !token.joined);
        return place.stream()
                .mapToDouble(token -> token.negative && !(hyphens && token.joined) ? 0 - token.size : token.size)
                .toArray();
    }

    private static boolean counts(List<Token> place) {
        double[] sorted = Arrays.stream(angles(place)).sorted().toArray();
        return (sorted[0] == 0 || sorted[0] == 1)
                && IntStream.range(0, sorted.length).allMatch(i -> sorted[i] == sorted[0] + i);
    }
}

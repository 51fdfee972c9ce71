package glint.fullwave.row;

import glint.files.Json;
import glint.fullwave.openems.Settling;
import glint.model.Design;
import glint.model.Interval;
import glint.model.Panel;
import glint.model.Polarisation;
import glint.model.Result;
import glint.model.Source;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.complex.Complex;

/**
 * What openEMS found for one row. It holds what it was run on, so that it is never shown beside another panel.
 *
 * @param settings by column
 * @param step of the mesh
 * @param change what the end of the record still adds to the pattern, as an RMS amplitude; NaN if the run did not note it
 * @param patterns by frequency, then by azimuth at even steps from −90° to 90°
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record RowRun(
        Signature element,
        double[] settings,
        double rim,
        double step,
        double change,
        double[] frequencies,
        Complex[][] patterns) {

    /** Past this, a run takes hours. */
    public static final int MOST_COLUMNS = 200;

    private static final String KIND = "full-wave row";

    public static RowRun read(Path file) {
        JsonObject json = JsonObject.read(file, KIND);
        List<JsonObject> cuts = json.objects("cuts");
        Complex[][] patterns = cuts.stream().map(cut -> cut.complexes("field")).toArray(Complex[][]::new);
        json.require(
                "cuts",
                Arrays.stream(patterns)
                        .allMatch(pattern -> pattern.length > 2 && pattern.length == patterns[0].length));
        return new RowRun(
                Signature.read(json.object("element")),
                json.numbers("settings"),
                json.number("rim_mm") / 1e3,
                json.number("mesh_mm") / 1e3,
                json.has("change_db") ? Math.pow(10, json.number("change_db") / 20) : Double.NaN,
                cuts.stream()
                        .mapToDouble(cut -> cut.number("frequency_ghz") * 1e9)
                        .toArray(),
                patterns);
    }

    public String text() {
        Map<String, Object> json = JsonObject.begin(KIND);
        json.put("element", element.json());
        json.put("settings", JsonObject.list(settings, 1, 9));
        json.put("rim_mm", rim * 1e3);
        json.put("mesh_mm", step * 1e3);
        json.put("change_db", Settling.db(change));
        json.put(
                "cuts",
                IntStream.range(0, frequencies.length)
                        .mapToObj(f -> new TreeMap<>(
                                Map.of("frequency_ghz", frequencies[f] / 1e9, "field", JsonObject.list(patterns[f]))))
                        .toList());
        return Json.text(json);
    }

    /** The settings of a panel's first row. */
    public static double[] settings(Panel panel) {
        return Arrays.copyOf(panel.settings(), panel.surface().columns());
    }

    /** Whether such a run stands for a result: a row of cells with one dimension, lit head-on in polarisation x. */
    public static boolean suits(Result result) {
        Design design = result.design();
        return design.isRow()
                && design.source().equals(Source.NORMAL)
                && design.polarisations().equals(List.of(Polarisation.X))
                && design.surface().columns() <= MOST_COLUMNS
                && result.panel().hasRowsAlike()
                && result.panel().element().dimensions().size() == 1;
    }

    /** Whether this is a run of that very panel, at the frequencies at which it is judged. */
    public boolean isOf(Result result) {
        Design design = result.design();

        return suits(result)
                && element.isOf(design, result.study().element())
                && Math.abs(result.study().rim().width() - rim) < 1e-7
                && hasSettings(settings(result.panel()))
                && DoubleStream.of(
                                design.frequency(),
                                design.band().from(),
                                design.band().to())
                        .allMatch(this::has);
    }

    private boolean hasSettings(double[] other) {
        return other.length == settings.length
                && IntStream.range(0, other.length).allMatch(n -> Math.abs(other[n] - settings[n]) < 1e-7);
    }

    private boolean has(double frequency) {
        return index(frequency) >= 0;
    }

    /** The pattern at one of its frequencies. */
    public Complex[] pattern(double frequency) {
        return patterns[index(frequency)];
    }

    /** The level in dB against azimuth in degrees, at one of its frequencies. */
    public DoubleUnaryOperator levels(double frequency) {
        Complex[] pattern = pattern(frequency);
        double[] degrees = new Interval(-90, 90).points(pattern.length);
        UnivariateFunction re = new SplineInterpolator()
                .interpolate(
                        degrees,
                        Arrays.stream(pattern).mapToDouble(Complex::getReal).toArray());
        UnivariateFunction im = new SplineInterpolator()
                .interpolate(
                        degrees,
                        Arrays.stream(pattern)
                                .mapToDouble(Complex::getImaginary)
                                .toArray());
        return azimuth -> 20 * Math.log10(Math.max(1e-9, Math.hypot(re.value(azimuth), im.value(azimuth))));
    }

    private int index(double frequency) {
        return IntStream.range(0, frequencies.length)
                .filter(f -> Math.abs(frequencies[f] / frequency - 1) < 1e-8)
                .findFirst()
                .orElse(-1);
    }
}

package glint.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter;
import glint.api.BadInput;
import glint.mask.MaskGoal;
import glint.model.Design;
import glint.model.OutsidePlugin;
import glint.model.Result;
import glint.model.Verdict;
import glint.report.Findings;
import glint.report.Wording;
import glint.text.TextFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Writes {@code summary.json}, and reads back how a result was found. */
public final class SummaryFile {
    public static final String NAME = "summary.json";

    private SummaryFile() {}

    public static void write(Result result, Findings findings, List<OutsidePlugin> plugins, OutputStream out)
            throws IOException {
        Design design = result.design();
        Verdict verdict = result.verdict();
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("format", Design.FORMAT);
        summary.put("name", design.name());
        summary.put("margin_db", floored(verdict.marginDb()));
        summary.put("met", result.met());
        summary.put(
                "built",
                new TreeMap<>(Map.of("margin_db", floored(result.builtDb()), "yield", rounded(result.passing()))));
        result.misfit().ifPresent(rms -> summary.put("table_misfit_deg", rounded(Math.toDegrees(rms))));
        summary.put(
                "worst", verdict.servesAny() ? Wording.place(result) : "the panel sees none of the area that needs it");
        summary.put("engine", design.engine().type());
        summary.put("basis", Wording.model(result.study()));
        if (result.study().basis().error() > 0 && verdict.servesAny()) {
            summary.put(
                    "engine_error",
                    new TreeMap<>(Map.of(
                            "level_db",
                            rounded(20 * Math.log10(result.engineError())),
                            "least_margin_db",
                            rounded(result.leastMarginDb()))));
        }
        summary.put("element", design.element().type());
        summary.put("element_basis", result.study().element().curve().basis());
        summary.put("optimizer", result.run().optimizer());
        summary.put("seed", design.seed());
        summary.put("solve_seconds", rounded(result.run().seconds()));
        summary.put("evaluations", result.run().evaluations());
        summary.put("stopped_early", result.run().stopped());
        if (design.goal() instanceof MaskGoal goal) {
            summary.put("unit", goal.mask().inDbsm() ? "dBsm" : "dB");
        }
        summary.put(
                "plugins",
                plugins.stream()
                        .map(plugin -> new TreeMap<>(Map.of(
                                "kind",
                                plugin.kind(),
                                "name",
                                plugin.name(),
                                "bundle",
                                plugin.bundle(),
                                "version",
                                plugin.version())))
                        .toList());
        summary.put(
                "regions",
                IntStream.range(0, verdict.regions().size())
                        .mapToObj(i -> region(i, verdict.regions().get(i)))
                        .toList());
        summary.put("notes", result.study().element().drawing().notes());
        summary.put("warnings", findings.warnings());
        findings.figures().forEach(summary::putIfAbsent);
        out.write(Json.text(summary).getBytes(StandardCharsets.UTF_8));
    }

    private static Map<String, Object> region(int index, Verdict.RegionFigures figures) {
        Map<String, Object> region = new LinkedHashMap<>();
        BiConsumer<String, Double> put = (key, value) -> {
            if (Double.isFinite(value)) {
                region.put(key, rounded(value));
            }
        };
        region.put("region", index + 1);
        region.put("met", figures.marginDb() >= 0);
        put.accept("margin_db", figures.marginDb());
        put.accept("lower_slack_db", figures.lowerSlackDb());
        put.accept("upper_slack_db", figures.upperSlackDb());
        put.accept("min_db", figures.minDb());
        put.accept("max_db", figures.maxDb());
        put.accept("ripple_db", figures.variationDb());
        put.accept("worst_azimuth_deg", figures.worst().azimuthDeg());
        put.accept("worst_elevation_deg", figures.worst().elevationDeg());
        put.accept("worst_frequency_ghz", figures.frequency() / 1e9);
        return region;
    }

    /** Rounded down, so that its sign always agrees with "met". */
    private static double floored(double margin) {
        return Math.floor(margin * 1e6) / 1e6;
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }

    /** The outside plug-ins that a summary records; none in those of 1.0. */
    public static List<OutsidePlugin> plugins(Path file) {
        List<OutsidePlugin> plugins = new ArrayList<>();
        try (JsonParser json = new FilteringParserDelegate(
                new JsonFactory().createParser(TextFile.read(file)),
                new JsonPointerBasedFilter("/plugins"),
                TokenFilter.Inclusion.ONLY_INCLUDE_ALL,
                false)) {
            Map<String, String> entry = new HashMap<>();
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    entry.put(json.currentName(), json.getText());
                } else if (token == JsonToken.END_OBJECT) {
                    plugins.add(new OutsidePlugin(
                            entry.getOrDefault("kind", ""),
                            entry.getOrDefault("name", ""),
                            entry.getOrDefault("bundle", ""),
                            entry.getOrDefault("version", "")));
                }
            }
        } catch (IOException e) {
            throw BadInput.in(file, 0, "this is not a summary that Glint wrote; run the design again");
        }
        return plugins;
    }

    /** The run and the margin that a summary records. It has no history. */
    public static Result.Run run(Path file) {
        Map<String, String> top = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(TextFile.read(file))) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                json.nextToken();
                top.put(json.currentName(), json.getText());
                json.skipChildren();
            }
            DesignReader.checkFormat(Long.parseLong(top.getOrDefault("format", "")));
            return new Result.Run(
                    top.getOrDefault("optimizer", Result.Run.GIVEN.optimizer()),
                    Double.parseDouble(top.getOrDefault("solve_seconds", "0")),
                    Long.parseLong(top.getOrDefault("evaluations", "0")),
                    Boolean.parseBoolean(top.get("stopped_early")),
                    List.of(),
                    List.of(),
                    Optional.of(new Result.Stored(
                            Double.parseDouble(top.getOrDefault("margin_db", "")), top.getOrDefault("basis", ""))));
        } catch (IOException | NumberFormatException e) {
            throw BadInput.in(file, 0, "this is not a summary that Glint wrote; run the design again");
        } catch (BadInput e) {
            throw BadInput.in(file, e.line(), e.reason());
        }
    }
}

package glint.coupling;

import glint.api.BadInput;
import glint.api.element.Element;
import glint.api.element.UnitCell;
import glint.api.layout.StackUp;
import glint.files.Json;
import glint.model.Design;
import glint.model.Scatterer;
import glint.model.Waves;
import glint.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** How the columns of one element act on each other, fitted to full-wave runs. It serves cuts of any mask and size. */
public final class Coupling {
    public static final String FILE = "coupling.json";
    static final String KIND = "coupling";

    /** An earlier fit is trusted this much more than no fit. */
    private static final double DOUBT = 0.3;

    private static final List<String> NAMES =
            Term.all(1, 1, 1).stream().map(Term::name).toList();

    private final Signature element;
    private final double guide;

    /** The names of the runs that it has learnt from, so that one that comes again counts once. */
    private final Set<String> runs;

    private final NavigableMap<Double, Complex[]> multiples;

    private Coupling(Signature element, double guide, Set<String> runs, NavigableMap<Double, Complex[]> multiples) {
        this.element = element;
        this.guide = guide;
        this.runs = runs;
        this.multiples = multiples;
    }

    /** Fits each frequency of some runs, given by name, starting from an earlier fit if there is one. */
    public static Coupling fit(
            Design design, Element element, Map<String, List<Observation>> runs, Optional<Coupling> earlier) {
        double guide = earlier.map(known -> known.guide).orElseGet(() -> guideOf(element));
        TreeMap<Double, Complex[]> multiples = new TreeMap<>();
        runs.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Observation::frequency))
                .forEach((frequency, seen) -> {
                    Complex[] prior = earlier.map(known -> known.at(frequency))
                            .orElseGet(() -> Collections.nCopies(NAMES.size(), Complex.ZERO)
                                    .toArray(Complex[]::new));
                    multiples.put(
                            frequency,
                            new Fit(seen, design.surface().periodX(), guide, prior, earlier.isPresent() ? DOUBT : 1)
                                    .solve());
                });
        Set<String> names = new TreeSet<>(runs.keySet());
        earlier.ifPresent(known -> names.addAll(known.runs));
        return new Coupling(Signature.of(design, element), guide, names, multiples);
    }

    /** The refractive index of the wave between the last ground plane and the back plate; 1 if there is no such room. */
    private static double guideOf(Element element) {
        double thickness = 0;
        double inAir = 0;
        for (StackUp.Layer layer : element.stackUp().map(StackUp::layers).orElse(List.of())) {
            if (layer instanceof StackUp.Copper copper && copper.plane()) {
                thickness = 0;
                inAir = 0;
            } else if (layer instanceof StackUp.Dielectric sheet) {
                thickness += sheet.thickness();
                inAir += sheet.thickness() / sheet.permittivity();
            } else if (layer instanceof StackUp.BackPlate && thickness > 0) {
                return Math.rint(Math.sqrt(thickness / inAir) * 1e4) / 1e4;
            }
        }
        return 1;
    }

    static Coupling read(JsonObject json) {
        TreeMap<Double, Complex[]> multiples = new TreeMap<>();
        for (JsonObject fit : json.objects("fits")) {
            JsonObject terms = fit.object("terms");
            multiples.put(
                    Math.rint(fit.number("frequency_ghz") * 1e9),
                    NAMES.stream()
                            .map(name -> {
                                Complex[] value = terms.complexes(name);
                                terms.require(name, value.length == 1 && value[0].abs() < 10);
                                return value[0];
                            })
                            .toArray(Complex[]::new));
        }
        return new Coupling(
                Signature.read(json.object("element")),
                json.number("guide_index"),
                new TreeSet<>(json.texts("runs")),
                multiples);
    }

    /** As a file holds it. */
    public String text() {
        Map<String, Object> json = JsonObject.begin(KIND);
        json.put("runs", runs);
        json.put("element", element.json());
        json.put("guide_index", guide);
        List<Map<String, Object>> fits = new ArrayList<>();
        multiples.forEach((frequency, values) -> {
            Map<String, Object> terms = new LinkedHashMap<>();
            IntStream.range(0, values.length)
                    .forEach(t -> terms.put(NAMES.get(t), JsonObject.list(new Complex[] {values[t]})));
            fits.add(new TreeMap<>(Map.of("frequency_ghz", frequency / 1e9, "terms", terms)));
        });
        json.put("fits", fits);
        return Json.text(json);
    }

    /** Refuses a design that it was not fitted for. */
    void require(Design design, Element other) {
        Optional<BadInput> obstacle = Rows.obstacle(design, "coupling is fitted to single rows, so it");
        if (obstacle.isPresent()) {
            throw new BadInput(obstacle.get().reason() + "; leave out \"coupling\"");
        }
        UnitCell cell = design.unitCell();
        Optional<String> mismatch = element.mismatch(design, other);
        if (mismatch.isEmpty()
                && (cell.lowest() < multiples.firstKey() - 1 || cell.highest() > multiples.lastKey() + 1)) {
            mismatch = Optional.of(
                    span(multiples.firstKey(), multiples.lastKey()) + ", not " + span(cell.lowest(), cell.highest()));
        }
        if (mismatch.isPresent()) {
            throw new BadInput("this coupling was fitted for " + mismatch.get()
                    + "; leave out \"coupling\", or fit one with \"glint refine\"");
        }
    }

    /**
     * A design's surface with this coupling.
     *
     * @param through runs whose patterns the prediction shall match exactly; those of other sizes are passed over
     */
    public Scatterer scatterer(Design design, List<Observation> through) {
        int cells = design.surface().columns();
        double period = design.surface().periodX();
        Map<Double, CoupledRow> rows = new ConcurrentHashMap<>();
        DoubleFunction<CoupledRow> row = wanted -> rows.computeIfAbsent(wanted, frequency -> {
            Map<Double, List<Observation>> seen = through.stream()
                    .filter(run -> run.cells() == cells)
                    .collect(Collectors.groupingBy(Observation::frequency));
            double nearest = seen.keySet().stream()
                    .min(Comparator.comparingDouble(known -> Math.abs(known - frequency)))
                    .orElse(frequency);
            Network network = network(cells, frequency);
            return new CoupledRow(
                    network, new Residual(network(cells, nearest), seen.getOrDefault(nearest, List.of()), period));
        });
        return new CoupledColumns(
                design.surface(),
                row,
                "coupling model fitted to " + runs.size() + " full-wave run" + (runs.size() == 1 ? "" : "s"));
    }

    private Network network(int cells, double frequency) {
        return new Network(cells, Term.all(cells, Waves.number(frequency) * element.periodX(), guide), at(frequency));
    }

    /** Straight between the fitted frequencies, and flat beyond them. */
    private Complex[] at(double frequency) {
        var low = Objects.requireNonNullElse(multiples.floorEntry(frequency), multiples.firstEntry());
        var high = Objects.requireNonNullElse(multiples.ceilingEntry(frequency), multiples.lastEntry());
        double share = high.getKey() > low.getKey() ? (frequency - low.getKey()) / (high.getKey() - low.getKey()) : 0;
        return IntStream.range(0, NAMES.size())
                .mapToObj(t -> low.getValue()[t].multiply(1 - share).add(high.getValue()[t].multiply(share)))
                .toArray(Complex[]::new);
    }

    private static String span(double from, double to) {
        return Numbers.brief(from / 1e9, 4) + (from == to ? "" : " to " + Numbers.brief(to / 1e9, 4)) + " GHz";
    }
}

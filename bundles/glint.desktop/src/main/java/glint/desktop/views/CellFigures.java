package glint.desktop.views;

import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.model.Panel;
import glint.model.Result;
import glint.numerics.Phases;
import glint.plots.ElementPlots;
import glint.plots.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One element of a result, in words and numbers. */
record CellFigures(Result result, int cell) {
    /** Row, column, phase, magnitude and setting, as in {@code elements.csv}. */
    List<String> columns() {
        Panel panel = result.panel();
        Tuning tuning = panel.element().tuning();
        Reflection reflection = panel.reflection(cell, result.design().frequency());
        int across = panel.surface().columns();
        return List.of(
                String.valueOf(cell / across + 1),
                String.valueOf(cell % across + 1),
                Words.fixed(Math.toDegrees(Phases.wrapped(reflection.phase())), 1) + "°",
                Words.fixed(reflection.magnitude(), 3),
                tuning.isPhase()
                        ? ""
                        : Arrays.stream(panel.dimensions(cell))
                                .mapToObj(size -> Words.fixed(ElementPlots.shown(tuning, size), 3))
                                .collect(Collectors.joining(" × ")));
    }

    String sentence() {
        Tuning tuning = result.panel().element().tuning();
        List<String> words = columns();
        return "Row " + words.get(0) + ", column " + words.get(1) + ": phase " + words.get(2) + ", magnitude "
                + words.get(3)
                + (tuning.isPhase()
                        ? ""
                        : ", " + (result.panel().element().dimensions().size() > 1 ? "size" : tuning.name()) + " "
                                + words.get(4) + " " + ElementPlots.unit(tuning));
    }
}

package glint.files;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Setting.Kind;
import glint.api.Settings;
import glint.api.element.Element;
import glint.api.element.ElementModel;
import glint.api.element.UnitCell;
import glint.api.optimizer.Optimizer;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.model.Catalogue;
import glint.model.Design;
import glint.model.Goal;
import glint.model.GoalKind;
import glint.model.Sampling;
import glint.model.Source;
import glint.model.SourceLattice;
import glint.model.Starts;
import java.nio.file.Path;
import java.util.List;

/** A catalogue of plug-ins that only declare settings. */
final class Installed {
    static final Path FILE = Path.of("panel.yaml");

    static final Catalogue CATALOGUE = Catalogue.of(
            List.of(
                    new Declared(
                            "ideal",
                            List.of(Setting.of("bits", Kind.INTEGER, "states")
                                    .within(1, 8)
                                    .optional())),
                    new Declared(
                            "table",
                            List.of(
                                    Setting.of("file", Kind.FILES, "the sweep"),
                                    Setting.of("fix", Kind.TEXT, "others").optional()))),
            List.of(
                    new Declared("gradient", List.of()),
                    new Declared(
                            "swarm",
                            List.of(Setting.of("particles", Kind.INTEGER, "size")
                                    .byDefault(180)))),
            List.of(new Declared(
                    "site",
                    List.of(
                            Setting.of("transmitter.at", Kind.NUMBERS, "its place"),
                            Setting.of("transmitter.eirp", Kind.DBM, "its power"),
                            Setting.of("area.corners", Kind.POINTS, "the area").optional(),
                            Setting.of("receiver.gain", Kind.DECIBELS, "its gain")
                                    .byDefault(0.0)))));

    private Installed() {}

    static Design read(String text) {
        return DesignReader.read(FILE, text, CATALOGUE);
    }

    private record Elsewhere(Source source) implements Goal {
        @Override
        public Sampling sampling(Design design, SourceLattice lattice) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Starts starts(Design design) {
            throw new UnsupportedOperationException();
        }
    }

    private record Declared(String name, List<Setting> settings) implements ElementModel, Optimizer, GoalKind {
        @Override
        public String description() {
            return name;
        }

        @Override
        public Element create(Settings given, UnitCell cell) {
            throw new BadInput("it is only declared");
        }

        @Override
        public double[] optimise(Problem problem, Settings given, Search search) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Goal goal(Settings given, double wavelength) {
            return new Elsewhere(Source.NORMAL);
        }
    }
}

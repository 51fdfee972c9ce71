package glint.moments.panel;

import glint.api.Settings;
import glint.api.element.Element;
import glint.api.optimizer.Optimizer;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.element.patch.PatchModel;
import glint.element.stubpatch.StubPatchModel;
import glint.files.DesignReader;
import glint.model.Catalogue;
import glint.model.CellDrawing;
import glint.model.Design;
import glint.model.Direction;
import glint.model.Errors;
import glint.model.FeasibleSettings;
import glint.model.LitElement;
import glint.model.Panel;
import glint.model.PluginElement;
import glint.model.Rim;
import glint.model.Study;
import glint.moments.engine.MomentEngine;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Studies of printed patches through the whole panel, from the text of a design file. */
final class Panels {
    private static final Rim RIM = new Rim(8e-3, 0.5e-3);

    private static final MomentEngine ENGINE = new MomentEngine();

    private Panels() {}

    static Study study(String text) {
        return study(text, RIM);
    }

    static Study study(String text, Rim rim) {
        Catalogue catalogue = new Catalogue(
                List.of(new PatchModel(), new StubPatchModel()),
                List.of(ENGINE),
                List.of(new Unused()),
                List.of(),
                List.of(),
                List.of(),
                List.of());
        Design design = DesignReader.read(Path.of("panel.yaml"), text, catalogue);
        Element own = DesignReader.named("element", design.element().type(), catalogue.elements())
                .create(design.element().settings(), design.unitCell());
        CellDrawing drawing = PluginElement.adapted(own).drawing();
        LitElement element = new LitElement(drawing, ENGINE.curve(design, drawing)).litBy(design);
        return Study.of(
                design,
                element,
                new FeasibleSettings(element.dimensions(), 0),
                Errors.NONE,
                rim,
                ENGINE.scatterer(design, element, rim));
    }

    /** On the scale on which 0 dB is 1. */
    static double[] amplitudes(Study study, Panel panel, List<Direction> directions) {
        return Arrays.stream(
                        study.prediction().farField(panel).levels(study.design().frequency(), directions))
                .map(level -> Math.pow(10, level / 20))
                .toArray();
    }

    private static final class Unused implements Optimizer {
        @Override
        public String name() {
            return "gradient";
        }

        @Override
        public String description() {
            return "only the default's name";
        }

        @Override
        public double[] optimise(Problem problem, Settings settings, Search search) {
            throw new UnsupportedOperationException();
        }
    }
}

package glint.model;

import glint.api.element.ElementModel;
import glint.api.layout.Exporter;
import glint.api.optimizer.Optimizer;
import java.util.List;

/**
 * The plug-ins that are installed, each list sorted by name.
 *
 * @param outside those that came in users' own jars
 * @param faults a sentence for each jar or plug-in that was left out, naming it
 */
public record Catalogue(
        List<ElementModel> elements,
        List<Engine> engines,
        List<Optimizer> optimizers,
        List<Exporter> exporters,
        List<DesignPart> parts,
        List<OutsidePlugin> outside,
        List<String> faults) {

    /** One of these plug-ins alone. */
    public static Catalogue of(List<ElementModel> elements, List<Optimizer> optimizers, List<DesignPart> parts) {
        return new Catalogue(elements, List.of(), optimizers, List.of(), parts, List.of(), List.of());
    }
}

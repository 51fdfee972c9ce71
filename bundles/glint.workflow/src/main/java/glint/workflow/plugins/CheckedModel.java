package glint.workflow.plugins;

import glint.api.Settings;
import glint.api.element.Element;
import glint.api.element.ElementModel;
import glint.api.element.GeneralElement;
import glint.api.element.UnitCell;
import glint.model.Completion;

/** An element model whose elements cannot put a wrong number into a design unnoticed. */
final class CheckedModel extends Checked implements ElementModel, Completion {
    private final ElementModel model;

    CheckedModel(ElementModel model, String jar) {
        super("element", model, jar);
        this.model = model;
    }

    @Override
    public Settings completed(Settings given, UnitCell cell, int format) {
        return model instanceof Completion own ? own.completed(given, cell, format) : given;
    }

    @Override
    public Element create(Settings settings, UnitCell cell) {
        Element element = PluginFault.blame(culprit, () -> model.create(settings, cell));
        CheckedElement checked = element instanceof GeneralElement general
                ? new CheckedElement.General(general, culprit)
                : new CheckedElement(element, culprit);
        // Most faults show at once, before any search.
        for (double frequency : new double[] {cell.frequency(), cell.lowest(), cell.highest()}) {
            checked.tryEnds(frequency);
        }
        return checked;
    }
}

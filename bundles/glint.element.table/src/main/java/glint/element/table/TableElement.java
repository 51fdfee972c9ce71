package glint.element.table;

import glint.api.element.Element;
import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.sweep.SweptReflection;
import java.util.List;
import java.util.Optional;

/** A sweep as an element, with the copper that it stands for. */
record TableElement(
        Tuning tuning,
        SweptReflection response,
        Optional<Drawing> drawing,
        String basis,
        List<String> notes,
        List<String> warnings)
        implements Element {
    @Override
    public Reflection reflection(double setting, double frequency) {
        return response.at(setting, frequency);
    }

    @Override
    public Optional<StackUp> stackUp() {
        return drawing.map(Drawing::stackUp);
    }

    @Override
    public List<Figure> copper(double setting) {
        return drawing.map(shape -> shape.copper(setting)).orElse(List.of());
    }
}

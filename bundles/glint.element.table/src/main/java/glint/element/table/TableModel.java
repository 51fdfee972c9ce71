package glint.element.table;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Setting.Kind;
import glint.api.Settings;
import glint.api.element.Element;
import glint.api.element.ElementModel;
import glint.api.element.Tuning;
import glint.api.element.UnitCell;
import glint.cell.CellShape;
import glint.cell.Substrate;
import glint.model.Completion;
import glint.sweep.Choices;
import glint.sweep.Option;
import glint.sweep.Sweep;
import glint.sweep.SweptReflection;
import glint.text.Quantities;
import glint.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The user's own unit cell, from a solver's sweep. */
@Component(service = ElementModel.class)
public final class TableModel implements ElementModel, Completion {
    @Override
    public Settings completed(Settings given, UnitCell cell, int format) {
        return Substrate.completed(given, format);
    }

    @Override
    public String name() {
        return "table";
    }

    @Override
    public String description() {
        return "Your own unit cell, from a sweep exported by CST, HFSS or Feko, Touchstone files, or a plain table";
    }

    @Override
    public List<Setting> settings() {
        List<Setting> settings = new ArrayList<>(List.of(
                Setting.of("file", Kind.FILES, "the sweep: one file, or several"),
                Setting.choice(
                        "shape",
                        "the copper that the dimension stands for",
                        Stream.of(CellShape.values()).map(CellShape::word).toArray(String[]::new)),
                Setting.choice(
                        Measure.KEY,
                        "what the dimension measures; auto is the whole length or diameter, unless its name says otherwise",
                        Stream.of(Measure.values()).map(Measure::word).toArray(String[]::new)),
                Setting.of(
                                Drawing.WIDTH,
                                Kind.LENGTH,
                                "of a ring's track, a cross's arms or a dipole, or a rectangle's side along y")
                        .within(1e-7, 1)
                        .optional(),
                Substrate.MATERIAL.optional(),
                Substrate.THICKNESS,
                Substrate.PERMITTIVITY,
                Substrate.LOSS_TANGENT,
                Setting.of(Layers.SPACER, Kind.LENGTH, "the thickness of foam or air between the board and its ground")
                        .within(1e-6, 1)
                        .optional(),
                Setting.of("states", Kind.FLAG, "allows only the table's own settings, and none between them")
                        .byDefault(false)));
        for (Option option : Option.values()) {
            settings.add(
                    Setting.of(option.key(), option == Option.FREQUENCY ? Kind.FREQUENCY : Kind.TEXT, option.help())
                            .optional());
        }
        return settings;
    }

    @Override
    public Element create(Settings settings, UnitCell cell) {
        Sweep sweep = Sweep.read(settings.files("file"), choices(settings));
        SweptReflection response = new SweptReflection(
                sweep, cell.lowest(), cell.highest(), cell.lowest() < cell.highest() ? "band" : "frequency");
        Tuning tuning = tuning(sweep, response.settings(), settings.flag("states"));
        List<String> notes = new ArrayList<>(sweep.notes());
        List<String> warnings = new ArrayList<>(response.notes(tuning.states().isEmpty()));
        sweep.period().stream()
                .filter(period -> Math.abs(period / cell.periodX() - 1) > 1e-3)
                .forEach(period -> warnings.add("The table names a period of " + Drawing.millimetres(period)
                        + ", and the surface has " + Drawing.millimetres(cell.periodX())
                        + ". Its phases hold only on the period that was simulated."));
        Optional<Drawing> drawing = drawing(settings, tuning, cell, notes);
        drawing.ifPresent(
                drawn -> warnings.addAll(Substrate.warnings(drawn.stackUp().layers())));
        if (drawing.filter(shape -> shape.measure() != Measure.GAP).isPresent()
                && response.at(tuning.max(), cell.frequency()).phase()
                                - response.at(tuning.min(), cell.frequency()).phase()
                        > Math.PI / 2) {
            warnings.add(
                    "The table's phase rises as the copper grows, where it usually falls. Glint takes time as e^(+jωt), as CST, HFSS and Feko do;"
                            + " a table made with e^(−iωt) needs its phases negated, or the beam is mirrored.");
        }
        return new TableElement(
                tuning, response, drawing, basis(settings.files("file")), List.copyOf(notes), List.copyOf(warnings));
    }

    private static Choices choices(Settings settings) {
        Choices choices = Choices.NONE;
        for (Option option : Option.values()) {
            if (settings.has(option.key())) {
                choices = choices.with(
                        option,
                        option == Option.FREQUENCY
                                ? Quantities.frequencyText(settings.number(option.key()))
                                : settings.text(option.key()));
            }
        }
        return choices;
    }

    private static Tuning tuning(Sweep sweep, List<Double> values, boolean states) {
        if (values.size() < 2) {
            throw BadInput.at(
                    "file",
                    "the table has " + sweep.parameter() + " = " + sweep.text(values.get(0))
                            + " only, and an element needs at least two settings; export a sweep");
        }
        if (sweep.unit().equals(Sweep.STATES)) {
            return Tuning.states(sweep.parameter(), "", values);
        }
        return new Tuning(
                sweep.parameter(),
                sweep.unit(),
                values.get(0),
                values.get(values.size() - 1),
                states ? values : List.of());
    }

    private static Optional<Drawing> drawing(Settings settings, Tuning tuning, UnitCell cell, List<String> notes) {
        CellShape cellShape = CellShape.named(settings.text("shape"));
        if (cellShape != CellShape.NONE && tuning.isLength()) {
            return Optional.of(Drawing.of(
                    cellShape, Measure.valueOf(constant(settings.text(Measure.KEY))), settings, tuning, cell, notes));
        }
        if (tuning.isLength()) {
            notes.add("The element has no shape, so no board files are written; add one, as in \"shape: square\".");
        } else if (cellShape != CellShape.NONE) {
            notes.add(Spelling.quoted(tuning.name()) + " is no length, so no " + cellShape.word()
                    + " is drawn; the result lists the settings.");
        }
        return Optional.empty();
    }

    private static String constant(String word) {
        return word.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    private static String basis(List<Path> files) {
        return "table " + files.get(0).getFileName() + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
    }
}

package pinned.elements;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Setting.Kind;
import glint.api.Settings;
import glint.api.element.Element;
import glint.api.element.ElementModel;
import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.api.element.UnitCell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** A curve with no copper: each volt delays by a radian. It has a key of every kind, and notes what it was given. */
@Component
public final class Varactor implements ElementModel {
    @Override
    public String name() {
        return "varactor";
    }

    @Override
    public String description() {
        return "A radian for each volt";
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of("diodes", Kind.INTEGER, "in a cell").within(1, 4).byDefault(2),
                Setting.of("magnitude", Kind.NUMBER, "of the reflection")
                        .within(0, 1)
                        .byDefault(1.0),
                Setting.of("pad.width", Kind.LENGTH, "of a diode's pad").optional(),
                Setting.of("cutoff", Kind.FREQUENCY, "of the diode").byDefault(40e9),
                Setting.of("tilt", Kind.DEGREES, "of the diode").optional(),
                Setting.of("isolation", Kind.DECIBELS, "of the bias line").optional(),
                Setting.of("rating", Kind.DBM, "of the diode").optional(),
                Setting.of("taps", Kind.NUMBERS, "of the bias line").optional(),
                Setting.of("vias", Kind.POINTS, "of the bias line").optional(),
                Setting.of("sealed", Kind.FLAG, "against rain").byDefault(false),
                Setting.choice("package", "of the diode", "bare", "moulded"),
                Setting.of("sheet", Kind.FILES, "a line about the diode").optional());
    }

    @Override
    public Element create(Settings settings, UnitCell cell) {
        if (cell.highest() > settings.number("cutoff")) {
            throw BadInput.at("cutoff", "the diode is cut off; choose a faster one");
        }
        if (settings.integer("diodes") == 3) {
            throw new BadInput("three diodes do not balance; take two or four");
        }
        List<String> notes = settings().stream()
                .filter(setting -> settings.has(setting.name()))
                .map(setting -> setting.name() + " is " + value(setting, settings) + ".")
                .toList();
        return new Diode(
                settings.number("magnitude"),
                cell.frequency(),
                notes,
                List.of("Seen: " + cell.lowest() + " to " + cell.highest() + " Hz, " + cell.periodX() + " by "
                        + cell.periodY() + " m."));
    }

    private static Object value(Setting setting, Settings settings) {
        String name = setting.name();
        return switch (setting.kind()) {
            case INTEGER -> settings.integer(name);
            case NUMBER, LENGTH, FREQUENCY, DEGREES, DECIBELS, DBM -> settings.number(name);
            case NUMBERS -> settings.numbers(name);
            case POINTS -> settings.points(name);
            case FLAG -> settings.flag(name);
            case TEXT -> settings.text(name);
            case FILES -> read(settings.files(name).get(0));
        };
    }

    private static String read(Path sheet) {
        try {
            List<String> lines = Files.readAllLines(sheet);
            if (lines.size() != 1) {
                throw BadInput.in(sheet, 2, "a sheet has one line; delete the others");
            }
            return lines.get(0);
        } catch (IOException e) {
            throw BadInput.in(sheet, 0, "cannot be read");
        }
    }

    private record Diode(double magnitude, double centre, List<String> notes, List<String> warnings)
            implements Element {
        @Override
        public Tuning tuning() {
            return new Tuning("bias", "V", 0, 7, List.of());
        }

        @Override
        public Reflection reflection(double bias, double frequency) {
            return new Reflection(magnitude, -bias * frequency / centre);
        }

        @Override
        public String basis() {
            return "made-up curve";
        }
    }
}

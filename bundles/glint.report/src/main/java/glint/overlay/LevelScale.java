package glint.overlay;

import glint.api.BadInput;
import glint.columns.Column;
import glint.columns.Part;
import glint.columns.Scale;
import glint.columns.Units;
import glint.columns.Vocabulary;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The scale of a curve's levels: by the user's word, by its heading, and last by its values. */
record LevelScale(Scale scale, boolean rcs) {
    private static final Pattern LINEAR =
            Pattern.compile("\\[\\s*]|\\blin(ear)?\\b|_lin|v/m|[\\[(][muµ]?v[])]|^mag\\(");
    private static final Map<String, Scale> GIVEN = Map.of(
            "dB", Scale.DB, "dBsm", Scale.DB, "power", Scale.POWER, "field", Scale.LINEAR, "m2", Scale.SQUARE_METRES);

    /** Solvers write this, or less, where there is no field. */
    private static final double SILENCE_DB = -200;

    /** @param feko whether it is from an .ffe file, which has gains in dBi and cross-sections in m² */
    static LevelScale of(
            String name,
            List<Column> columns,
            boolean feko,
            DoubleSummaryStatistics values,
            OverlayOptions options,
            List<String> warnings) {
        Column column = columns.get(0);
        String text = (column.heading() + " " + column.unit()).toLowerCase(Locale.ROOT);
        Optional<Scale> spelled = Scale.spelledIn(column.heading(), Part.MAGNITUDE);
        boolean area = spelled.equals(Optional.of(Scale.SQUARE_METRES));
        boolean rcs = !text.contains("normali") && (area || text.contains("rcs") || text.contains("dbsm"));
        for (String unit : options.units()) {
            Scale given = GIVEN.get(unit);
            if (given != null) {
                return new LevelScale(given, unit.equals("dBsm") || unit.equals("m2") || (rcs && !unit.equals("dB")));
            }
        }
        boolean power = Vocabulary.INTENSITY.isIn(column.name());
        Scale linear = power ? Scale.POWER : Scale.LINEAR;
        if (columns.size() > 1) {
            return new LevelScale(Scale.LINEAR, false);
        }
        if (text.contains("db") || (feko && !rcs && power)) {
            return new LevelScale(column.unit().equals(Scale.LOSS.symbol()) ? Scale.LOSS : Scale.DB, rcs);
        }
        if (area || LINEAR.matcher(text).find()) {
            return new LevelScale(area ? Scale.SQUARE_METRES : linear, rcs);
        }
        if (values.getMin() < 0 || values.getMax() <= 0) {
            return new LevelScale(Scale.DB, rcs);
        }
        if (spelled.isPresent() || text.contains("%") || feko || text.matches("(abs\\(|\\|).*")) {
            return new LevelScale(
                    spelled.orElse(text.contains("%") ? (power ? Scale.POWER_PERCENT : Scale.PERCENT) : linear), rcs);
        }
        if (values.getMax() <= 1.05) {
            warnings.add(name + " has no unit, and its levels lie between 0 and 1, so they are taken as a linear "
                    + (power ? "power" : "field") + ". To settle it, give "
                    + OverlayOptions.given(OverlayOptions.UNIT, power ? "power" : "field") + ", or "
                    + (power ? "field" : "power") + " or dB.");
            return new LevelScale(linear, rcs);
        }
        if (values.getMin() < values.getMax() / 20) {
            warnings.add(name
                    + " has no unit, and is taken to be in dB, though its levels fall nearly to zero and never below. If they are linear, give "
                    + OverlayOptions.given(OverlayOptions.UNIT, rcs ? "m2" : "power") + ", or field; if not, dB.");
        }
        return new LevelScale(Scale.DB, rcs);
    }

    /** The level in dB, or NaN where there is no field. */
    double decibels(Path file, int line, double value) {
        boolean logarithmic = scale == Scale.DB || scale == Scale.LOSS;
        if (logarithmic ? value > 500 : value < 0) {
            throw BadInput.in(
                    file,
                    line,
                    Units.digits(value)
                            + (logarithmic
                                    ? " is no level in dB; if the levels are linear, give "
                                    : " is negative, in a column that is linear by its heading or its unit; give ")
                            + OverlayOptions.given(OverlayOptions.UNIT, logarithmic ? "power" : "dB"));
        }
        double db = scale == Scale.DB ? value : 20 * Math.log10(scale.si(value));
        return db <= SILENCE_DB ? Double.NaN : db;
    }
}

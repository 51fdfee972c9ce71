package glint.sweep;

import glint.text.Numbers;

/** The form in which Glint writes a sweep. It reads back unchanged. */
public final class SweepCsv {
    private SweepCsv() {}

    /** {@code dimension_mm,frequency_ghz,phase_deg,magnitude}. A setting that is no length heads the first column itself. */
    public static String write(Sweep sweep) {
        StringBuilder text = new StringBuilder(firstHeading(sweep)).append(",frequency_ghz,phase_deg,magnitude\n");
        for (Sample sample : sweep.samples()) {
            text.append(String.join(
                            ",",
                            Units.digits(sample.setting() * (sweep.isLength() ? 1e3 : 1)),
                            Units.digits(sample.frequency() / 1e9),
                            Numbers.brief(Math.toDegrees(sample.phase()), 6),
                            Numbers.brief(sample.magnitude(), 8)))
                    .append('\n');
        }
        return text.toString();
    }

    private static String firstHeading(Sweep sweep) {
        if (sweep.isLength() || sweep.unit().equals(Sweep.STATES)) {
            return sweep.isLength() ? "dimension_mm" : Sweep.STATES;
        }
        return word(sweep.parameter()) + " [" + (sweep.unit().isEmpty() ? Units.NONE : word(sweep.unit())) + "]";
    }

    /** Nothing that a spreadsheet would take for a separator or a formula. */
    private static String word(String text) {
        return text.replaceAll("[^\\p{L}\\p{N}]+", "_");
    }
}

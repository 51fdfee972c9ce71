package glint.report;

import glint.model.Design;
import glint.model.Polarisation;
import glint.model.Result;
import glint.model.Study;
import glint.model.Surface;
import glint.model.Verdict;
import glint.text.Numbers;

/** A result in a few words, the same in the report, in the window and at the end of a command. */
public final class Wording {
    private Wording() {}

    /** "Mask", or "Need" for a site. */
    public static String goal(Result result) {
        return result.verdict().worst() instanceof Verdict.OnMask ? "Mask" : "Need";
    }

    /** Such as "Mask met, margin +0.20 dB". */
    public static String verdict(Result result) {
        double margin = result.verdict().marginDb();
        return goal(result) + (result.verdict().met() ? " met" : " not met") + ", margin "
                + Numbers.signed(margin, Math.abs(margin) < 0.01 ? 4 : 2) + " dB";
    }

    public static String worst(Result result) {
        return "The worst point is " + place(result)
                + (result.verdict().margins().size() > 1
                        ? ", in polarisation " + polarisation(result.verdict().worstPolarisation())
                        : "")
                + ".";
    }

    /** Such as "at azimuth 55.0°, below the lower limit of region 1". */
    public static String place(Result result) {
        Design design = result.design();
        if (result.verdict().worst() instanceof Verdict.InArea spot) {
            return "at [" + Numbers.brief(spot.x(), 2) + ", " + Numbers.brief(spot.y(), 2) + "] m"
                    + inBand(design, spot.frequency()) + ", which gets " + Numbers.fixed(spot.receivedDbm(), 1)
                    + " dBm and needs " + Numbers.fixed(spot.needDbm(), 1) + " dBm";
        }
        Verdict.OnMask point = (Verdict.OnMask) result.verdict().worst();
        String relation = result.verdict().met() ? "nearest to" : point.lower() ? "below" : "above";
        return "at azimuth " + Numbers.fixed(point.direction().azimuthDeg(), 1) + "°"
                + (design.mask().isPlanar()
                        ? ", elevation " + Numbers.fixed(point.direction().elevationDeg(), 1) + "°"
                        : "")
                + inBand(design, point.frequency()) + ", " + relation + " the " + (point.lower() ? "lower" : "upper")
                + " limit of region " + (point.region() + 1);
    }

    /** Such as "x" or "45°". */
    public static String polarisation(Polarisation polarisation) {
        return polarisation.name() + (Character.isLetter(polarisation.name().charAt(0)) ? "" : "°");
    }

    private static String inBand(Design design, double frequency) {
        return design.band().width() > 0 ? " and " + Numbers.brief(frequency / 1e9, 3) + " GHz" : "";
    }

    /** Such as "array factor". */
    public static String model(Study study) {
        return study.design().goal().basis(study.basis().model());
    }

    /** What the margin rests on. It goes in the verdict's own line. */
    public static String caveat(Result result) {
        return "Predicted by " + model(result.study()) + ".";
    }

    /** What the figures rest on, with the element's part. */
    public static String basis(Result result) {
        return "Predicted by " + model(result.study()) + "; element: "
                + result.study().element().basis() + ".";
    }

    public static String size(Surface surface) {
        return surface.columns() + " columns by " + surface.rows() + " rows";
    }
}

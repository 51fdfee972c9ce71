package glint.overlay;

import glint.api.BadInput;
import glint.columns.ParameterValue;
import glint.plots.Trace;
import glint.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Makes traces of the points of one cut: one trace, or one for each value of a parameter that repeats the angles. */
record CutTraces(Scan scan, List<Scan.Point> points, List<String> warnings) {
    private static final double SAME_DB = 0.1;

    List<Trace> list() {
        List<Scan.Point> turned = points.stream()
                .filter(point -> !Double.isNaN(point.level()) && !Double.isNaN(point.along()))
                .map(point -> point.at(
                        Math.rint(Math.IEEEremainder(
                                                        point.along()
                                                                - scan.options()
                                                                        .offsetDeg()
                                                                        .orElse(0),
                                                        360)
                                                * 1e6)
                                        / 1e6
                                + 0.0,
                        point.across()))
                .toList();
        List<Scan.Point> front =
                turned.stream().filter(point -> Math.abs(point.along()) <= 90).toList();
        if (scan.options().offsetDeg().isEmpty() && front.size() < turned.size() && !front.isEmpty()) {
            doubtNormal(turned, front);
        }
        List<Trace> traces = traces(scan.name(), front);
        if (traces.size() > FarFieldTable.MOST_CURVES) {
            throw BadInput.in(
                    scan.file(),
                    0,
                    "has " + traces.size() + " curves, and at most " + FarFieldTable.MOST_CURVES
                            + " are drawn; choose one with "
                            + OverlayOptions.given(
                                    OverlayOptions.PLANE,
                                    traces.get(0)
                                            .label()
                                            .substring(scan.name().length() + 2)
                                            .replace(", ", "; ")));
        }
        return traces;
    }

    /** Angles that all lie to one side, or a peak behind the panel, show that the file's zero is not the normal. */
    private void doubtNormal(List<Scan.Point> all, List<Scan.Point> front) {
        boolean oneSided = all.stream().allMatch(point -> point.along() >= 0 || point.along() == -180);
        Comparator<Scan.Point> level = Comparator.comparingDouble(Scan.Point::level);
        if (oneSided
                || Collections.max(all, level).level()
                        > Collections.max(front, level).level() + 3) {
            warnings.add((all.size() - front.size()) + " of the " + all.size() + " angles of " + scan.name()
                    + " lie behind the panel and are left out" + (oneSided ? "" : ", and its peak is among them")
                    + ". If the normal is not at 0°, give its angle, as in "
                    + OverlayOptions.given(OverlayOptions.OFFSET, oneSided ? "90" : "180") + ".");
        }
    }

    private List<Trace> traces(String name, List<Scan.Point> some) {
        TreeMap<Double, Scan.Point> byAngle = new TreeMap<>();
        for (Scan.Point point : some) {
            Scan.Point earlier = byAngle.putIfAbsent(point.along(), point);
            if (earlier != null && Math.abs(earlier.level() - point.level()) > SAME_DB) {
                return parted(name, some, earlier, point);
            }
        }
        if (byAngle.size() < 2) {
            double middle = points.stream()
                    .mapToDouble(Scan.Point::along)
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
            boolean astray = Math.abs(middle - scan.options().offsetDeg().orElse(0)) > 45;
            throw BadInput.in(
                    scan.file(),
                    0,
                    "has fewer than two levels between -90 and 90 degrees"
                            + (astray
                                    ? "; give the angle of the panel's normal, as in "
                                            + OverlayOptions.given(
                                                    OverlayOptions.OFFSET,
                                                    Numbers.brief(90 * Math.rint(middle / 90), 0))
                                    : "; export a cut over the angle"));
        }
        return List.of(new Trace(
                name,
                byAngle.keySet().stream().mapToDouble(degrees -> degrees).toArray(),
                byAngle.values().stream().mapToDouble(Scan.Point::level).toArray()));
    }

    /** Two points disagree at one angle, so something else must tell them apart. */
    private List<Trace> parted(String name, List<Scan.Point> some, Scan.Point one, Scan.Point other) {
        String parameter = one.others().keySet().stream()
                .filter(key -> !text(one, key).equals(text(other, key)))
                .findFirst()
                .orElseThrow(() -> BadInput.in(
                        scan.file(),
                        other.line(),
                        "the angle " + Numbers.brief(other.along(), 3) + " has another level on line " + one.line()
                                + "; keep one cut in the file, or give each curve a column"));
        List<Trace> traces = new ArrayList<>();
        some.stream()
                .collect(
                        Collectors.groupingBy(point -> text(point, parameter), LinkedHashMap::new, Collectors.toList()))
                .forEach((value, own) -> traces.addAll(
                        traces(name + (name.equals(scan.name()) ? ": " : ", ") + parameter + "=" + value, own)));
        return traces;
    }

    private static String text(Scan.Point point, String parameter) {
        return Optional.ofNullable(point.others().get(parameter))
                .map(ParameterValue::text)
                .orElse("");
    }
}

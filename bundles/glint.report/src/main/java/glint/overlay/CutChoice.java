package glint.overlay;

import glint.api.BadInput;
import glint.columns.ParameterValue;
import glint.columns.Units;
import glint.columns.Vocabulary;
import glint.model.Design;
import glint.model.Direction;
import glint.plots.Cut;
import glint.plots.Trace;
import glint.plots.Words;
import glint.text.Heading;
import glint.text.Quantities;
import glint.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes from a scan the cut that belongs to a design: its frequency, its source, and the plane of its beam. */
final class CutChoice {
    private final Scan scan;
    private final Design design;
    private final List<String> notes;
    private final List<String> warnings;
    private List<Scan.Point> points;
    private OptionalDouble givenAlong = OptionalDouble.empty();
    private OptionalDouble givenAcross = OptionalDouble.empty();

    CutChoice(Scan scan, Design design) {
        this.scan = scan;
        this.design = design;
        notes = new ArrayList<>(scan.notes());
        warnings = new ArrayList<>(scan.warnings());
        points = scan.points();
    }

    List<Overlay> overlays() {
        scan.options().plane().forEach(this::hold);
        double hertz = keepNearest(Scan.Point::hertz, design.frequency());
        if (Math.abs(hertz / design.frequency() - 1) > 1e-3) {
            notes.add(scan.name() + " is at " + Words.frequency(hertz) + ", and the prediction at "
                    + Words.frequency(design.frequency()) + ".");
        }
        keepSource();
        Cut cut = scan.spherical() ? spherical() : level();
        CutTraces traces = new CutTraces(scan, points, warnings);
        List<Trace> found = traces.list();
        boolean dbsm =
                scan.rcs() || (design.mask().inDbsm() && !scan.options().units().contains("dB"));
        return IntStream.range(0, found.size())
                .mapToObj(i -> new Overlay(
                        found.get(i),
                        dbsm,
                        cut,
                        i == 0 ? List.copyOf(notes) : List.of(),
                        i == 0 ? List.copyOf(warnings) : List.of()))
                .toList();
    }

    private void hold(String name, String value) {
        Optional<String> parameter =
                parameters().filter(other -> Heading.of(other).is(name)).findFirst();
        if (parameter.isPresent()) {
            List<String> held =
                    values(parameter.get()).stream().map(ParameterValue::text).toList();
            points = points.stream()
                    .filter(point -> Optional.ofNullable(point.others().get(parameter.get()))
                            .filter(own -> own.matches(value))
                            .isPresent())
                    .toList();
            if (points.isEmpty()) {
                throw fault(name + " is never " + value + "; its values are " + Spelling.list(held) + ", as in "
                        + plane(name + "=" + held.get(0)));
            }
        } else if (Vocabulary.PHI.is(name) || Vocabulary.ELEVATION.is(name)) {
            givenAcross = OptionalDouble.of(Quantities.degrees(name, value));
        } else if (FarFieldTable.isAlong(name)) {
            givenAlong = OptionalDouble.of(Quantities.degrees(name, value));
        } else {
            throw fault("has no " + Spelling.quoted(name) + " to choose a plane by; "
                    + Spelling.suggest(
                            name,
                            Stream.concat(
                                            scan.spherical()
                                                    ? Stream.of("phi", "theta")
                                                    : Stream.of("elevation", "azimuth"),
                                            parameters())
                                    .toList()));
        }
    }

    /** Of a scattering pattern for several sources, the one that is nearest to the design's. */
    private void keepSource() {
        List<String> names = parameters()
                .filter(name ->
                        Vocabulary.SOURCE.isIn(name) && values(name).stream().noneMatch(ParameterValue::isWord))
                .toList();
        Optional<String> theta = names.stream()
                .filter(name ->
                        !Vocabulary.PHI.isIn(name) && name.matches("(?i).*(theta|θ|ang|az|deg|inc|incidence)\\w{0,5}"))
                .findFirst();
        Optional<String> phi = names.stream().filter(Vocabulary.PHI::isIn).findFirst();
        if (theta.isEmpty()) {
            return;
        }
        Direction source = design.source().direction();
        ToDoubleFunction<Scan.Point> apart = point -> {
            double from = Math.toRadians(degrees(point, theta));
            double plane = Math.toRadians(degrees(point, phi));
            double along = phi.isEmpty() && source.v() != 0
                    ? Math.signum(from) * Math.hypot(source.u(), source.v())
                    : source.u() * Math.cos(plane) + source.v() * Math.sin(plane);
            return Math.toDegrees(Math.acos(Math.min(1, Math.sin(from) * along + Math.cos(from) * source.w())));
        };
        Scan.Point best = Collections.min(points, Comparator.comparingDouble(apart));
        boolean several = values(theta.get()).size() > 1;
        points = points.stream()
                .filter(point ->
                        degrees(point, theta) == degrees(best, theta) && degrees(point, phi) == degrees(best, phi))
                .toList();
        String where = scan.name() + " is taken at " + theta.get() + " = " + Words.degrees(degrees(best, theta));
        if (apart.applyAsDouble(best) > 1 && scan.options().plane().isEmpty()) {
            warnings.add(where + ", which is " + Words.degrees(apart.applyAsDouble(best))
                    + " from the design's source. If that is meant, say so with "
                    + plane(theta.get() + "=" + Units.digits(degrees(best, theta))) + ".");
        } else if (several) {
            notes.add(where + ", as the design's source is.");
        }
    }

    private static double degrees(Scan.Point point, Optional<String> name) {
        return name.map(point.others()::get).map(ParameterValue::degrees).orElse(0.0);
    }

    /** A cut at one elevation, or at one azimuth. */
    private Cut level() {
        boolean swapped = givenAlong.isPresent() || (!varies(Scan.Point::along) && varies(Scan.Point::across));
        if (swapped) {
            swap();
        }
        double wanted = Cut.of(design).get(swapped && isPlanar() ? 1 : 0).fixedDeg();
        double fixed = keep(swapped ? givenAlong : givenAcross, wanted, swapped ? "azimuth" : "elevation");
        return new Cut(swapped, Double.isNaN(fixed) ? wanted : fixed + 0.0);
    }

    private Cut spherical() {
        boolean both = varies(Scan.Point::along) && varies(Scan.Point::across);
        boolean sideways = both && givenAlong.isEmpty() && givenAcross.isEmpty() && facesX();
        if (givenAlong.isPresent() || sideways || (!both && varies(Scan.Point::across))) {
            swap();
            keep(givenAlong, 90, "theta");
            notes.add(scan.name() + " sweeps Phi, which is taken as the azimuth.");
            return Cut.HORIZON;
        }
        if (Double.isNaN(points.get(0).across())) {
            return Cut.HORIZON;
        }
        double[] planes = points.stream()
                .mapToDouble(point -> Math.floorMod(Math.round(point.across() * 1000), 180_000) / 1000.0)
                .distinct()
                .sorted()
                .toArray();
        double plane = givenAcross.orElse(planes[0]);
        if (Arrays.stream(planes).noneMatch(other -> same(other, plane))
                || (givenAcross.isEmpty() && planes.length > 1 && plane != 0)) {
            throw fault("has cuts at Phi = "
                    + Spelling.list(
                            Arrays.stream(planes).mapToObj(Units::digits).toList()) + ", and none at Phi = "
                    + Units.digits(givenAcross.orElse(0)) + "; choose the plane of the beam with "
                    + plane("phi=" + Units.digits(planes[0])));
        }
        points = points.stream()
                .filter(point -> same(point.across(), plane))
                .map(point ->
                        point.at(point.along() * Math.rint(Math.cos(Math.toRadians(point.across() - plane))), plane))
                .toList();
        Cut cut = isPlanar() && same(plane, 90) ? new Cut(true, 0) : Cut.HORIZON;
        if (!same(plane, 0) && !cut.alongElevation()) {
            notes.add(
                    scan.name() + " is cut at Phi = " + Words.degrees(plane) + ". Its Theta is taken as the azimuth.");
        }
        return cut;
    }

    /** Whether the file covers the half space round +x, and not that round +z. One that only hints at it gets a warning. */
    private boolean facesX() {
        if (points.stream().noneMatch(point -> Math.abs(point.along() - 90) < 0.5)
                || points.stream().noneMatch(point -> point.along() > 91)
                || points.stream().mapToDouble(Scan.Point::across).distinct().count() < 5) {
            return false;
        }
        boolean half = points.stream()
                .allMatch(point -> point.along() >= 0 && Math.abs(Math.IEEEremainder(point.across(), 360)) <= 90.001);
        double peak = Collections.max(
                        points,
                        Comparator.comparingDouble(
                                point -> Double.isNaN(point.level()) ? Double.NEGATIVE_INFINITY : point.level()))
                .along();
        if (half) {
            warnings.add(scan.name()
                    + " covers the half space round +x, so the panel is taken to face +x, and the cut is Theta = 90°. To settle it, give "
                    + plane("theta=90") + ", or phi=0 for a panel that faces +z.");
        } else if (Math.abs(Math.abs(peak) - 90) <= 25) {
            warnings.add(scan.name() + " peaks at Theta = " + Words.degrees(peak)
                    + ", and is cut at Phi = 0 as for a panel that faces +z. If the panel stands upright, give "
                    + plane("theta=90") + ", and the Phi of its normal as the offset; if not, phi=0.");
        }
        return half;
    }

    /** Keeps the plane that the user has named, or else the one nearest to that wanted. */
    private double keep(OptionalDouble given, double wanted, String name) {
        double fixed = keepNearest(Scan.Point::across, given.orElse(wanted));
        if (given.isPresent() && Math.abs(fixed - given.getAsDouble()) > 0.5) {
            throw fault("has no cut at " + name + " = " + Units.digits(given.getAsDouble()) + "; the nearest is "
                    + plane(name + "=" + Units.digits(fixed)));
        }
        return fixed;
    }

    private double keepNearest(ToDoubleFunction<Scan.Point> coordinate, double wanted) {
        double nearest = coordinate.applyAsDouble(Collections.min(
                points, Comparator.comparingDouble(point -> Math.abs(coordinate.applyAsDouble(point) - wanted))));
        points = points.stream()
                .filter(point -> Double.isNaN(nearest) || coordinate.applyAsDouble(point) == nearest)
                .toList();
        return nearest;
    }

    private void swap() {
        points = points.stream()
                .map(point -> point.at(point.across(), point.along()))
                .toList();
    }

    private boolean isPlanar() {
        return !design.mask().isEmpty() && design.mask().isPlanar();
    }

    private boolean varies(ToDoubleFunction<Scan.Point> coordinate) {
        return points.stream().mapToDouble(coordinate).distinct().limit(2).count() > 1;
    }

    private Stream<String> parameters() {
        return points.stream()
                .flatMap(point -> point.others().keySet().stream())
                .distinct();
    }

    private List<ParameterValue> values(String name) {
        return points.stream()
                .flatMap(point -> Stream.ofNullable(point.others().get(name)))
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether two values of Phi are one plane. */
    private static boolean same(double oneDeg, double otherDeg) {
        return Math.abs(Math.IEEEremainder(oneDeg - otherDeg, 180)) < 2e-3;
    }

    private static String plane(String example) {
        return OverlayOptions.given(OverlayOptions.PLANE, example);
    }

    private BadInput fault(String reason) {
        return BadInput.in(scan.file(), 0, reason);
    }
}

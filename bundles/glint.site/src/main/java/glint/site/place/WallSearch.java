package glint.site.place;

import glint.model.Design;
import glint.model.Progress;
import glint.site.SiteGoal;
import glint.site.ground.Scene;
import glint.site.ground.SiteKeys;
import glint.site.map.Shapes;
import glint.workflow.PanelPlacing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Ranks the places on a site's walls: all of them by a few receivers, the better by many, and the best by exact shadows. */
final class WallSearch {

    private static final int LEADERS = 8;

    private final Allowance allowance;
    private final Appraisal appraisal;
    private final Progress progress;
    private final List<Receiver> few;
    private final List<Receiver> many;

    /** The latest word on each mount that sees the transmitter and some of the dead spot. */
    private final Map<Mount, Candidate> known = new LinkedHashMap<>();

    /** As {@link PanelPlacing.Ranking}. */
    record Found(List<Candidate> leaders, List<Candidate> all, int tried) {}

    WallSearch(Design design, Progress progress) {
        this.progress = progress;
        Scene scene = SiteGoal.of(design).scene();
        Geometry outdoors = Shapes.minus(scene.shade().dead(), scene.shade().indoors());
        if (scene.shade().dead().isEmpty()) {
            throw SiteKeys.fault(
                    "area",
                    "the transmitter sees the whole area, so no panel is needed; check the area, and the buildings' heights");
        }
        if (outdoors.getArea() < 1e-3 * scene.shade().dead().getArea()) {
            throw SiteKeys.fault(
                    "area",
                    "all that the transmitter does not see of the area lies inside buildings, where no panel reaches; draw it round a street or a yard");
        }
        allowance = new Allowance(design);
        appraisal = new Appraisal(design, allowance);
        few = Receiver.over(outdoors, scene.height(), Receiver.FEW);
        many = Receiver.over(outdoors, scene.height(), Receiver.MANY);
    }

    Found run() {
        progress.show("Ranking places", 0);
        List<Mount> mounts = allowance.mounts();
        List<Candidate> rough = sampled(mounts, few);
        if (rough.isEmpty()) {
            rough = sampled(mounts, many);
        }
        progress.show("Ranking places", 0.4);
        List<Candidate> fine = new ArrayList<>(closer(rough, 150, 1500, each -> appraisal.sampled(each.mount(), many)));
        fine.addAll(sampled(between(apart(fine)), many));
        fine.sort(Candidate.BEST_FIRST);
        progress.show("Ranking places", 0.7);
        List<Candidate> exact = new ArrayList<>(closer(fine, 24, 120, appraisal::exact));
        List<Candidate> done = List.copyOf(exact);
        exact.addAll(ranked(
                apart(fine).stream()
                        .filter(each ->
                                done.stream().noneMatch(other -> other.mount().equals(each.mount())))
                        .toList(),
                appraisal::exact));
        exact.sort(Candidate.BEST_FIRST);
        if (exact.isEmpty()) {
            throw SiteKeys.fault(
                    "place",
                    "none of the " + mounts.size()
                            + " places on the allowed walls sees both the transmitter and the dead spot;"
                            + " allow more walls, greater \"heights\" or a \"swivel\" under \"place\", or raise the transmitter");
        }
        return new Found(
                apart(exact),
                known.values().stream().sorted(Candidate.BEST_FIRST).toList(),
                mounts.size());
    }

    private List<Candidate> sampled(List<Mount> mounts, List<Receiver> receivers) {
        return ranked(mounts, mount -> appraisal.sampled(mount, receivers));
    }

    private <T> List<Candidate> ranked(List<T> places, Function<T, Optional<Candidate>> look) {
        List<Candidate> found = places.parallelStream()
                .map(look)
                .flatMap(Optional::stream)
                .sorted(Candidate.BEST_FIRST)
                .toList();
        found.forEach(candidate -> known.put(candidate.mount(), candidate));
        return found;
    }

    /** Looks closer at one batch after another, for as long as the next may hold a better place than any so far. */
    private List<Candidate> closer(
            List<Candidate> ranked, int batch, int most, Function<Candidate, Optional<Candidate>> look) {
        List<Candidate> found = new ArrayList<>();
        for (int from = 0; from < ranked.size(); from += batch) {
            if (!found.isEmpty()
                    && (from >= most
                            || progress.cancelled()
                            || Candidate.BEST_FIRST.compare(found.get(0), ranked.get(from)) <= 0)) {
                break;
            }
            List<Candidate> next = ranked.subList(from, Math.min(ranked.size(), from + batch));
            next.forEach(candidate -> known.remove(candidate.mount()));
            found.addAll(ranked(next, look));
            found.sort(Candidate.BEST_FIRST);
        }
        return found;
    }

    /** The mounts between these and their neighbours, as the stretch that sees everything may be short. */
    private List<Mount> between(List<Candidate> best) {
        return best.stream()
                .flatMap(each -> DoubleStream.of(-0.75, -0.5, -0.25, 0.25, 0.5, 0.75)
                        .mapToObj(share -> each.mount().moved(share * allowance.spacing)))
                .filter(mount -> allowance.holds(mount) && !known.containsKey(mount))
                .distinct()
                .toList();
    }

    /** The best few of which none is next to a better one. */
    private List<Candidate> apart(List<Candidate> ranked) {
        List<Candidate> leaders = new ArrayList<>();
        for (Candidate candidate : ranked) {
            Coordinate at = candidate.mount().point(0, 0);
            if (leaders.size() < LEADERS
                    && leaders.stream()
                            .allMatch(leader -> leader.mount().point(0, 0).distance(at) > 1.5 * allowance.spacing)) {
                leaders.add(candidate);
            }
        }
        return leaders;
    }
}

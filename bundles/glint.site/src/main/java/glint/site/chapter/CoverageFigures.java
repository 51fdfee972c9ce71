package glint.site.chapter;

import glint.model.Reflections;
import glint.site.PowerMap;
import glint.site.Probe;
import glint.site.ground.Zones;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How well one reflector serves the area. */
record CoverageFigures(
        String name,
        String key,
        List<PowerMap.Reading> readings,
        Probe worst,
        double receivedDbm,
        double needDbm,
        Optional<Zones> zones) {
    static CoverageFigures of(String name, String key, PowerMap map, Reflections reflections) {
        Probe worst = map.worst(reflections);
        return new CoverageFigures(
                name,
                key,
                map.read(reflections),
                worst,
                map.link().receivedDbm(worst, reflections),
                map.link().needDbm(worst),
                map.link().site().zones());
    }

    double marginDb() {
        return receivedDbm - needDbm;
    }

    /** The share of the area that gets what it needs. A trough between the map's spots keeps it below 1. */
    double served() {
        double share =
                readings.stream().filter(reading -> reading.marginDb() >= 0).count() / (double) readings.size();
        double ofSeen = marginDb() >= 0 ? 1 : Math.min(share, 0.999);
        return zones.map(some -> Math.max(
                        0, 1 - some.hiddenShare() - (1 - ofSeen) * some.shade().share(some.served())))
                .orElse(ofSeen);
    }

    double medianDbm() {
        return readings.stream()
                .mapToDouble(PowerMap.Reading::receivedDbm)
                .sorted()
                .toArray()[readings.size() / 2];
    }

    Map<String, Object> figures() {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("margin_db", marginDb());
        figures.put("served_share", served());
        figures.put("least_dbm", receivedDbm);
        figures.put("needs_dbm", needDbm);
        figures.put("median_dbm", medianDbm());
        figures.put("worst_x_m", worst.spot().x());
        figures.put("worst_y_m", worst.spot().y());
        figures.put("worst_frequency_ghz", worst.frequency() / 1e9);
        return figures;
    }
}

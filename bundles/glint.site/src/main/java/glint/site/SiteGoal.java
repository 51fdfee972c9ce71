package glint.site;

import glint.api.Settings;
import glint.api.optimizer.Aperture;
import glint.model.Design;
import glint.model.Direction;
import glint.model.Goal;
import glint.model.Illumination;
import glint.model.Polarisation;
import glint.model.Sampling;
import glint.model.Source;
import glint.model.SourceLattice;
import glint.model.Starts;
import glint.numerics.Lazy;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The goal of the highest floor of received over needed power in an area.
 *
 * @param vertical the polarisation of an upright transmitter, in radians from the panel's x toward its y
 */
record SiteGoal(Settings site, Source source, double vertical) implements Goal {
    @Override
    public Optional<Polarisation> polarisation(String name) {
        return switch (name) {
            case "vertical" -> Optional.of(Polarisation.of(name, vertical));
            case "horizontal" -> Optional.of(Polarisation.of(name, vertical - Math.PI / 2));
            default -> Optional.empty();
        };
    }

    @Override
    public Sampling sampling(Design design, SourceLattice lattice) {
        return new SiteSampling(new Link(lattice.inPlaceOf(design)), new Illumination(lattice, source));
    }

    @Override
    public Starts starts(Design design) {
        Lazy<Link> link = new Lazy<>(() -> new Link(design));
        Lazy<Survey> survey = new Lazy<>(() -> new Survey(link.get(), Atlas.SPACING));
        Lazy<SiteStarts> starts = new Lazy<>(() -> new SiteStarts(link.get(), survey.get()));
        return new Starts() {
            @Override
            public Aperture.Beam beam() {
                List<Direction> all = survey.get().spots().stream()
                        .map(spot -> Site.direction(link.get().site().local(spot)))
                        .toList();
                var u = all.stream().mapToDouble(Direction::u).summaryStatistics();
                var v = all.stream().mapToDouble(Direction::v).summaryStatistics();
                return new Aperture.Beam(u.getMin(), u.getMax(), v.getMin(), v.getMax());
            }

            @Override
            public List<double[]> best() {
                return starts.get().best();
            }

            @Override
            public double[] draw(RandomGenerator random) {
                return starts.get().draw(random);
            }
        };
    }

    @Override
    public String basis(String model) {
        return model + ", with line of sight on both legs and no multipath";
    }
}

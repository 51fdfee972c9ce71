package glint.model;

import glint.numerics.Tabulated;

/** The incident field on a lattice. */
public record Illumination(SourceLattice lattice, Source source) {
    public static Illumination of(Design design) {
        return new Illumination(SourceLattice.of(design), design.source());
    }

    /** The field on each cell, with its half of the element factor, times the cell's share of the panel's area. */
    public Phasors at(double frequency) {
        Surface surface = lattice.surface();
        Direction from = source.direction();
        double cells = lattice.panelArea() / (surface.periodX() * surface.periodY());
        Phasors field = Phasors.zeros(surface.cells());
        for (int cell : surface.elements()) {
            double ahead = from.pathDifference(
                    source.distance(), surface.x(cell % surface.columns()), surface.y(cell / surface.columns()));
            double amplitude = from.amplitude(source.distance(), ahead, lattice.elementFactor()) / cells;
            Tabulated.polar(amplitude, Waves.number(frequency) * ahead, field.re(), field.im(), cell);
        }
        return field;
    }
}

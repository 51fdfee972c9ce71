package glint.model;

/**
 * From the settings of a panel to equivalent sources on a lattice, whose plain sum is the field anywhere in front of it.
 * A source is given as the reflection that its cell of the lattice would need. Thread-safe.
 */
public interface Scatterer {
    Basis basis();

    SourceLattice lattice();

    /** The sources of a panel, by cell of the lattice. */
    Reflections sources(Panel panel);

    /** A new response at one frequency. Its sources are by column of the lattice for a cut, and by element otherwise. */
    Response response(Variables variables, double frequency);
}

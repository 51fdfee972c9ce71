package glint.coupling;

/** The whole model of a row at one frequency. */
record CoupledRow(Network network, Residual remainder) {
    /** The sources on the lattice, given Γ by column. */
    Matrix sources(Matrix gamma) {
        return remainder.addTo(network.solve(gamma).sources(), gamma);
    }
}

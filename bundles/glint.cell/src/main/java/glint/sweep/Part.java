package glint.sweep;

/** What a column of results holds of a complex number. */
enum Part {
    PHASE,
    MAGNITUDE,
    REAL,
    IMAGINARY,
    /** The heading does not say. */
    UNKNOWN
}

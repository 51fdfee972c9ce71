package glint.columns;

/** What a column of results holds of a complex number. */
public enum Part {
    PHASE,
    MAGNITUDE,
    REAL,
    IMAGINARY,
    /** Both parts in one cell. */
    COMPLEX,
    /** The heading does not say. */
    UNKNOWN
}

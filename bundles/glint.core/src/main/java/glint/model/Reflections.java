package glint.model;

/** Γ of every cell of a surface. */
@FunctionalInterface
public interface Reflections {
    /** Γ by cell index, zero where a cell holds no element. The caller must not change it. */
    Phasors at(double frequency);
}

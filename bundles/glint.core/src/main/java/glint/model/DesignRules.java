package glint.model;

/** How a design is made, as a service. */
public interface DesignRules {
    FeasibleSettings feasible(Design design, LitElement element);

    Rim rim(Design design);
}

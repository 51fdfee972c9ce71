package glint.model;

/** What can be made of an element, as a service. */
public interface DesignRules {
    FeasibleSettings feasible(Design design, LitElement element);
}

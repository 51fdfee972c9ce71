package glint.report;

/**
 * A change to a design that its findings advise, in a form that a front end can apply.
 *
 * @param label such as "Lower the beams by 0.6 dB"
 * @param keys values to set, as YAML; may be empty
 * @param beamsDb how much to raise the limits of every beam
 * @param ceilingsDb the same for every other region
 */
public record Remedy(String label, String keys, double beamsDb, double ceilingsDb) {}

package glint.site;

import glint.site.ground.Spot;

/** A receiver at one spot and frequency. */
public record Probe(Spot spot, double frequency) {}

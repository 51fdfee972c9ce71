package glint.tolerance;

/** An element's copper and layers as a deviating board has them. It has no curve, so that it is solved. */
record DeviatingElement(LitElement designed, Deviation deviation, Surface surface) implements GeneralElement {
    @Override
    public List<Tuning> dimensions() {
        return designed.dimensions();
    }

    @Override
    public Optional<StackUp> stackUp() {
        return designed.stackUp().map(deviation::of);
    }

    @Override
    public List<Figure> copper(double[] setting) {
        return new OverEtch(deviation.overEtch() / 2, surface.periodX(), surface.periodY()).of(designed.copper(setting));
    }
}

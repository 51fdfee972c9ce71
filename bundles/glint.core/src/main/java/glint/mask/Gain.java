package glint.mask;

import glint.model.ElementFactor;
import glint.numerics.Tabulated;

/** What the observer's half of the element factor, and the mask's unit, add to the array factor. */
record Gain(double elementFactor, double offsetDb) {

    double db(double u, double v) {
        return elementFactor == 0 ? offsetDb : offsetDb + ElementFactor.db(1 - u * u - v * v, elementFactor);
    }

    /** The level of an array factor of this power. */
    double levelDb(double power, double u, double v) {
        return Tabulated.DB_PER_OCTAVE * Tabulated.log2((float) power + 1e-30f) + db(u, v);
    }

    /** The array factor's power that gives this level, kept well inside a float's range. */
    float power(double levelDb, double u, double v) {
        return (float) Tabulated.exp2(Math.max(-60, Math.min(40, (levelDb - db(u, v)) / Tabulated.DB_PER_OCTAVE)));
    }
}

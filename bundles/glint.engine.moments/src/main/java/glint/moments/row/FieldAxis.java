package glint.moments.row;

import glint.model.Jones;
import org.apache.commons.math3.complex.Complex;

/** The polarisation of a wave in the plane of the row. */
public enum FieldAxis {
    /** The electric field lies in that plane, and along x when head-on: TM. */
    X,
    /** The electric field lies along y: TE. */
    Y;

    FieldAxis other() {
        return this == X ? Y : X;
    }

    Jones jones() {
        return Jones.linear(this == X ? 0 : Math.PI / 2);
    }

    /** Its share of a wave. In the plane of a cut, Ludwig's x is TM and his y is TE. */
    Complex of(Jones wave) {
        return this == X ? wave.x() : wave.y();
    }
}

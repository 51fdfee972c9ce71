package glint.moments.row;

/** The polarisation of a wave in the plane of the row. */
public enum FieldAxis {
    /** The electric field lies in that plane, and along x when head-on: TM. */
    X,
    /** The electric field lies along y: TE. */
    Y;

    FieldAxis other() {
        return this == X ? Y : X;
    }

    /** The row of this component among a current's x and y. */
    int component() {
        return this == X ? 0 : 1;
    }
}

package dev.whirl.fe;

/** The six motions of a cross-section. All shafts of a machine are parallel, and share the axes x, y and z. */
public enum Motion {
    /** The displacement along x, in m. */
    X,
    /** The displacement along y, in m. */
    Y,
    /** The tilt with the sense of dx/dz, in rad. It is a right-handed turn about y. */
    TILT_X,
    /** The tilt with the sense of dy/dz, in rad. It is a right-handed turn about −x. */
    TILT_Y,
    /** The displacement along z, in m. */
    AXIAL,
    /** The turn from x towards y beyond that of the steady spin, in rad. */
    TWIST;

    /** Whether it has no partner in the other plane. */
    boolean isScalar() {
        return this == AXIAL || this == TWIST;
    }
}

package dev.whirl.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Which entries of a vector are the x and the y of one vector in the plane, and which are scalars, such as a twist. It
 * defines the quarter turn J, which takes each pair (x, y) to (−y, x) and each scalar to zero. A matrix is isotropic if
 * it commutes with J.
 *
 * <p>The y of a pair follows its x. Entries beyond the size, which are a feedback's states, count as pairs.
 */
public final class Pairing {
    private static final int[] NONE = {};

    private final int size;
    /** The indices of the scalars, rising. */
    private final int[] scalars;
    /** The partner of each entry up to the last scalar. */
    private final int[] partners;

    /** The scalars' indices rise, and leave an even number of entries between them. */
    Pairing(int size, int[] scalars) {
        this.size = size;
        this.scalars = scalars;
        partners = new int[scalars.length == 0 ? 0 : scalars[scalars.length - 1] + 1];
        int start = 0;
        for (int scalar : scalars) {
            for (int i = start; i < scalar; i++) {
                partners[i] = start + ((i - start) ^ 1);
            }
            partners[scalar] = scalar;
            start = scalar + 1;
        }
    }

    /** So many entries, all in pairs. */
    public static Pairing ofPairs(int size) {
        return new Pairing(size, NONE);
    }

    /** So many entries, all scalars. */
    public static Pairing ofScalars(int size) {
        return new Pairing(size, IntStream.range(0, size).toArray());
    }

    Pairing withPair() {
        return new Pairing(size + 2, scalars);
    }

    Pairing withScalar() {
        int[] more = Arrays.copyOf(scalars, scalars.length + 1);
        more[scalars.length] = size;
        return new Pairing(size + 1, more);
    }

    public int size() {
        return size;
    }

    /** How many entries are scalars. */
    public int scalars() {
        return scalars.length;
    }

    /** The y of an x, which is the next entry; the x of a y; or a scalar itself. */
    public int partner(int index) {
        return index < partners.length ? partners[index] : partners.length + ((index - partners.length) ^ 1);
    }

    /** J·x. The vector may end early, but not within a pair. */
    public double[] turned(double[] x) {
        double[] result = new double[x.length];
        int start = 0;
        for (int k = 0; k <= scalars.length && start < x.length; k++) {
            int end = k < scalars.length ? Math.min(scalars[k], x.length) : x.length;
            for (int i = start; i < end; i += 2) {
                result[i] = -x[i + 1];
                result[i + 1] = x[i];
            }
            start = end + 1;
        }
        return result;
    }

    public ComplexVector turned(ComplexVector x) {
        return new ComplexVector(turned(x.re()), turned(x.im()));
    }

    /** Sets a vector's scalars to zero, and returns them as a vector whose pairs are zero. */
    double[] takeScalars(double[] x) {
        double[] taken = new double[x.length];
        for (int scalar : scalars) {
            taken[scalar] = x[scalar];
            x[scalar] = 0;
        }
        return taken;
    }
}

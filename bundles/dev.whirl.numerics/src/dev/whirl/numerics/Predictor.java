package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The last few solutions along a parameter, from which the next is predicted by a polynomial. */
final class Predictor {
    private static final int KEPT = 5;

    private final double[] places = new double[KEPT];
    private final List<ComplexVector> values = new ArrayList<>(KEPT);

    /** Adds a solution, and forgets the one at the same place or else the one that lies furthest from it. */
    void add(double place, ComplexVector value) {
        int same = -1;
        int furthest = 0;
        for (int i = 0; i < values.size(); i++) {
            same = places[i] == place ? i : same;
            furthest = Math.abs(places[i] - place) > Math.abs(places[furthest] - place) ? i : furthest;
        }
        int stale = same < 0 && values.size() == KEPT ? furthest : same;
        if (stale >= 0) {
            System.arraycopy(places, stale + 1, places, stale, KEPT - stale - 1);
            values.remove(stale);
        }
        places[values.size()] = place;
        values.add(value);
    }

    /** Scales the leading entries of each solution to a unit share along a vector. */
    void rescale(ComplexVector normal) {
        for (ComplexVector value : values) {
            Complex factor = normal.dot(value).reciprocal();
            for (int i = 0; i < normal.size(); i++) {
                value.set(i, value.get(i).multiply(factor));
            }
        }
    }

    /** The prediction, which is zero if nothing is known yet. */
    ComplexVector at(double place, int size) {
        ComplexVector sum = new ComplexVector(size);
        for (int i = 0; i < values.size(); i++) {
            double weight = 1;
            for (int j = 0; j < values.size(); j++) {
                weight *= i == j ? 1 : (place - places[j]) / (places[i] - places[j]);
            }
            sum.addScaled(new Complex(weight), values.get(i));
        }
        return sum;
    }
}

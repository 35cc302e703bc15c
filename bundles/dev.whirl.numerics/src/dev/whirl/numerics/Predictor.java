package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The last few solutions along a parameter, from which the next is predicted by a polynomial. */
final class Predictor {
    private static final int KEPT = 5;

    private final List<Double> places = new ArrayList<>();
    private final List<ComplexVector> values = new ArrayList<>();

    /** Adds a solution, and forgets the one that lies furthest from it. */
    void add(double place, ComplexVector value) {
        int stale = places.indexOf(place);
        if (stale < 0 && places.size() == KEPT) {
            stale = places.indexOf(
                    Collections.max(places, Comparator.comparingDouble(other -> Math.abs(other - place))));
        }
        if (stale >= 0) {
            places.remove(stale);
            values.remove(stale);
        }
        places.add(place);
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
        for (int i = 0; i < places.size(); i++) {
            double weight = 1;
            for (int j = 0; j < places.size(); j++) {
                weight *= i == j ? 1 : (place - places.get(j)) / (places.get(i) - places.get(j));
            }
            sum.addScaled(new Complex(weight), values.get(i));
        }
        return sum;
    }
}

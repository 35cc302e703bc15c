package dev.whirl.bearings;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.DoubleFunction;

/**
 * The speeds 2^(k/3) rad/s, at which a slow film is solved, and the monotone cubics in ln Ω between them. A coefficient that
 * goes with Ω or 1/Ω is then off by less than 0.05 %, and a step, as where a pad unloads, causes no overshoot.
 * The lattice is the same for every analysis, so they share its solutions.
 */
final class SpeedLattice {
    private static final int PER_OCTAVE = 3;

    /** No oil film runs faster than this surface speed, in m/s. */
    private static final double FASTEST_SURFACE = 200;

    /** A film that still carries its load so many octaves lower has next to none, and is held there. */
    private static final int MOST_OCTAVES = 12;

    /** A film that overheats or does not converge at the highest speed is tried so many octaves lower. */
    private static final int MOST_FAILURES = 4;

    private SpeedLattice() {}

    static double speed(int index) {
        return Math.pow(2, (double) index / PER_OCTAVE);
    }

    private static double place(double speed) {
        return PER_OCTAVE * Math.log(speed) / Math.log(2);
    }

    /** The first octave at which a journal of a diameter in m is too fast for any oil film, in rad/s. */
    static double highest(double diameter) {
        return speed(PER_OCTAVE * (int) Math.ceil(place(2 * FASTEST_SURFACE / diameter) / PER_OCTAVE));
    }

    /**
     * The lowest speed of the lattice at which a film carries its load, and each octave above it.
     *
     * @param diameter in m
     * @throws FilmException if it carries its load at no speed
     */
    static double[] knots(FilmModel model, double diameter) {
        int index = (int) Math.round(place(highest(diameter)));
        for (int i = 0; i < MOST_FAILURES && !OilFilm.solves(model, speed(index)); i++) {
            index -= PER_OCTAVE;
        }
        OilFilm.solution(model, speed(index));
        Deque<Double> knots = new ArrayDeque<>();
        knots.add(speed(index));
        while (knots.size() <= MOST_OCTAVES && OilFilm.solves(model, speed(index - PER_OCTAVE))) {
            index -= PER_OCTAVE;
            knots.addFirst(speed(index));
        }
        int lowest = index;
        while (knots.size() <= MOST_OCTAVES
                && OilFilm.solves(model, speed(lowest - 1))
                && lowest - 1 > index - PER_OCTAVE) {
            lowest--;
        }
        if (lowest < index) {
            knots.addFirst(speed(lowest));
        }
        return knots.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Some values at a speed, from those at the speeds of the lattice. Beyond the knots they are held. */
    static double[] interpolate(double[] knots, double speed, DoubleFunction<double[]> values) {
        int lowest = (int) Math.round(place(knots[0]));
        int highest = (int) Math.round(place(knots[knots.length - 1]));
        double place = speed <= knots[0] ? lowest : Math.min(highest, place(speed));
        if (Math.abs(place - Math.rint(place)) < 1e-12) {
            return values.apply(speed((int) Math.rint(place))).clone();
        }
        int left = (int) Math.floor(place);
        int first = Math.max(lowest, left - 1);
        double[] places = new double[Math.min(highest, left + 2) - first + 1];
        double[][] known = new double[places.length][];
        for (int i = 0; i < places.length; i++) {
            places[i] = first + i;
            known[i] = values.apply(speed(first + i));
        }
        return new Pchip(places, known, left - first).at(place);
    }
}

package dev.whirl.analysis;

import dev.whirl.input.Taper;
import dev.whirl.numerics.NullSpace;
import dev.whirl.numerics.Quadrature;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;

/**
 * Uses once what is slow at its first use in a process, so that an idle core can do that ahead of the solving. Commons Math's classes are too old for
 * Java to store them verified, and Java links the comparing of records when it is first asked for.
 */
public final class Limbering {

    private Limbering() {}

    public static void run() {
        Objects.requireNonNull(List.of(
                Quadrature.gauss(6),
                NullSpace.of(List.<double[]>of(new double[] {1, 1}), 2),
                Complex.I.reciprocal(),
                new BrentSolver().solve(10, x -> x, -1, 2),
                new HashSet<>(List.of(Taper.constant(1), Taper.constant(1)))));
    }
}

package dev.whirl.solvers.modes;

import dev.whirl.fe.RotorModel;
import dev.whirl.numerics.BlockMatrix;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.Eigenpair;
import dev.whirl.numerics.Subspace;
import org.apache.commons.math3.complex.Complex;

/** What a root λ = σ + iω of the equations of motion is. */
enum RootKind {
    /** A vibration, which may decay or grow. */
    MODE,
    /** It grows, too fast for its frequency to show. */
    DIVERGENT,
    /** It decays, too fast for its frequency to show. */
    OVERDAMPED,
    /** The creep of damping that spins with the shaft. It only seems to vibrate, because the shaft carries it round. */
    CREEP;

    /** The kind of a model's root at a speed. */
    static RootKind of(Eigenpair pair, double speed, RotorModel model, Subspace basis) {
        Complex value = pair.value();
        if (Math.abs(value.getReal()) >= ModeSolver.MAX_DAMPING_RATIO * value.abs()) {
            return value.getReal() > 0 ? DIVERGENT : OVERDAMPED;
        }
        return value.getReal() < 0 && !model.viscous().isEmpty() && creeps(pair, speed, model, basis) ? CREEP : MODE;
    }

    /**
     * A shape with the mass m, the stiffness k and the spinning damping c has the roots of m·λ² + c·(λ − iΩ) + k = 0. Such a root is creep if it
     * does not swing as seen from the shaft, c alone overdamps the shape, and it decays at no less than half the rate k/c. The stiffness is
     * whatever balances the other two terms, bearings and controllers included, and at least the shaft's own. So a root that lives on the
     * bearings is not creep. Towards its critical speed a creeping shape decays ever more slowly, and then is a mode.
     */
    private static boolean creeps(Eigenpair pair, double speed, RotorModel model, Subspace basis) {
        Complex lambda = pair.value();
        // This test comes first, because on one shaft it needs no vector.
        Complex onShaft =
                lambda.subtract(new Complex(0, model.isSingleRotor() ? speed : speed * meanRatio(pair, model, basis)));
        if (-lambda.getReal() < ModeSolver.MAX_DAMPING_RATIO * onShaft.abs()) {
            return false;
        }
        double c = energy(model.viscous(), pair, basis);
        double m = energy(model.mass(), pair, basis);
        if (2 * c <= m * lambda.abs()) {
            return false;
        }
        double k = lambda.multiply(lambda).multiply(m).add(onShaft.multiply(c)).abs();
        return c > 2 * ModeSolver.MAX_DAMPING_RATIO * Math.sqrt(Math.max(m, 0) * k)
                && -2 * lambda.getReal() * c > Math.max(k, shaftStiffness(pair, model, basis));
    }

    /** The speed ratio of several shafts, each counted with its share of a shape's spinning damping. */
    private static double meanRatio(Eigenpair pair, RotorModel model, Subspace basis) {
        double c = energy(model.viscous(), pair, basis);
        return c > 0 ? energy(model.circulatory(), pair, basis) / c : 0;
    }

    /** The shaft's own stiffness in a shape, under its axial forces. */
    private static double shaftStiffness(Eigenpair pair, RotorModel model, Subspace basis) {
        return model.shaftStiffness().stream()
                .mapToDouble(term -> term.factor().getReal() * energy(term.matrix(), pair, basis))
                .sum();
    }

    private static double energy(BlockMatrix matrix, Eigenpair pair, Subspace basis) {
        ComplexVector y = pair.coordinates();
        return y.dot(y.through(basis.project(matrix))).getReal();
    }
}

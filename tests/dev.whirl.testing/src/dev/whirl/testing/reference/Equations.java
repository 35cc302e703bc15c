package dev.whirl.testing.reference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * D(s)·q = (s²M + sC + K + the hysteretic loss)·q = f at one speed.
 *
 * @param free how many of the coordinates are not held
 */
public record Equations(
        Model model, double speed, int free, double[][] stiffness, double[][] damping, double[][] mass) {
    /** Roots beyond so many times the shift are the rounding noise of infinite ones. */
    private static final double INFINITE = 1e6;

    /** How the loss H acts on a motion of positive frequency: as direct·iH, and as skew·H turned by a right angle. */
    public enum Loss {
        NONE(0, 0),
        /** Faster than the spin: both whirls are damped. */
        FAST(1, 0),
        /** Slower than the spin: backward whirl is damped, and forward whirl is driven. */
        SLOW(0, 1),
        /** At the speed of the spin: forward whirl does not strain the shaft back and forth. */
        SYNCHRONOUS(0.5, 0.5);

        private final double direct;
        private final double skew;

        Loss(double direct, double skew) {
            this.direct = direct;
            this.skew = skew;
        }
    }

    /** The leading rows and columns of D(s). */
    Matrix dynamic(Phasor s, Loss loss, int order) {
        Matrix d = new Matrix(order);
        Phasor square = s.times(s);
        for (int i = 0; i < order; i++) {
            double skew = i % 2 == 0 ? loss.skew : -loss.skew;
            for (int j = 0; j < order; j++) {
                double h = model.loss[i / 2][j / 2];
                boolean direct = (i + j) % 2 == 0;
                d.re[i][j] =
                        square.re() * mass[i][j] + s.re() * damping[i][j] + stiffness[i][j] + (direct ? 0 : skew * h);
                d.im[i][j] = square.im() * mass[i][j] + s.im() * damping[i][j] + (direct ? loss.direct * h : 0);
            }
        }
        return d;
    }

    /**
     * All finite roots. With v = s·q and μ = 1/(s − σ), they follow from μ·q = −D(σ)⁻¹·((C + σM)·q + M·v) and
     * μ·v = σ·μ·q + q, which needs no inverse of M. Coordinates that no right-hand side reads are left out.
     */
    List<Phasor> roots(Loss loss, double shift) {
        int[] heavy = IntStream.range(0, free).filter(j -> isUsed(mass, j)).toArray();
        int[] moving = IntStream.range(0, free)
                .filter(j -> isUsed(mass, j) || isUsed(damping, j))
                .toArray();
        int order = moving.length + heavy.length;
        double[][] re = new double[free][order];
        double[][] im = new double[free][order];
        for (int i = 0; i < free; i++) {
            for (int j = 0; j < moving.length; j++) {
                re[i][j] = -damping[i][moving[j]] - shift * mass[i][moving[j]];
            }
            for (int j = 0; j < heavy.length; j++) {
                re[i][moving.length + j] = -shift * mass[i][heavy[j]];
            }
        }
        dynamic(new Phasor(shift, 0), loss, free).solve(re, im);
        Matrix operator = new Matrix(order);
        for (int i = 0; i < order; i++) {
            int coordinate = i < moving.length ? moving[i] : heavy[i - moving.length];
            operator.re[i] = re[coordinate].clone();
            operator.im[i] = im[coordinate].clone();
            if (i >= moving.length) {
                operator.re[i][Arrays.binarySearch(moving, coordinate)] += 1 / shift;
            }
        }
        return Eigenvalues.of(operator).stream()
                .filter(mu -> mu.abs() * shift * INFINITE > 1)
                .map(mu -> new Phasor(shift, 0).plus(new Phasor(1, 0).over(mu)))
                .toList();
    }

    private boolean isUsed(double[][] matrix, int column) {
        for (int i = 0; i < free; i++) {
            if (matrix[i][column] != 0) {
                return true;
            }
        }
        return false;
    }

    /** A root and its shape. */
    record Pair(Phasor value, Phasor[] shape) {}

    /** The shape of a root, by inverse iteration. */
    Pair pair(Phasor root, Loss loss) {
        Phasor[] start = new Phasor[free];
        Arrays.setAll(start, i -> Phasor.polar(1, i * i));
        return new Pair(
                root,
                improve(improve(new Pair(root, start), loss, root), loss, root).shape());
    }

    /** One step of Newton's method for a root and its shape, from a guess of the root. */
    Pair improve(Pair pair, Loss loss, Phasor guess) {
        Phasor[] load = new Phasor[free];
        for (int i = 0; i < free; i++) {
            load[i] = row(mass[i], pair.shape).times(guess).times(2).plus(row(damping[i], pair.shape));
        }
        Phasor[] next = dynamic(guess, loss, free).solve(load);
        Phasor step = dot(next, pair.shape).over(dot(next, next));
        double norm = Math.sqrt(dot(next, next).re());
        Arrays.setAll(next, i -> next[i].times(1 / norm));
        return new Pair(guess.minus(step), next);
    }

    private static Phasor row(double[] row, Phasor[] vector) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < vector.length; j++) {
            re += row[j] * vector[j].re();
            im += row[j] * vector[j].im();
        }
        return new Phasor(re, im);
    }

    private static Phasor dot(Phasor[] left, Phasor[] right) {
        Phasor sum = Phasor.ZERO;
        for (int i = 0; i < left.length; i++) {
            sum = sum.plus(left[i].conjugate().times(right[i]));
        }
        return sum;
    }

    /**
     * The forces in a root's shape.
     *
     * @param dampingRatio the c/(2√(km)) of the spinning dampers alone
     * @param inertia the share m·|s|²/k of the stiffness that goes to move the mass
     */
    record Balance(double dampingRatio, double inertia) {}

    /** The stiffness k is whatever balances the inertia and the spinning dampers, so that bearings and loops count too. */
    Balance balance(Pair root) {
        Phasor[] shape = root.shape;
        double m = 0;
        double c = 0;
        double turning = 0;
        for (int i = 0; i < free; i++) {
            for (int j = 0; j < free; j++) {
                Phasor product = shape[i].conjugate().times(shape[j]);
                double damper = model.spinningDamping[i / 2][j / 2];
                m += mass[i][j] * product.re();
                if ((i + j) % 2 == 0) {
                    c += damper * product.re();
                } else {
                    turning += (i % 2 == 0 ? damper : -damper) * product.im();
                }
            }
        }
        double k = root.value
                .times(root.value.times(m).plus(new Phasor(c, 0)))
                .plus(new Phasor(0, speed * turning))
                .abs();
        return new Balance(c / (2 * Math.sqrt(k * m) + Double.MIN_NORMAL), m * Math.pow(root.value.abs(), 2) / k);
    }

    /** Whether the stiffness is positive definite. */
    public boolean isStiff() {
        return Symmetric.isPositive(stiffness, IntStream.range(0, free).toArray());
    }

    /** Whether a part without mass gives way while all masses are held, so that the least mass on it would run away. */
    boolean bucklesWithoutMass() {
        // What a damper to the ground slows down has roots of its own.
        int[] prompt = IntStream.of(model.massless())
                .filter(i -> damping[i][i] == model.spinningDamping[i / 2][i / 2])
                .toArray();
        return !Symmetric.isPositive(stiffness, prompt);
    }
}

package dev.whirl.solvers.modes;

import dev.whirl.control.ActuatorModel;
import dev.whirl.control.ClosedLoop;
import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.StateSpace;
import dev.whirl.numerics.Subspace;
import dev.whirl.numerics.Vectors;
import java.util.Arrays;

/**
 * The monodromy matrix Φ of Floquet theory: z(T) = Φ·z(0) for the state equation z′ = A(t)·z of a pulsating loop. The period T is half a turn of the
 * shaft, as for a device with one or two sectors. It is cut into pieces with frozen coefficients, and Φ is the product of their exp(A·Δt), which is
 * exact however fast the modes are.
 */
final class Monodromy {
    /** Freezing weakens the pulsation by 1 - sinc(π/32), which is 0.16 %. */
    private static final int PIECES = 32;

    private final ClosedLoop loop;
    private final double speed;
    private final int m;
    private final StateSpace law;
    private final double[][] signals;
    private final double[][] loads;
    private final FirstOrder plant;

    Monodromy(ClosedLoop loop, Subspace basis, double speed, double firstFrequency) {
        this.loop = loop;
        this.speed = speed;
        m = basis.size();
        law = loop.law(speed);
        signals = basis.project(loop.signals());
        loads = basis.project(loop.loads());
        plant = FirstOrder.of(basis, loop.model().pencilInTime(speed, 0, firstFrequency));
    }

    /** The map. At rest, where nothing pulsates, it spans the given time. */
    double[][] over(double period) {
        int pieces = speed == 0 ? 1 : PIECES;
        double[][] map = Matrices.exponential(period / pieces, rates(speed == 0 ? 0 : Math.PI / 2 / pieces));
        for (int i = 1; i < pieces; i++) {
            map = Matrices.product(
                    Matrices.exponential(period / pieces, rates(Math.PI * (i + 0.5) / pieces)), map, map.length);
        }
        return map;
    }

    /** The state matrix at one angle of the shaft, a column at a time. */
    private double[][] rates(double angle) {
        int size = 2 * m + law.states();
        return Matrices.of(size, state -> {
            double[] q = Arrays.copyOf(state, m);
            double[] v = Vectors.times(plant.toRate(), Arrays.copyOfRange(state, m, 2 * m));
            double[] x = Arrays.copyOfRange(state, 2 * m, size);
            double[] y = Vectors.times(signals, q);
            double[] rate = Vectors.times(signals, v);
            for (int i = 0; i < y.length; i += 2) {
                loop.sensors().get(i / 2).see(y, rate, angle, speed, i);
            }
            double[] voltage = law.output(x, y, rate);
            double[] force = Vectors.times(plant.stiffness(), q);
            Vectors.addTimes(plant.damping(), v, force);
            Vectors.scale(-1, force);
            for (int i = 0; i < voltage.length; i++) {
                ActuatorModel actuator = loop.actuators().get(i / 2);
                Vectors.addScaled(
                        actuator.linearLoad(voltage, angle, i) + actuator.pull() * Vectors.dot(loads[i], q),
                        loads[i],
                        force);
            }
            return Vectors.joined(v, Vectors.times(plant.toMomentum(), force), law.change(x, y));
        });
    }
}

package dev.whirl.fe;

import dev.whirl.bearings.BearingCoefficients;
import dev.whirl.input.BearingRow;
import dev.whirl.input.Part;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.SolverException;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * The forces that a synchronous or static motion puts on the supports. A bearing takes (K + λC + λ²M)·δ for its deflection δ. A pin or a
 * clamp takes what is missing from the equilibrium of its node.
 *
 * @param equations the pencil that the motion solves at λ
 * @param lambda iΩ, or zero at rest, in 1/s
 * @param scale the factor on the load in that solution
 * @param actuators what the actuators apply to the shaft
 */
public record SupportLoads(
        RotorModel model,
        Pencil equations,
        Complex lambda,
        ComplexVector motion,
        Load load,
        double scale,
        Map<Port, Orbit> actuators) {
    public SupportLoads {
        if (!model.isSingleRotor()) {
            throw new SolverException("the forces on supports are known only for a single rotor");
        }
    }

    /** The force of the shaft on a support, in N. */
    public Orbit force(Part.Restraint support) {
        Shaft shaft = model.shaft();
        if (support instanceof Part.Flexible bearing) {
            Orbit displacement = shaft.displacement(shaft.stationOf(bearing))
                    .read(motion)
                    .minus(new Interpolation(shaft.unknowns().pedestal(bearing.support()), 1).read(motion));
            BearingRow row = BearingCoefficients.of(bearing).at(lambda.getImaginary());
            return displacement
                    .times(row.stiffness())
                    .plus(displacement.times(lambda).times(row.damping()))
                    .plus(displacement.times(lambda.multiply(lambda)).times(row.mass()));
        }
        return unbalanced(support, false);
    }

    /** The moment of the shaft on a clamp, in N·m and with the sense of the tilts. Other supports take none. */
    public Orbit moment(Part.Restraint support) {
        return support instanceof Part.Clamp ? unbalanced(support, true) : Orbit.ZERO;
    }

    /** The force or moment on a pin or clamp: the loads on its node, less what the two elements there resist. */
    private Orbit unbalanced(Part.Restraint support, boolean moment) {
        Shaft shaft = model.shaft();
        int node = shaft.unknowns().nodeAt(support.position());
        Orbit applied = Orbit.ZERO;
        Orbit resisted = Orbit.ZERO;
        for (Part part : model.rotor().parts()) {
            if (!moment && !(part instanceof Part.Pedestal) && shaft.unknowns().nodeAt(part.position()) == node) {
                applied = applied.plus(load.onPart(part));
            }
        }
        for (int element = Math.max(0, node - 1);
                element <= Math.min(node, shaft.elements().size() - 1);
                element++) {
            int unknown = (element == node ? 0 : ShapeFunctions.RIGHT_NODE) + (moment ? 1 : 0);
            ComplexVector forces =
                    equations.blockForces(lambda, shaft.unknowns().ofElement(element), motion);
            applied = applied.plus(load.onElement(element, unknown));
            resisted = resisted.plus(new Orbit(forces.get(2 * unknown), forces.get(2 * unknown + 1)));
        }
        return applied.times(scale).plus(actuatorsAt(node, moment)).minus(resisted);
    }

    /** The largest bending moment in N·m during a turn at the left and at the right end of each element, from its equilibrium. */
    public double[] bendingMoments() {
        Shaft shaft = model.shaft();
        double[] moments = new double[2 * shaft.elements().size()];
        for (int element = 0; element < shaft.elements().size(); element++) {
            ComplexVector forces =
                    equations.blockForces(lambda, shaft.unknowns().ofElement(element), motion);
            for (int end = 0; end < 2; end++) {
                int unknown = end * ShapeFunctions.RIGHT_NODE + 1;
                moments[2 * element + end] = new Orbit(forces.get(2 * unknown), forces.get(2 * unknown + 1))
                        .minus(load.onElement(element, unknown).times(scale))
                        .major();
            }
        }
        return moments;
    }

    /** The force or the couple of the actuators on a node. */
    Orbit actuatorsAt(int node, boolean moment) {
        Orbit sum = Orbit.ZERO;
        for (Map.Entry<Port, Orbit> actuator : actuators.entrySet()) {
            for (Port.Tap tap : actuator.getKey().taps()) {
                if (model.shaft().unknowns().nodeAt(tap.position()) == node) {
                    sum = sum.plus(actuator.getValue().times(moment ? tap.tilt() : tap.displacement()));
                }
            }
        }
        return sum;
    }
}

package dev.whirl.fe;

import dev.whirl.input.BearingRow;
import dev.whirl.input.Joint;
import dev.whirl.input.Part;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.Pencil;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.commons.math3.complex.Complex;

/**
 * The forces that a harmonic or static motion puts on the supports. A bearing takes (K + λC + λ²M)·δ for its deflection δ. A pin or a
 * clamp takes what is missing from the equilibrium of its node.
 *
 * @param equations the pencil that the motion solves at λ
 * @param lambda iω, or zero at rest, in 1/s
 * @param scale the factor on the load in that solution
 * @param actuators what the actuators apply to the shaft
 * @param speed that of the machine, in rad/s
 */
public record SupportLoads(
        RotorModel model,
        Pencil equations,
        Complex lambda,
        ComplexVector motion,
        Load load,
        double scale,
        Map<Port, Orbit> actuators,
        double speed) {
    /** Those of a motion at the machine's own speed, or at rest. */
    public SupportLoads(
            RotorModel model,
            Pencil equations,
            Complex lambda,
            ComplexVector motion,
            Load load,
            double scale,
            Map<Port, Orbit> actuators) {
        this(model, equations, lambda, motion, load, scale, actuators, lambda.getImaginary());
    }

    /** The force in N with which the first end of a train's joint pushes on it. That of a mesh lies along its normal, and is given as an x. */
    public Orbit force(Joint joint) {
        return force(linkNamed(joint.name()))
                .minus(new Orbit(new Complex(scale * load.through(joint.name())), Complex.ZERO));
    }

    private Deflection linkNamed(String name) {
        for (Deflection placed : model.topology().links()) {
            if (placed.link().part().name().equals(name)) {
                return placed;
            }
        }
        throw new NoSuchElementException(name);
    }

    private Orbit force(Deflection placed) {
        return force(
                new Orbit(
                        new Complex(placed.read(motion.re(), 0), placed.read(motion.im(), 0)),
                        new Complex(placed.read(motion.re(), 1), placed.read(motion.im(), 1))),
                placed.link().at(speed, lambda.getImaginary()));
    }

    private Orbit force(Orbit deflection, BearingRow row) {
        return deflection
                .times(row.stiffness())
                .plus(deflection.times(lambda).times(row.damping()))
                .plus(deflection.times(lambda.multiply(lambda)).times(row.mass()));
    }

    /** The force or the couple of a train's joints on a node. */
    Orbit jointsAt(Shaft shaft, int node, boolean moment) {
        Orbit sum = load.onNode(shaft, node, moment).times(scale);
        for (Deflection joint : model.topology().joints()) {
            sum = sum.minus(joint.link().onNode(shaft, node, moment, force(joint)));
        }
        return sum;
    }

    /** The force of the shaft on a support, in N. */
    public Orbit force(Part.Restraint support) {
        return support instanceof Part.Flexible ? force(linkNamed(support.name())) : unbalanced(support, false);
    }

    /** The moment of the shaft on a clamp, in N·m and with the sense of the tilts. Other supports take none. */
    public Orbit moment(Part.Restraint support) {
        return support instanceof Part.Clamp ? unbalanced(support, true) : Orbit.ZERO;
    }

    /** The force or moment on a pin or clamp: the loads on its node, less what the two elements there resist. */
    private Orbit unbalanced(Part.Restraint support, boolean moment) {
        Shaft shaft = model.shaftOf(support);
        int node = shaft.unknowns().nodeAt(support.position());
        Orbit applied = Orbit.ZERO;
        Orbit resisted = Orbit.ZERO;
        for (Part part : shaft.rotor().parts()) {
            if (!(part instanceof Part.Pedestal) && shaft.unknowns().nodeAt(part.position()) == node) {
                applied = applied.plus(moment ? load.coupleOn(part) : load.onPart(part));
            }
        }
        for (int element = Math.max(0, node - 1);
                element <= Math.min(node, shaft.elements().size() - 1);
                element++) {
            int unknown = (element == node ? 0 : ShapeFunctions.RIGHT_NODE) + (moment ? 1 : 0);
            ComplexVector forces =
                    equations.blockForces(lambda, shaft.unknowns().ofElement(element), motion);
            applied = applied.plus(load.onElement(shaft, element, unknown));
            resisted = resisted.plus(new Orbit(forces.get(2 * unknown), forces.get(2 * unknown + 1)));
        }
        return applied.times(scale)
                .plus(actuatorsAt(shaft, node, moment))
                .plus(jointsAt(shaft, node, moment))
                .minus(resisted);
    }

    /** The largest bending moment in N·m during a turn at the left and at the right end of each element of each shaft, from its equilibrium. */
    public double[] bendingMoments() {
        return model.shafts().stream()
                .flatMap(shaft -> momentOrbits(shaft).stream())
                .mapToDouble(Orbit::major)
                .toArray();
    }

    /** The bending moments in N·m at those places on one shaft, with the signs of {@link InternalForces}. */
    public List<Orbit> momentOrbits(Shaft shaft) {
        List<Orbit> moments = new ArrayList<>();
        for (int element = 0; element < shaft.elements().size(); element++) {
            ComplexVector forces =
                    equations.blockForces(lambda, shaft.unknowns().ofElement(element), motion);
            for (int end = 0; end < 2; end++) {
                int unknown = end * ShapeFunctions.RIGHT_NODE + 1;
                moments.add(new Orbit(forces.get(2 * unknown), forces.get(2 * unknown + 1))
                        .minus(load.onElement(shaft, element, unknown).times(scale))
                        .times(2 * end - 1));
            }
        }
        return moments;
    }

    /** The force or the couple of the actuators on a node. */
    Orbit actuatorsAt(Shaft shaft, int node, boolean moment) {
        Orbit sum = Orbit.ZERO;
        for (Map.Entry<Port, Orbit> actuator : actuators.entrySet()) {
            for (Port.Tap tap : actuator.getKey().taps()) {
                if (shaft.equals(model.shaft(actuator.getKey().member()))
                        && shaft.unknowns().nodeAt(tap.position()) == node) {
                    sum = sum.plus(actuator.getValue().times(moment ? tap.tilt() : tap.displacement()));
                }
            }
        }
        return sum;
    }
}

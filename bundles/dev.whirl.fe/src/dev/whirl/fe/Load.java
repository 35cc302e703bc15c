package dev.whirl.fe;

import dev.whirl.input.Part;
import dev.whirl.input.Tube;
import dev.whirl.numerics.ComplexVector;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/**
 * A load in proportion to the mass, gravity or unbalance, as complex amplitudes in N. It also knows what falls
 * directly on pins and clamps, so it can tell the force on each support.
 */
public final class Load {
    private final RotorModel model;
    /** The acceleration of each tube's mass, and the force on each part. */
    private final Function<Tube, Orbit> onTube;

    private final Function<Part, Orbit> onPart;
    private final ComplexVector vector;

    private Load(RotorModel model, List<Shaft> loaded, Function<Tube, Orbit> onTube, Function<Part, Orbit> onPart) {
        this.model = model;
        this.onTube = onTube;
        this.onPart = onPart;
        vector = new ComplexVector(model.size());
        loaded.forEach(this::pushOn);
    }

    private void pushOn(Shaft shaft) {
        for (int i = 0; i < shaft.elements().size(); i++) {
            push(
                    new Interpolation(
                            shaft.unknowns().ofElement(i),
                            shaft.elements().get(i).weights()),
                    onTube.apply(shaft.tube(i)));
        }
        for (Part part : shaft.rotor().parts()) {
            push(
                    part instanceof Part.Pedestal
                            ? shaft.pedestal(part.name())
                            : shaft.displacement(shaft.stationOf(part)),
                    onPart.apply(part));
        }
    }

    /** The weight of all shafts, for a gravity in m/s² along −y. */
    public static Load gravity(RotorModel model, double gravity) {
        Orbit down = new Orbit(Complex.ZERO, new Complex(-gravity));
        return new Load(
                model,
                model.shafts(),
                tube -> down,
                part -> down.times(
                        part instanceof Part.Body disk
                                ? disk.mass()
                                : part instanceof Part.Pedestal pedestal ? pedestal.mass() : 0));
    }

    /** That of the first shaft's unbalance. */
    public static Load unbalance(RotorModel model) {
        return unbalance(model, model.shaft());
    }

    /**
     * The centrifugal force of one shaft's unbalances and eccentricities, while it spins at 1 rad/s in its own sense. With its speed ratio n, the
     * force at the speed Ω is (nΩ)² times this, and has the frequency |n|·Ω.
     */
    public static Load unbalance(RotorModel model, Shaft shaft) {
        double mass = MassProperties.of(shaft.rotor()).mass();
        BiFunction<Double, Double, Orbit> circle = shaft.speedRatio() < 0 ? Orbit::backward : Orbit::forward;
        return new Load(
                model, List.of(shaft), tube -> circle.apply(tube.eccentricity(), tube.eccentricityPhase()), part -> {
                    if (part instanceof Part.Body disk) {
                        return circle.apply(disk.mass() * disk.eccentricity(), disk.eccentricityPhase());
                    }
                    return part instanceof Part.Unbalance unbalance
                            ? circle.apply(unbalance.amountFor(mass), unbalance.phase())
                            : Orbit.ZERO;
                });
    }

    /** That of other unbalances than the first shaft's own, which may lie anywhere on it. */
    public static Load unbalance(RotorModel model, List<Part.Unbalance> unbalances) {
        Load load = new Load(model, List.of(), tube -> Orbit.ZERO, part -> Orbit.ZERO);
        unbalances.forEach(unbalance -> load.push(
                model.shaft().displacement(unbalance.position()),
                Orbit.forward(unbalance.amount(), unbalance.phase())));
        return load;
    }

    private void push(Interpolation place, Orbit force) {
        place.push(force.x().getReal(), 0, vector.re());
        place.push(force.x().getImaginary(), 0, vector.im());
        place.push(force.y().getReal(), 1, vector.re());
        place.push(force.y().getImaginary(), 1, vector.im());
    }

    public ComplexVector vector() {
        return vector;
    }

    /** An element's share of the load on one of its unknowns. */
    Orbit onElement(int element, int unknown) {
        return onTube.apply(model.shaft().tube(element))
                .times(model.shaft().elements().get(element).weights()[unknown]);
    }

    Orbit onPart(Part part) {
        return onPart.apply(part);
    }
}

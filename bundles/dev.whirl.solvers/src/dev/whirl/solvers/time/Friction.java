package dev.whirl.solvers.time;

import dev.whirl.input.SmartSpring;
import dev.whirl.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The Smart Springs, with true stick and slip on each axis (Peng 2017, eq. 7). A step applies the mean of the
 * friction force over its length. That is the sliding force while the faces keep moving the same way, and the force
 * that keeps them together while they stick.
 */
final class Friction {
    private static final int MAX_SWEEPS = 100;

    private record Choice(double force, double sliding) {}

    /** One axis of one spring: its auxiliary mass, and the force on the shaft. */
    static final class Contact {
        final SmartSpring spring;
        double position;
        double velocity;
        double force;
        /** The way in which the shaft slides over the mass, or 0 while it sticks. */
        double sliding;
        /** The shaft's velocity over the mass. */
        double relative;

        double normal;
        double frictionWork;
        double damperWork;

        Contact(SmartSpring spring) {
            this.spring = spring;
        }

        /** The position and the velocity after a step from a state, with a force on the mass. */
        double[] after(double step, double x, double v, double push) {
            double g = Stage.GAMMA * step;
            double divisor = spring.mass() + g * spring.damping() + g * g * spring.stiffness();
            double first = (spring.mass() * v + g * (push - spring.stiffness() * x)) / divisor;
            double base = Stage.base(x, x + g * first);
            double second = (spring.mass() * Stage.base(v, first) + g * (push - spring.stiffness() * base)) / divisor;
            return new double[] {base + g * second, second};
        }

        /**
         * The mean force during a step.
         *
         * @param holding the force that would leave the faces at rest relative to each other at its end
         */
        Choice choose(double holding, double mobility, double normal) {
            double slip = spring.dynamicFriction() * normal;
            double grip = spring.staticFriction() * normal;
            if (sliding == 0) {
                return Math.abs(holding) <= grip
                        ? new Choice(holding, 0)
                        : new Choice(Math.copySign(slip, holding), -Math.signum(holding));
            }
            double old = -sliding * slip;
            double end = (old - holding) * mobility;
            if (end * sliding > 0) {
                return new Choice(old, sliding);
            }
            // The faces come to rest within the step. They stay so if what drives them is within static friction.
            double driving = holding + relative / mobility;
            if (Math.abs(driving) <= grip) {
                return new Choice(holding, 0);
            }
            double before = relative * sliding > 0 ? relative / (relative - end) : 0;
            return new Choice((2 * before - 1) * old, -sliding);
        }

        double energy() {
            return (spring.mass() * velocity * velocity + spring.stiffness() * position * position) / 2;
        }
    }

    final List<Contact> contacts;

    private final Plant plant;
    private final double step;
    private final double[][] ports;
    /** What a unit force at each contact adds to the rotor's state over a step, and to each relative velocity. */
    private final double[][] toPositions;

    private final double[][] toRates;
    private final double[][] mobility;

    Friction(Plant plant, double step) {
        this.plant = plant;
        this.step = step;
        contacts = plant.springs.stream()
                .flatMap(spring -> Stream.of(new Contact(spring), new Contact(spring)))
                .toList();
        ports = Arrays.copyOfRange(plant.forcings, plant.firstSpring(), plant.forcings.length);
        toPositions = new double[ports.length][plant.size()];
        toRates = new double[ports.length][plant.size()];
        mobility = new double[ports.length][ports.length];
    }

    /** Follows a change of the rotor's matrices. */
    void use(Stage stage) {
        for (int j = 0; j < ports.length; j++) {
            double[] first = stage.byForcing[plant.firstSpring() + j];
            Arrays.setAll(toPositions[j], i -> Stage.base(0, stage.g * first[i]));
            // The force acts alike in both stages.
            stage.solveSecond(first, first, toRates[j]);
            Vectors.addScaled(stage.g, toRates[j], toPositions[j]);
            for (int i = 0; i < ports.length; i++) {
                mobility[i][j] = Vectors.dot(ports[i], toRates[j]);
            }
            // A nearly massless shaft rings within a step, and its end velocity may then point either way.
            mobility[j][j] = Math.abs(mobility[j][j]) + contacts.get(j).after(step, 0, 0, 1)[1];
        }
    }

    /** Corrects a step that the rotor has made with the last step's friction forces, and moves the auxiliary masses. */
    void finishStep(double[] before, double[] q, double[] v) {
        int n = ports.length;
        if (n == 0) {
            return;
        }
        double[] relative = new double[n];
        double[] force = new double[n];
        double[] sliding = new double[n];
        for (int i = 0; i < n; i++) {
            Contact contact = contacts.get(i);
            force[i] = contact.force;
            relative[i] = Vectors.dot(ports[i], v)
                    - contact.after(step, contact.position, contact.velocity, -contact.force)[1];
        }
        boolean settled = false;
        for (int sweep = 0; sweep < MAX_SWEEPS && !settled; sweep++) {
            settled = true;
            for (int i = 0; i < n; i++) {
                Contact contact = contacts.get(i);
                double normal = contact.normal;
                Choice choice = contact.choose(force[i] - relative[i] / mobility[i][i], mobility[i][i], normal);
                sliding[i] = choice.sliding;
                double change = choice.force - force[i];
                force[i] += change;
                for (int k = 0; k < n; k++) {
                    relative[k] += mobility[k][i] * change;
                }
                settled &= Math.abs(change) <= 1e-9 * normal;
            }
        }
        for (int i = 0; i < n; i++) {
            Vectors.addScaled(force[i] - contacts.get(i).force, toPositions[i], q);
            Vectors.addScaled(force[i] - contacts.get(i).force, toRates[i], v);
        }
        for (int i = 0; i < n; i++) {
            Contact contact = contacts.get(i);
            double[] next = contact.after(step, contact.position, contact.velocity, -force[i]);
            double moved = next[0] - contact.position;
            contact.frictionWork -= force[i] * (Vectors.dot(ports[i], q) - Vectors.dot(ports[i], before) - moved);
            contact.damperWork += contact.spring.damping() * moved * moved / step;
            contact.position = next[0];
            contact.velocity = next[1];
            contact.force = force[i];
            contact.sliding = sliding[i];
            contact.relative = relative[i];
        }
    }
}

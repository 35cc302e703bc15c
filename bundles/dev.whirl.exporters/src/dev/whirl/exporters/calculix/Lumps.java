package dev.whirl.exporters.calculix;

import dev.whirl.input.Coefficients;
import dev.whirl.input.Coupling;
import dev.whirl.input.Tube;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes springs and masses. Each acts on a motion: a sum of the x and y of some nodes, times their factors. */
record Lumps(Deck deck) {
    /** A node's x and y, times a factor. */
    record Motion(int node, double factor) {}

    /** The motion of a node against another, or against the ground if there is none. */
    static List<Motion> between(int node, @Nullable Integer other) {
        return other == null ? List.of(new Motion(node, 1)) : List.of(new Motion(node, 1), new Motion(other, -1));
    }

    void mass(String name, double mass, int node) {
        if (mass != 0) {
            String set = deck.label(name);
            deck.line("*ELEMENT, TYPE=MASS, ELSET=" + set);
            deck.element(node);
            deck.line("*MASS, ELSET=" + set);
            deck.numbers(mass);
            // CalculiX makes no room in its matrices for a mass, but does for a spring.
            spring(name + "_slot", 0, node);
        }
    }

    /** The symmetric part of a mass matrix. */
    void mass(String name, Coefficients mass, double position, List<Motion> motion) {
        principal(mass, position, motion, (node, value) -> mass(name, value, node));
    }

    /** The symmetric part of a stiffness matrix. */
    void spring(String name, Coefficients stiffness, double position, List<Motion> motion) {
        principal(stiffness, position, motion, (node, value) -> spring(name, value, node));
    }

    private void spring(String name, double stiffness, int node) {
        String set = deck.label(name);
        deck.line("*ELEMENT, TYPE=SPRING1, ELSET=" + set);
        deck.element(node);
        deck.line("*SPRING, ELSET=" + set + "\n" + Deck.X);
        deck.numbers(stiffness);
    }

    /** Two hubs, and springs half way between them. */
    void coupling(String name, Coupling coupling, AxisPoint left, AxisPoint right) {
        deck.comment("The coupling '" + name + "'");
        ring(name + "_left", coupling.left().mass(), coupling.left().diametralInertia(), left);
        ring(name + "_right", coupling.right().mass(), coupling.right().diametralInertia(), right);
        double arm = (right.position() - left.position()) / 2;
        List<Motion> offset = new ArrayList<>(between(right.displacement(), left.displacement()));
        offset.addAll(List.of(new Motion(right.tilt(), -arm), new Motion(left.tilt(), -arm)));
        spring(name, Coefficients.isotropic(coupling.radialStiffness()), left.position() + arm, offset);
        spring(
                name + "_tilt",
                Coefficients.isotropic(coupling.bendingStiffness()),
                left.position() + arm,
                between(right.tilt(), left.tilt()));
    }

    /** A sleeve without stiffness. Each station takes the half slices beside it. */
    void sleeve(Tube.Sleeve sleeve, List<AxisPoint> along) {
        deck.comment("The mass of '" + sleeve.name() + "'");
        double start = along.get(0).position();
        double length = along.get(along.size() - 1).position() - start;
        for (int i = 0; i < along.size(); i++) {
            double from =
                    ((along.get(Math.max(0, i - 1)).position() + along.get(i).position()) / 2 - start) / length;
            double to = ((along.get(Math.min(along.size() - 1, i + 1)).position()
                                            + along.get(i).position())
                                    / 2
                            - start)
                    / length;
            double outer = sleeve.outerDiameter().at((from + to) / 2);
            double inner = sleeve.innerDiameter().at((from + to) / 2);
            double mass =
                    sleeve.material().density() * Math.PI / 4 * (outer * outer - inner * inner) * (to - from) * length;
            ring(sleeve.name(), mass, mass * (outer * outer + inner * inner) / 16, along.get(i));
        }
    }

    /** A rigid body at a station. */
    void ring(String name, double mass, double diametralInertia, AxisPoint station) {
        mass(name, mass, station.displacement());
        mass(name + "_tilt", diametralInertia, station.tilt());
    }

    /** Makes a node for each principal direction of a matrix. Its x is the motion along that direction. */
    private void principal(Coefficients matrix, double position, List<Motion> motion, BiConsumer<Integer, Double> use) {
        double first =
                matrix.symmetricPart() == 0 ? 0 : Math.atan2(2 * matrix.symmetricPart(), matrix.xx() - matrix.yy()) / 2;
        for (double[] direction :
                new double[][] {{Math.cos(first), Math.sin(first)}, {-Math.sin(first), Math.cos(first)}}) {
            double value = matrix.xx() * direction[0] * direction[0]
                    + 2 * matrix.symmetricPart() * direction[0] * direction[1]
                    + matrix.yy() * direction[1] * direction[1];
            if (value != 0) {
                int node = deck.node(0, 0, position);
                deck.hold(node, Deck.Y, Deck.Z);
                List<Deck.Share> shares = new ArrayList<>(List.of(new Deck.Share(node, Deck.X, -1)));
                for (Motion part : motion) {
                    shares.add(new Deck.Share(part.node, Deck.X, part.factor * direction[0]));
                    shares.add(new Deck.Share(part.node, Deck.Y, part.factor * direction[1]));
                }
                shares.removeIf(share -> share.factor() == 0);
                deck.equation(shares);
                use.accept(node, value);
            }
        }
    }
}

package dev.whirl.exchange.calculix;

import dev.whirl.input.Coefficients;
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

package dev.whirl.fe;

import dev.whirl.fe.section.RodSection;
import dev.whirl.input.Coupling;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.Tube;
import dev.whirl.numerics.Block;
import dev.whirl.numerics.BlockMatrix;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.Quadrature;
import dev.whirl.numerics.Term;
import dev.whirl.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The undamped model of a rotor's stretching and twisting, with quadratic elements. A clamp holds both, and a bearing's kzz the first. */
public final class RodModel {
    private static final Quadrature RULE = Quadrature.gauss(4);

    /** Each node has two unknowns: the axial displacement, then the twist. */
    private final double[] nodes;

    private final BitSet held = new BitSet();
    private final int[] numbers;
    private final BlockMatrix stiffness = new BlockMatrix();
    private final BlockMatrix axialMass = new BlockMatrix();
    private final BlockMatrix polarInertia = new BlockMatrix();
    private final int size;
    private final int rigidMotions;

    public RodModel(Mesh mesh) {
        Rotor rotor = mesh.rotor();
        nodes = new double[2 * mesh.elements() + 1];
        int node = 0;
        for (Mesh.Span span : mesh.spans()) {
            // A coupling has no use for its middle node.
            held.set(node + 1, span.tube().coupling() != null);
            for (int i = 0; i < 2 * span.elements(); i++) {
                nodes[node++] = span.start() + span.length() * i / (2 * span.elements());
            }
        }
        nodes[node] = rotor.length();
        rotor.parts(Part.Clamp.class).forEach(clamp -> held.set(nodeAt(clamp.position())));
        numbers = new int[2 * nodes.length];
        int next = 0;
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = held.get(i / 2) ? BlockMatrix.FIXED : next++;
        }
        size = next;
        node = 0;
        for (Mesh.Span span : mesh.spans()) {
            RodSection uniform =
                    span.tube().isUniform() && span.tube().coupling() == null ? RodSection.of(span.tube(), 0.5) : null;
            for (int i = 0; i < span.elements(); i++, node += 2) {
                element(span, i, node, uniform);
            }
        }
        rotor.parts(Part.Disk.class).forEach(disk -> body(nodeAt(disk.position()), disk.mass(), disk.polarInertia()));
        rotor.parts(Part.Bearing.class)
                .forEach(bearing -> stiffness.add(
                        new int[] {numbers[2 * nodeAt(bearing.position())]}, Block.of(bearing.axialStiffness())));
        rigidMotions = freePieces(
                        rotor,
                        Coupling::axialStiffness,
                        part -> part instanceof Part.Clamp
                                || (part instanceof Part.Bearing bearing && bearing.axialStiffness() > 0))
                + freePieces(
                        rotor,
                        coupling -> Objects.requireNonNullElse(coupling.torsionalStiffness(), 0.0),
                        Part.Clamp.class::isInstance);
    }

    /** Into how many pieces that nothing holds the couplings without a spring cut the shaft. */
    private static int freePieces(Rotor rotor, ToDoubleFunction<Coupling> spring, Predicate<Part> holds) {
        List<Double> cuts = new ArrayList<>();
        double start = 0;
        for (Tube tube : rotor.tubes()) {
            if (tube.coupling() != null && spring.applyAsDouble(tube.coupling()) == 0) {
                cuts.add(start + tube.length() / 2);
            }
            start += tube.length();
        }
        return cuts.size()
                + 1
                - (int) rotor.parts().stream()
                        .filter(holds)
                        .map(part -> cuts.stream()
                                .filter(cut -> cut < part.position())
                                .count())
                        .distinct()
                        .count();
    }

    /** How many modes have no frequency. */
    public int rigidMotions() {
        return rigidMotions;
    }

    private int nodeAt(double position) {
        return 2
                * IntStream.rangeClosed(0, nodes.length / 2)
                        .boxed()
                        .min(Comparator.comparingDouble(i -> Math.abs(nodes[2 * i] - position)))
                        .orElseThrow();
    }

    private void body(int node, double mass, double inertia) {
        axialMass.add(new int[] {numbers[2 * node]}, Block.of(mass));
        polarInertia.add(new int[] {numbers[2 * node + 1]}, Block.of(inertia));
    }

    private void element(Mesh.Span span, int index, int node, @Nullable RodSection uniform) {
        Coupling coupling = span.tube().coupling();
        if (coupling != null) {
            body(node, coupling.left().mass(), coupling.left().polarInertia());
            body(node + 2, coupling.right().mass(), coupling.right().polarInertia());
            double[] springs = {
                coupling.axialStiffness(), Objects.requireNonNullElse(coupling.torsionalStiffness(), 0.0)
            };
            for (int k = 0; k < 2; k++) {
                stiffness.add(
                        new int[] {numbers[2 * node + k], numbers[2 * node + 4 + k]},
                        Block.of(springs[k], -springs[k], -springs[k], springs[k]));
            }
            return;
        }
        double length = span.length() / span.elements();
        double[] elastic = new double[36];
        double[] mass = new double[36];
        double[] polar = new double[36];
        for (int p = 0; p < RULE.size(); p++) {
            double t = RULE.point(p);
            RodSection section = uniform != null
                    ? uniform
                    : RodSection.of(
                            span.tube(), span.from() + (span.to() - span.from()) * (index + t) / span.elements());
            double[] shape = {(1 - t) * (1 - 2 * t), 4 * t * (1 - t), t * (2 * t - 1)};
            double[] slope = {4 * t - 3, 4 - 8 * t, 4 * t - 1};
            for (int i = 0; i < 6; i++) {
                for (int j = 0; j < 6; j++) {
                    double rigidity = i % 2 != j % 2
                            ? section.coupling()
                            : i % 2 == 0 ? section.stretching() : section.twisting();
                    elastic[6 * i + j] += RULE.weight(p) * rigidity * slope[i / 2] * slope[j / 2] / length;
                    double inertia = i % 2 != j % 2 ? 0 : i % 2 == 0 ? section.mass() : section.polarInertia();
                    (i % 2 == 0 ? mass : polar)[6 * i + j] +=
                            RULE.weight(p) * inertia * shape[i / 2] * shape[j / 2] * length;
                }
            }
        }
        int[] indices = Arrays.copyOfRange(numbers, 2 * node, 2 * node + 6);
        stiffness.add(indices, Block.of(elastic));
        axialMass.add(indices, Block.of(mass));
        polarInertia.add(indices, Block.of(polar));
    }

    public Pencil pencil() {
        return new Pencil(
                size, List.of(Term.of(stiffness, 0, 1), Term.of(axialMass, 2, 1), Term.of(polarInertia, 2, 1)));
    }

    /** How much of a motion's kinetic energy is that of twisting. */
    public double twistShare(double[] motion) {
        double twisting = Vectors.dot(motion, polarInertia.times(motion));
        return twisting / (twisting + Vectors.dot(motion, axialMass.times(motion)));
    }

    /** The positions of the elements' ends. */
    public double[] stations() {
        return IntStream.rangeClosed(0, nodes.length / 2)
                .mapToDouble(i -> nodes[2 * i])
                .toArray();
    }

    /** A motion's twist or axial displacement at the stations. */
    public double[] shape(double[] motion, boolean twist) {
        return IntStream.rangeClosed(0, nodes.length / 2)
                .map(i -> numbers[4 * i + (twist ? 1 : 0)])
                .mapToDouble(index -> index == BlockMatrix.FIXED ? 0 : motion[index])
                .toArray();
    }
}

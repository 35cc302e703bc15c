package dev.whirl.fe;

import dev.whirl.bearings.BearingCoefficients;
import dev.whirl.input.BearingRow;
import dev.whirl.input.Coefficients;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.numerics.Block;
import dev.whirl.numerics.BlockMatrix;
import dev.whirl.numerics.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The matrices of a rotor's bearings, seals and pedestal mounts, split into symmetric and skew parts. */
final class Bearings {
    /** A bearing, and the unknowns of what it holds and of what it stands on. */
    private record Link(Part.Flexible bearing, int[] indices) {}

    private final List<Link> links = new ArrayList<>();
    private final List<Link> varying = new ArrayList<>();
    private final List<Term> constant;
    private final BlockMatrix weakestStiffness = BlockMatrix.local();

    Bearings(Rotor rotor, Unknowns unknowns) {
        for (Part.Flexible bearing : rotor.parts(Part.Flexible.class)) {
            links.add(link(bearing, unknowns.displacement(unknowns.nodeAt(bearing.position())), unknowns));
        }
        for (Part.Pedestal pedestal : rotor.parts(Part.Pedestal.class)) {
            links.add(link(pedestal.mount(), unknowns.pedestal(pedestal.name()), unknowns));
        }
        for (Link link : links) {
            double weakest = BearingCoefficients.of(link.bearing).samples().stream()
                    .mapToDouble(row -> row.stiffness().weakest())
                    .min()
                    .orElseThrow();
            weakestStiffness.add(link.indices, block(link, Coefficients.isotropic(Math.max(0, weakest))));
            if (BearingCoefficients.of(link.bearing).knots().length > 0) {
                varying.add(link);
            }
        }
        constant = terms(
                links.stream()
                        .filter(link -> BearingCoefficients.of(link.bearing).knots().length == 0)
                        .toList(),
                0);
    }

    private static Link link(Part.Flexible bearing, int[] held, Unknowns unknowns) {
        int[] base = unknowns.pedestal(bearing.support());
        return new Link(bearing, bearing.support() == null ? held : new int[] {held[0], held[1], base[0], base[1]});
    }

    static Block isotropic(double value) {
        return Block.of(value, 0, 0, value);
    }

    /** The stiffness at the speed where it is largest. */
    static Coefficients stiffest(Part.Flexible bearing) {
        return BearingCoefficients.of(bearing).samples().stream()
                .map(BearingRow::stiffness)
                .max(Comparator.comparingDouble(Coefficients::strongest))
                .orElseThrow();
    }

    /** The stiffness at rest or at a knot, where its determinant is smallest. */
    static Coefficients softest(Part.Flexible bearing) {
        return Stream.concat(
                        Stream.of(BearingCoefficients.of(bearing).at(0)),
                        BearingCoefficients.of(bearing).samples().stream())
                .map(BearingRow::stiffness)
                .min(Comparator.comparingDouble(k -> Math.abs(k.xx() * k.yy() - k.xy() * k.yx())))
                .orElseThrow();
    }

    /** The symmetric part, acting on the motion of one end relative to the other. */
    private static Block block(Link link, Coefficients matrix) {
        double[] core = {matrix.xx(), matrix.symmetricPart(), matrix.symmetricPart(), matrix.yy()};
        return link.indices.length == 2
                ? Block.of(core)
                : Block.congruent(new double[] {1, 0, -1, 0, 0, 1, 0, -1}, core);
    }

    private static List<Term> terms(List<Link> links, double speed) {
        List<BearingRow> rows = links.stream()
                .map(link -> BearingCoefficients.of(link.bearing).at(speed))
                .toList();
        List<Term> terms = new ArrayList<>();
        for (int power = 0; power <= 2 && !links.isEmpty(); power++) {
            BlockMatrix symmetric = BlockMatrix.local();
            BlockMatrix skew = BlockMatrix.local();
            for (int i = 0; i < links.size(); i++) {
                BearingRow row = rows.get(i);
                Coefficients matrix = power == 0 ? row.stiffness() : power == 1 ? row.damping() : row.mass();
                if (!matrix.isZero()) {
                    symmetric.add(links.get(i).indices, block(links.get(i), matrix));
                }
                if (matrix.skewPart() != 0) {
                    skew.add(links.get(i).indices, block(links.get(i), Coefficients.isotropic(matrix.skewPart())));
                }
            }
            terms.addAll(List.of(Term.of(symmetric, power, 1), Term.skew(skew, power, -1)));
        }
        return terms;
    }

    List<Term> terms(double speed) {
        List<Term> terms = terms(varying, speed);
        terms.addAll(constant);
        return terms;
    }

    /** Each bearing as an isotropic spring, no stiffer than it is in any direction at any speed, and never negative. */
    BlockMatrix weakestStiffness() {
        return weakestStiffness;
    }

    /** Each bearing as an isotropic spring of a given stiffness, which may be negative. */
    BlockMatrix springs(ToDoubleFunction<Part.Flexible> stiffness) {
        BlockMatrix springs = BlockMatrix.local();
        links.forEach(link ->
                springs.add(link.indices, block(link, Coefficients.isotropic(stiffness.applyAsDouble(link.bearing)))));
        return springs;
    }
}

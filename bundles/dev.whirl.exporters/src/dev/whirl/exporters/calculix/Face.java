package dev.whirl.exporters.calculix;

import static java.util.Objects.requireNonNull;

import dev.whirl.numerics.Quadrature;
import dev.whirl.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A cross-section of a body at the end of an element, or the part of it between two radii. */
record Face(Body body, int level, double inner, double outer) {
    private static final Quadrature RULE = Quadrature.gauss(3);

    /** The ring and the spoke of each of the 8 nodes on a brick's face. */
    private static final int[][] NODES = {{0, 0}, {2, 0}, {2, 2}, {0, 2}, {1, 0}, {2, 1}, {1, 2}, {0, 1}};

    static Face of(Body body, int plane) {
        return new Face(
                body,
                2 * plane,
                body.radius(0, 2 * plane),
                body.radius(2 * body.bands().size(), 2 * plane));
    }

    /** The part that touches another face. */
    Face within(Face other) {
        return new Face(body, level, Math.max(inner, other.inner), Math.min(outer, other.outer));
    }

    /** The indices of the bands that lie in this face. */
    int[] bands() {
        return IntStream.range(0, body.bands().size())
                .filter(band -> body.radius(2 * band + 1, level) > inner && body.radius(2 * band + 1, level) < outer)
                .toArray();
    }

    /** A node's shape function at a share t of a band's thickness and a share p of a sector. */
    private static double shape(int[] node, double t, double p) {
        double u = (2 * t - 1) * (node[0] - 1);
        double v = (2 * p - 1) * (node[1] - 1);
        if (node[0] == 1) {
            return 2 * t * (1 - t) * (1 + v);
        }
        return node[1] == 1 ? 2 * p * (1 - p) * (1 + u) : (1 + u) * (1 + v) * (u + v - 1) / 4;
    }

    /** Makes the nodes of this face follow another, which covers the same radii and may be divided differently. */
    void bondTo(Deck deck, Face master) {
        int[] own = bands();
        for (int ring = 2 * own[0]; ring <= 2 * own[own.length - 1] + 2; ring++) {
            for (int spoke = 0; spoke < 2 * body.sectors(); spoke += 1 + ring % 2) {
                int node = body.node(ring, spoke, level);
                if (body.radius(ring, level) > 0) {
                    Map<Integer, Double> weights = master.interpolation(body.radius(ring, level), spoke);
                    for (int freedom = Deck.X; freedom <= Deck.Z; freedom++) {
                        List<Deck.Share> shares = new ArrayList<>(List.of(new Deck.Share(node, freedom, -1)));
                        for (Map.Entry<Integer, Double> weight : weights.entrySet()) {
                            shares.add(new Deck.Share(weight.getKey(), freedom, weight.getValue()));
                        }
                        deck.equation(shares);
                    }
                }
            }
        }
    }

    private Map<Integer, Double> interpolation(double radius, int spoke) {
        int[] bands = bands();
        int band = Arrays.stream(bands)
                .filter(index -> body.radius(2 * index + 2, level) >= radius)
                .findFirst()
                .orElse(bands[bands.length - 1]);
        double t = body.bands().get(band).shareAt(radius, body.share(level));
        Map<Integer, Double> weights = new LinkedHashMap<>();
        for (int[] node : NODES) {
            weights.merge(
                    body.node(2 * band + node[0], spoke - spoke % 2 + node[1], level),
                    shape(node, t, spoke % 2 / 2.0),
                    Double::sum);
        }
        weights.values().removeIf(weight -> Math.abs(weight) < 1e-12);
        return weights;
    }

    /**
     * Makes a station move as the mean of this face, which stays free to warp and to change its shape. A load on the
     * station spreads over the face in proportion to the local moduli.
     */
    void averageInto(Deck deck, AxisPoint station) {
        int[] bands = bands();
        int slice = Math.min(level / 2, body.slices() - 1);
        Map<Integer, double[]> weights = new LinkedHashMap<>();
        double[] totals = new double[3];
        int pivot = bands[0];
        double heaviest = 0;
        for (int band : bands) {
            Solid solid = body.solid(band, slice);
            double before = totals[0];
            double[] moduli = {solid.shearModulus(), solid.axialModulus()};
            for (int sector = 0; sector < body.sectors(); sector++) {
                for (int[] node : NODES) {
                    int ring = 2 * band + node[0];
                    int spoke = 2 * sector + node[1];
                    double[] weight = integrals(band, sector, node, moduli);
                    Vectors.addScaled(
                            1, weight, weights.computeIfAbsent(body.node(ring, spoke, level), unused -> new double[3]));
                    // Each sum for a unit rigid motion.
                    totals[0] += weight[0];
                    totals[1] += weight[1] * body.radius(ring, level) * Math.cos(body.angle(spoke));
                    totals[2] += weight[2] * body.radius(ring, level) * Math.sin(body.angle(spoke));
                }
            }
            if (totals[0] - before > heaviest) {
                heaviest = totals[0] - before;
                pivot = band;
            }
        }
        for (int axis = 0; axis < 2; axis++) {
            // On the x axis a node has no weight in the tilt of y, and likewise on the y axis.
            int first = body.node(2 * pivot + 1, axis * body.sectors() / 2, level);
            deck.equation(mean(
                    weights,
                    0,
                    totals[0],
                    first,
                    Deck.X + axis,
                    new Deck.Share(station.displacement(), Deck.X + axis, -1)));
            deck.equation(mean(
                    weights,
                    1 + axis,
                    totals[1 + axis],
                    first,
                    Deck.Z,
                    new Deck.Share(station.tilt(), Deck.X + axis, 1)));
        }
    }

    /** The integrals over one brick's face of a shape function times G, times E·x and times E·y. */
    private double[] integrals(int band, int sector, int[] node, double[] moduli) {
        double from = body.radius(2 * band, level);
        double thickness = body.radius(2 * band + 2, level) - from;
        double[] sums = new double[3];
        for (int i = 0; i < RULE.size(); i++) {
            double radius = from + RULE.point(i) * thickness;
            for (int j = 0; j < RULE.size(); j++) {
                double angle = (sector + RULE.point(j)) * body.angle(2);
                Vectors.addScaled(
                        shape(node, RULE.point(i), RULE.point(j))
                                * RULE.weight(i)
                                * RULE.weight(j)
                                * radius
                                * thickness,
                        new double[] {
                            moduli[0], moduli[1] * radius * Math.cos(angle), moduli[1] * radius * Math.sin(angle)
                        },
                        sums);
            }
        }
        return sums;
    }

    private static List<Deck.Share> mean(
            Map<Integer, double[]> weights, int kind, double total, int first, int freedom, Deck.Share result) {
        double negligible = 1e-12 * Math.abs(requireNonNull(weights.get(first))[kind]);
        List<Deck.Share> shares = new ArrayList<>();
        weights.forEach((node, weight) -> {
            if (Math.abs(weight[kind]) > negligible) {
                shares.add(node == first ? 0 : shares.size(), new Deck.Share(node, freedom, weight[kind] / total));
            }
        });
        shares.add(result);
        return shares;
    }
}

package dev.whirl.fe;

import dev.whirl.input.Coefficients;
import dev.whirl.input.Part;
import dev.whirl.numerics.BlockMatrix;
import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.NullSpace;
import dev.whirl.numerics.Pairing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The motions of a machine that strain nothing. Let the columns of R be the rigid motions of each shaft and pedestal by itself. The
 * machine's are R·a, where a is in the null space of K·B·R for the stiffness K and the deflection B of every link.
 *
 * <p>A shaft counts as one body in bending, even if a coupling has no radial or bending spring.
 */
final class RigidMotions {
    /** A stiffness whose rows make a smaller angle, in rad, may leave a direction free. */
    private static final double PARALLEL = 1e-6;

    private final List<Shaft> shafts;
    private final Pairing pairing;
    /** The shafts' columns of R. Each moves its shaft by about 1 m. */
    private final List<double[]> lateral = new ArrayList<>();

    private final List<double[]> axialAndTwisting = new ArrayList<>();

    RigidMotions(List<Shaft> shafts, Pairing pairing) {
        this.shafts = shafts;
        this.pairing = pairing;
        for (Shaft shaft : shafts) {
            addLateral(shaft);
            Rod rod = shaft.unknowns().rod();
            for (Rod.Piece piece : rod == null ? List.<Rod.Piece>of() : rod.freePieces()) {
                double[] motion = new double[pairing.size()];
                for (int unknown : piece.unknowns()) {
                    motion[shaft.unknowns().ofRod()[unknown]] =
                            piece.twists() ? 1 / shaft.rotor().length() : 1;
                }
                axialAndTwisting.add(motion);
            }
        }
    }

    /** Adds the lateral motions that a shaft's pins and clamps allow. */
    private void addLateral(Shaft shaft) {
        double[] pins = shaft.rotor().parts(Part.Pin.class).stream()
                .mapToDouble(shaft::stationOf)
                .distinct()
                .toArray();
        if (pins.length > 1 || !shaft.rotor().parts(Part.Clamp.class).isEmpty()) {
            return;
        }
        double slope = 1 / shaft.rotor().length();
        if (pins.length == 0) {
            addInBothPlanes(line(shaft, 1, 0), lateral);
        }
        addInBothPlanes(line(shaft, pins.length == 0 ? 0 : -slope * pins[0], slope), lateral);
    }

    private void addInBothPlanes(double[] motion, List<double[]> motions) {
        motions.add(motion);
        motions.add(pairing.turned(motion));
    }

    /** The motion x = offset + slope·z. */
    private double[] line(Shaft shaft, double offset, double slope) {
        Unknowns unknowns = shaft.unknowns();
        double[] motion = new double[pairing.size()];
        for (int node = 0; node < unknowns.nodes(); node++) {
            int displacement = unknowns.displacement(node)[0];
            if (displacement != BlockMatrix.FIXED) {
                motion[displacement] = offset + slope * unknowns.position(node);
            }
            motion[unknowns.tilt(node)[0]] = slope;
        }
        return motion;
    }

    /** The number of independent rigid motions in which a shaft moves. */
    int count(List<Deflection> links, Function<Link, Coefficients> stiffness) {
        List<double[]> ofShafts = joined(lateral, axialAndTwisting);
        if (ofShafts.isEmpty()) {
            return 0;
        }
        List<double[]> pedestals = ofLoosePedestals(links, stiffness);
        return unresisted(joined(ofShafts, pedestals), links, stiffness).size()
                - unresisted(pedestals, links, stiffness).size();
    }

    /**
     * Motions whose span holds all rigid ones: none if the machine has none, and else the columns of R, the shafts' first.
     * With several shafts, the null vectors go before them. As a mix of columns that each strain a stiff link, one would keep some round-off of its stiffness.
     */
    List<double[]> spanning(List<Deflection> links, Function<Link, Coefficients> stiffness) {
        List<double[]> motions = new ArrayList<>();
        if (count(links, stiffness) > 0) {
            List<double[]> pedestals = ofLoosePedestals(links, stiffness);
            if (shafts.size() > 1) {
                motions.addAll(unresisted(axialAndTwisting, links, stiffness));
                motions.addAll(unresisted(joined(lateral, pedestals), links, stiffness));
            }
            motions.addAll(joined(joined(lateral, axialAndTwisting), pedestals));
        }
        return motions;
    }

    private static List<double[]> joined(List<double[]> first, List<double[]> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** A basis of the combinations of some motions that no link resists. */
    private List<double[]> unresisted(
            List<double[]> motions, List<Deflection> links, Function<Link, Coefficients> stiffness) {
        List<double[]> rows = new ArrayList<>();
        for (Deflection link : motions.isEmpty() ? List.<Deflection>of() : links) {
            Coefficients k = stiffness.apply(link.link());
            for (double[] row : new double[][] {{k.xx(), k.xy()}, {k.yx(), k.yy()}}) {
                double norm = Math.hypot(row[0], row[1]);
                if (norm > 0) {
                    double[] forces = new double[motions.size()];
                    Arrays.setAll(
                            forces,
                            j -> (row[0] * link.read(motions.get(j), 0) + row[1] * link.read(motions.get(j), 1))
                                    / norm);
                    rows.add(forces);
                }
            }
        }
        double[][] shares = NullSpace.of(rows, motions.size()).toArray(double[][]::new);
        return List.of(Matrices.product(shares, motions.toArray(double[][]::new), pairing.size()));
    }

    /** The pedestals' columns of R. Those that a chain of mounts ties to the ground cannot move, and are left out to keep R narrow. */
    private List<double[]> ofLoosePedestals(List<Deflection> links, Function<Link, Coefficients> stiffness) {
        List<List<Link.End>> mounts = links.stream()
                .map(Deflection::link)
                .filter(link ->
                        link.ends().get(0).place() instanceof Place.Pedestal && isRegular(stiffness.apply(link)))
                .map(Link::ends)
                .toList();
        Set<Place> tied = new HashSet<>();
        for (int before = -1; before < tied.size(); ) {
            before = tied.size();
            for (List<Link.End> ends : mounts) {
                if (ends.size() == 1 || tied.contains(ends.get(1).place())) {
                    tied.add(ends.get(0).place());
                }
            }
        }
        List<double[]> motions = new ArrayList<>();
        for (Shaft shaft : shafts) {
            for (Part.Pedestal pedestal : shaft.rotor().parts(Part.Pedestal.class)) {
                if (!tied.contains(new Place.Pedestal(shaft.name(), pedestal.name()))) {
                    double[] motion = new double[pairing.size()];
                    shaft.pedestal(pedestal.name()).push(1, 0, motion);
                    addInBothPlanes(motion, motions);
                }
            }
        }
        return motions;
    }

    private static boolean isRegular(Coefficients k) {
        return Math.abs(k.xx() * k.yy() - k.xy() * k.yx())
                > PARALLEL * Math.hypot(k.xx(), k.xy()) * Math.hypot(k.yx(), k.yy());
    }
}

package dev.whirl.fe.section;

import dev.whirl.numerics.BandCholesky;
import dev.whirl.numerics.Block;
import dev.whirl.numerics.BlockMatrix;
import dev.whirl.numerics.Pairing;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.Quadrature;
import dev.whirl.numerics.Term;
import dev.whirl.numerics.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;

/**
 * The default laminate theory, derived in docs/theory.md. With the angle φ round the tube, the strains are
 *
 * <pre>
 *   axial κ·r·cos φ,   hoop e·r·cos φ,   in-plane shear (g/r)·cos φ,   radial shear (dg/dr)·sin φ.
 * </pre>
 *
 * <p>The hoop strain e and the warping g(r) are free, so there is no hoop force and no shear factor to guess. The
 * energy is minimised over linear finite elements in r, under a unit moment and under a unit shear force.
 */
final class ThickWall {
    /** The least number of elements through the wall. The shear stiffness is then within 0.02 %. */
    private static final int SLICES = 64;
    /** Cowper's Poisson term may take no more than this of the shear flexibility, which must stay positive. */
    private static final double MAX_POISSON_SHARE = 0.9;

    private static final Quadrature RULE = Quadrature.gauss(3);

    /** An element through the wall, with the indices of g at its two radii. */
    private record Slice(double inner, double thickness, PlyStiffness q, int[] indices) {}

    private final List<Slice> slices = new ArrayList<>();
    private final BlockMatrix warping = new BlockMatrix();
    /** The forces on g of a unit κ and of a unit e. */
    private final double[] fromCurvature;

    private final double[] fromHoop;

    private ThickWall(List<Ring> plies) {
        double wall = plies.get(plies.size() - 1).outer() - plies.get(0).inner();
        for (Ring ply : plies) {
            int count = (int) Math.ceil(SLICES * (ply.outer() - ply.inner()) / wall);
            double thickness = (ply.outer() - ply.inner()) / count;
            PlyStiffness q = PlyStiffness.of(ply);
            for (int i = 0; i < count; i++) {
                int first = slices.size();
                slices.add(new Slice(ply.inner() + i * thickness, thickness, q, new int[] {first, first + 1}));
            }
        }
        fromCurvature = load((q, r) -> q.q16() * r);
        fromHoop = load((q, r) -> q.q26() * r);
        for (Slice slice : slices) {
            double radial = slice.q.q55() * (slice.inner + slice.thickness / 2) / slice.thickness;
            DoubleUnaryOperator hoop = t -> slice.q.q66() * slice.thickness / (slice.inner + t * slice.thickness);
            double mixed = RULE.integrate(t -> hoop.applyAsDouble(t) * t * (1 - t)) - radial;
            warping.add(
                    slice.indices,
                    Block.of(
                            RULE.integrate(t -> hoop.applyAsDouble(t) * (1 - t) * (1 - t)) + radial,
                            mixed,
                            mixed,
                            RULE.integrate(t -> hoop.applyAsDouble(t) * t * t) + radial));
        }
    }

    static Rigidity rigidity(List<Ring> plies) {
        return new ThickWall(plies).solve(plies);
    }

    /** The integrals of a stress-like function against each shape function of g. The common factor π is left out. */
    private double[] load(ToDoubleBiFunction<PlyStiffness, Double> density) {
        double[] load = new double[slices.size() + 1];
        for (Slice slice : slices) {
            for (int i = 0; i < RULE.size(); i++) {
                double t = RULE.point(i);
                double value = density.applyAsDouble(slice.q, slice.inner + t * slice.thickness)
                        * slice.thickness
                        * RULE.weight(i);
                load[slice.indices[0]] += (1 - t) * value;
                load[slice.indices[1]] += t * value;
            }
        }
        return load;
    }

    private Rigidity solve(List<Ring> plies) {
        BandCholesky factor =
                new BandCholesky(new Pencil(Pairing.ofScalars(fromHoop.length), List.of(Term.of(warping, 0, 1))));
        double[] byCurvature = factor.solve(fromCurvature);
        double[] byHoop = factor.solve(fromHoop);
        PlyStiffness bending = PlyStiffness.integral(plies, 3);
        double k11 = bending.q11() - Vectors.dot(fromCurvature, byCurvature);
        double k12 = bending.q12() - Vectors.dot(fromCurvature, byHoop);
        double k22 = bending.q22() - Vectors.dot(fromHoop, byHoop);

        // A unit moment.
        double curvature = 1 / (k11 - k12 * k12 / k22);
        double hoop = -curvature * k12 / k22;
        double[] warp = new double[byHoop.length];
        Vectors.addScaled(-curvature, byCurvature, warp);
        Vectors.addScaled(-hoop, byHoop, warp);

        // Under a unit shear force that moment's axial stress grows along the shaft, and loads the warping.
        double[] shearLoad = load((q, r) -> (q.q11() * curvature + q.q12() * hoop) * r * r);
        for (Slice slice : slices) {
            double share = slice.q.q16() * slice.thickness / 6;
            double inner = warp[slice.indices[0]];
            double outer = warp[slice.indices[1]];
            shearLoad[slice.indices[0]] += share * (2 * inner + outer);
            shearLoad[slice.indices[1]] += share * (inner + 2 * outer);
        }
        double shearPerMoment = Vectors.dot(shearLoad, warp);
        double hoopLoad = Vectors.dot(shearLoad, byHoop);
        double flexibility = Vectors.dot(shearLoad, factor.solve(shearLoad)) + hoopLoad * hoopLoad / k22;

        // Cowper's allowance for the Poisson distortion, with ν/E = -e·I for the unit moment.
        double inner = plies.get(0).inner();
        double outer = plies.get(plies.size() - 1).outer();
        double poisson = -hoop * (inner * inner + outer * outer) / 4 * ShearFactor.poissonWeight(inner / outer);
        double shear = Math.PI / (flexibility - Math.min(poisson, MAX_POISSON_SHARE * flexibility));
        double strain = -shearPerMoment / curvature;
        return new Rigidity(Math.PI / curvature + strain * strain * shear, shear, strain * shear);
    }
}

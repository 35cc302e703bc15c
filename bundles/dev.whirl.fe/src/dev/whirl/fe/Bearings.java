package dev.whirl.fe;

import dev.whirl.input.Coefficients;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.numerics.Block;
import dev.whirl.numerics.BlockMatrix;
import dev.whirl.numerics.Term;
import java.util.List;

/** The matrices of a rotor's bearings, split into symmetric and skew parts. */
final class Bearings {
    private final BlockMatrix stiffness = new BlockMatrix();
    private final BlockMatrix damping = new BlockMatrix();
    private final BlockMatrix skewStiffness = new BlockMatrix();
    private final BlockMatrix skewDamping = new BlockMatrix();
    private final BlockMatrix weakestStiffness = new BlockMatrix();

    Bearings(Rotor rotor, Unknowns unknowns) {
        for (Part.Bearing bearing : rotor.parts(Part.Bearing.class)) {
            int[] indices = unknowns.displacement(unknowns.nodeAt(bearing.position()));
            add(bearing.stiffness(), indices, stiffness, skewStiffness);
            add(bearing.damping(), indices, damping, skewDamping);
            weakestStiffness.add(
                    indices, isotropic(Math.max(0, bearing.stiffness().weakest())));
        }
    }

    static Block isotropic(double value) {
        return Block.of(value, 0, 0, value);
    }

    private static void add(Coefficients matrix, int[] indices, BlockMatrix symmetric, BlockMatrix skew) {
        if (!matrix.isZero()) {
            symmetric.add(indices, Block.of(matrix.xx(), matrix.symmetricPart(), matrix.symmetricPart(), matrix.yy()));
        }
        if (matrix.skewPart() != 0) {
            skew.add(indices, isotropic(matrix.skewPart()));
        }
    }

    List<Term> terms() {
        return List.of(
                Term.of(stiffness, 0, 1),
                Term.of(damping, 1, 1),
                Term.skew(skewStiffness, 0, -1),
                Term.skew(skewDamping, 1, -1));
    }

    /** Each bearing as an isotropic spring, no stiffer than it is in any direction, and never negative. */
    BlockMatrix weakestStiffness() {
        return weakestStiffness;
    }
}

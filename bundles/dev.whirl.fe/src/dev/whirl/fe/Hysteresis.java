package dev.whirl.fe;

import dev.whirl.numerics.BlockMatrix;
import dev.whirl.numerics.Term;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Which form the hysteretic loss H takes in the stiffness. It opposes the straining that the spinning shaft feels, so a forward whirl
 * of the frequency ω meets K + i·sign(ω − Ω)·H, and a backward one always K + i·H. Each form is a·i·H − b·H·J, with the quarter turn J.
 */
public enum Hysteresis {
    /** Left out, as in a static solution. */
    NONE(0, 0),
    /** The whirl is faster than the spin, and is damped. */
    FAST_WHIRL(1, 0),
    /** The whirl keeps pace with the spin, so its forward part strains nothing. */
    SYNCHRONOUS(0.5, 0.5),
    /** The whirl is slower than the spin, and its forward part is driven. */
    SLOW_WHIRL(0, 1);

    private final double imaginary;
    private final double circulatory;

    Hysteresis(double imaginary, double circulatory) {
        this.imaginary = imaginary;
        this.circulatory = circulatory;
    }

    /** The second matrix is the first with the sign of each shaft's spin. */
    List<Term> terms(BlockMatrix loss, BlockMatrix signedLoss) {
        return List.of(new Term(loss, 0, new Complex(0, imaginary), false), Term.skew(signedLoss, 0, -circulatory));
    }
}

package dev.whirl.exporters.mat;

import dev.whirl.fe.Hysteresis;
import dev.whirl.fe.RotorModel;
import dev.whirl.numerics.Pairing;
import dev.whirl.numerics.Term;
import java.util.List;
import java.util.function.IntFunction;

/** The matrices of M·q'' + (C + ΩG)·q' + (K + ΩN)·q = f, with the bearings at one speed. */
record Equations(
        double speed,
        SparseMatrix mass,
        SparseMatrix damping,
        SparseMatrix gyroscopic,
        SparseMatrix stiffness,
        SparseMatrix circulatory) {
    static Equations of(RotorModel model, double speed) {
        Pairing pairing = model.pairing();
        List<Term> terms = model.pencil(speed, Hysteresis.NONE).terms().stream()
                .filter(term -> !term.turned()
                        || !List.of(model.polarInertia(), model.viscous()).contains(term.matrix()))
                .toList();
        IntFunction<SparseMatrix> ofPower = power -> SparseMatrix.of(
                pairing, terms.stream().filter(term -> term.power() == power).toList());
        return new Equations(
                speed,
                ofPower.apply(2),
                ofPower.apply(1),
                SparseMatrix.of(pairing, List.of(Term.skew(model.polarInertia(), 0, -1))),
                ofPower.apply(0),
                SparseMatrix.of(pairing, List.of(Term.skew(model.viscous(), 0, -1))));
    }

    /**
     * The loss matrix H of the stiffness K + iH, or the circulatory stiffness that stands for it in slow forward whirl.
     */
    static SparseMatrix loss(RotorModel model, boolean circulatory) {
        return SparseMatrix.of(
                model.pairing(),
                model.pencil(0, Hysteresis.FAST_WHIRL).terms().stream()
                        .filter(term -> term.factor().getImaginary() != 0)
                        .map(term -> circulatory ? Term.skew(term.matrix(), 0, -1) : Term.of(term.matrix(), 0, 1))
                        .toList());
    }
}

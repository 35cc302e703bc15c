package dev.whirl.numerics;

/** A small matrix in a form that solves its equations. */
interface Factorisation {

    /** Replaces a right-hand side by its solution. Only one thread at a time may call this. */
    void solveInPlace(ComplexVector x);

    default ComplexVector solve(ComplexVector rightSide) {
        ComplexVector x = rightSide.copy();
        solveInPlace(x);
        return x;
    }
}

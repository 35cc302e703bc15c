package dev.whirl.numerics;

/** A small matrix in a form that solves its equations. */
interface Factorisation {

    ComplexVector solve(ComplexVector rightSide);
}

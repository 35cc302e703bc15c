package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A column of L and the matching row of R, where L·R is a mass matrix. */
record Dyad(ComplexVector column, ComplexVector row) {

    /** An entry of a matrix, with its squared size. */
    private record Pivot(int row, int column, double square) {}

    /**
     * As many dyads as the rank, by elimination with pivoting in rows and columns. Cholesky would not do: a seal's added mass may be skew or negative.
     *
     * @param floor a mass below it counts as none
     */
    static List<Dyad> of(DenseMatrix mass, double floor) {
        int size = mass.size();
        List<ComplexVector> rest =
                IntStream.range(0, size).mapToObj(mass::column).toList();
        BitSet done = new BitSet();
        List<Dyad> dyads = new ArrayList<>();
        while (dyads.size() < size) {
            Pivot pivot = largestOnDiagonal(rest, done);
            if (pivot.square <= floor * floor || !leadsItsRowAndColumn(pivot, rest, done)) {
                pivot = largest(rest, done);
            }
            if (pivot.square <= floor * floor) {
                break;
            }
            ComplexVector column = rest.get(pivot.column).times(new Complex(1 / Math.sqrt(Math.sqrt(pivot.square))));
            Complex scale = column.get(pivot.row).reciprocal();
            ComplexVector row = new ComplexVector(size);
            for (int j = done.nextClearBit(0); j < size; j = done.nextClearBit(j + 1)) {
                row.set(j, rest.get(j).get(pivot.row).multiply(scale));
                if (mass.isReal()) {
                    Vectors.addScaled(-row.re()[j], column.re(), rest.get(j).re());
                } else {
                    rest.get(j).addScaled(row.get(j).negate(), column);
                }
            }
            done.set(pivot.column);
            dyads.add(new Dyad(column, row));
        }
        return dyads;
    }

    /** In a positive semidefinite matrix this is the largest entry of all. */
    private static Pivot largestOnDiagonal(List<ComplexVector> columns, BitSet done) {
        Pivot pivot = new Pivot(0, 0, 0);
        for (int j = done.nextClearBit(0); j < columns.size(); j = done.nextClearBit(j + 1)) {
            pivot = larger(pivot, columns.get(j), j, j);
        }
        return pivot;
    }

    private static boolean leadsItsRowAndColumn(Pivot pivot, List<ComplexVector> columns, BitSet done) {
        for (int i = 0; i < columns.size(); i++) {
            if (square(columns.get(pivot.column), i) > pivot.square
                    || (!done.get(i) && square(columns.get(i), pivot.row) > pivot.square)) {
                return false;
            }
        }
        return true;
    }

    private static Pivot largest(List<ComplexVector> columns, BitSet done) {
        Pivot pivot = new Pivot(0, 0, 0);
        for (int j = done.nextClearBit(0); j < columns.size(); j = done.nextClearBit(j + 1)) {
            for (int i = 0; i < columns.size(); i++) {
                pivot = larger(pivot, columns.get(j), i, j);
            }
        }
        return pivot;
    }

    private static Pivot larger(Pivot known, ComplexVector entries, int row, int column) {
        return square(entries, row) > known.square ? new Pivot(row, column, square(entries, row)) : known;
    }

    private static double square(ComplexVector entries, int index) {
        return entries.re()[index] * entries.re()[index] + entries.im()[index] * entries.im()[index];
    }
}

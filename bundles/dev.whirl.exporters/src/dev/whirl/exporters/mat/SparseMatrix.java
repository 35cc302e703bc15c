package dev.whirl.exporters.mat;

import dev.whirl.numerics.ComplexBandMatrix;
import dev.whirl.numerics.Pairing;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.Term;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** A real matrix that keeps only its entries, row by row. */
final class SparseMatrix {
    /** Receives the entries that are not zero. */
    @FunctionalInterface
    interface Entries {
        void accept(int row, int column, double value);
    }

    private final List<SortedMap<Integer, Double>> rows;
    private final int columns;

    SparseMatrix(int rows, int columns) {
        this.rows = Stream.<SortedMap<Integer, Double>>generate(TreeMap::new)
                .limit(rows)
                .toList();
        this.columns = columns;
    }

    /** The sum of some real terms. Their powers are ignored. */
    static SparseMatrix of(Pairing pairing, List<Term> terms) {
        int size = pairing.size();
        Pencil pencil = new Pencil(pairing, terms);
        ComplexBandMatrix sum = pencil.at(Complex.ONE);
        int band = pencil.halfBandwidth();
        SparseMatrix matrix = new SparseMatrix(size, size);
        for (int row = 0; row < size; row++) {
            for (int column = Math.max(0, row - band); column <= Math.min(size - 1, row + band); column++) {
                matrix.add(row, column, sum.get(row, column).getReal());
            }
        }
        return matrix;
    }

    int rows() {
        return rows.size();
    }

    int columns() {
        return columns;
    }

    void add(int row, int column, double value) {
        if (value != 0) {
            rows.get(row).merge(column, value, Double::sum);
        }
    }

    /** Adds a factor times a block, with its first entry at a row and a column. */
    void add(int top, int left, double factor, SparseMatrix block) {
        block.forEach((row, column, value) -> add(top + row, left + column, factor * value));
    }

    /** Adds a factor times a column vector times a row vector. */
    void addOuter(int top, int left, double factor, double[] column, double[] row) {
        for (int i = 0; i < column.length && factor != 0; i++) {
            for (int j = 0; j < row.length && column[i] != 0; j++) {
                add(top + i, left + j, factor * column[i] * row[j]);
            }
        }
    }

    void forEach(Entries entries) {
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            rows.get(i).forEach((column, value) -> entries.accept(row, column, value));
        }
    }

    SparseMatrix transposed() {
        SparseMatrix result = new SparseMatrix(columns, rows());
        forEach((row, column, value) -> result.add(column, row, value));
        return result;
    }

    double[][] dense() {
        double[][] dense = new double[rows()][columns];
        forEach((row, column, value) -> dense[row][column] = value);
        return dense;
    }
}

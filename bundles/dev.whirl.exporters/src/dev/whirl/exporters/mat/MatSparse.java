package dev.whirl.exporters.mat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Serializable;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.format.Mat5WriteUtil;
import us.hebi.matlab.mat.types.AbstractArray;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;

/**
 * A sparse matrix as the MAT-file library writes it. The library reads such arrays, but leaves making them to its
 * users.
 */
final class MatSparse extends AbstractArray implements Mat5Serializable, Mat5Serializable.Mat5Attributes {
    /** The compressed columns: each entry's row and value, and where each column starts. */
    private final int[] rows;

    private final double[] values;
    private final int[] starts;

    MatSparse(SparseMatrix matrix) {
        super(Mat5.dims(matrix.rows(), matrix.columns()));
        IntStream.Builder rowList = IntStream.builder();
        DoubleStream.Builder valueList = DoubleStream.builder();
        int[] counts = new int[matrix.columns() + 1];
        matrix.transposed().forEach((column, row, value) -> {
            rowList.add(row);
            valueList.add(value);
            counts[column + 1]++;
        });
        Arrays.parallelPrefix(counts, Integer::sum);
        starts = counts;
        // Readers want room for one entry even in a matrix of zeros.
        int room = Math.max(1, counts[matrix.columns()]);
        rows = Arrays.copyOf(rowList.build().toArray(), room);
        values = Arrays.copyOf(valueList.build().toArray(), room);
    }

    @Override
    public MatlabType getType() {
        return MatlabType.Sparse;
    }

    @Override
    public boolean isLogical() {
        return false;
    }

    @Override
    public boolean isComplex() {
        return false;
    }

    @Override
    public int getNzMax() {
        return values.length;
    }

    @Override
    public int getMat5Size(String name) {
        return Mat5.MATRIX_TAG_SIZE
                + Mat5WriteUtil.computeArrayHeaderSize(name, this)
                + Mat5Type.Int32.computeSerializedSize(rows.length)
                + Mat5Type.Int32.computeSerializedSize(starts.length)
                + Mat5Type.Double.computeSerializedSize(values.length);
    }

    @Override
    public void writeMat5(String name, boolean global, Sink sink) throws IOException {
        Mat5WriteUtil.writeMatrixTag(name, this, sink);
        Mat5WriteUtil.writeArrayHeader(name, global, this, sink);
        for (int[] indices : List.of(rows, starts)) {
            Mat5Type.Int32.writeTag(indices.length, sink);
            sink.writeInts(indices, 0, indices.length);
            Mat5Type.Int32.writePadding(indices.length, sink);
        }
        Mat5Type.Double.writeTag(values.length, sink);
        sink.writeDoubles(values, 0, values.length);
        Mat5Type.Double.writePadding(values.length, sink);
    }

    @Override
    public void close() {
        // It holds nothing but heap memory.
    }

    @Override
    protected int subHashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    protected boolean subEqualsGuaranteedSameClass(Object other) {
        MatSparse that = (MatSparse) other;
        return Arrays.equals(rows, that.rows)
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(values, that.values);
    }
}

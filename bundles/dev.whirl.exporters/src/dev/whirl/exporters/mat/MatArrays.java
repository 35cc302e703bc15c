package dev.whirl.exporters.mat;

import dev.whirl.numerics.ComplexVector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Plain values as arrays of a MAT-file. */
final class MatArrays {
    private MatArrays() {}

    /** MATLAB and Octave both read UTF-16 text rightly, whatever its letters. */
    static Char text(String text) {
        return Mat5.newString(text, CharEncoding.Utf16);
    }

    static Cell texts(List<String> texts) {
        Cell cell = Mat5.newCell(texts.size(), 1);
        for (int i = 0; i < texts.size(); i++) {
            cell.set(i, text(texts.get(i)));
        }
        return cell;
    }

    static Matrix column(double[] values) {
        return dense(
                Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new), 1);
    }

    static Matrix column(ComplexVector values) {
        Matrix matrix = Mat5.newComplex(values.size(), 1);
        for (int i = 0; i < values.size(); i++) {
            matrix.setDouble(i, values.re()[i]);
            matrix.setImaginaryDouble(i, values.im()[i]);
        }
        return matrix;
    }

    static Matrix dense(double[][] rows, int columns) {
        Matrix matrix = Mat5.newMatrix(rows.length, columns);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns; j++) {
                matrix.setDouble(i, j, rows[i][j]);
            }
        }
        return matrix;
    }

    /** The compressed file. */
    static byte[] bytes(MatFile file) {
        // Data that does not compress grows a little.
        ByteBuffer buffer =
                ByteBuffer.allocate(Math.toIntExact(file.getUncompressedSerializedSize() * 101 / 100 + 4096));
        // Octave cannot read a compressed file in the other byte order.
        buffer.order(ByteOrder.LITTLE_ENDIAN);
        try (file;
                Sink sink = Sinks.wrap(buffer)) {
            file.writeTo(sink);
            return Arrays.copyOf(buffer.array(), buffer.position());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

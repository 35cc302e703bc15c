package dev.whirl.dsl.edit;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Converts between offsets and lines and columns, all counted from 0. */
public final class Lines {
    private final int[] starts;
    private final int length;

    public Lines(String text) {
        starts = IntStream.concat(
                        IntStream.of(0),
                        Pattern.compile("\r\n?|\n").matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
        length = text.length();
    }

    /** A column past the end of its line stays on that line. */
    public int offset(int line, int column) {
        return line >= starts.length
                ? length
                : (int) Math.min(
                        (long) starts[line] + column, line + 1 < starts.length ? starts[line + 1] - 1 : length);
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    public int column(int offset) {
        return offset - starts[line(offset)];
    }
}

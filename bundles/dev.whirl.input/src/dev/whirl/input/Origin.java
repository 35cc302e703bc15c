package dev.whirl.input;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place in a text file. Lines and columns count from 1. */
public record Origin(String file, int line, int column) {
    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }

    /** The form that Java would generate is slow to link, and every command hashes origins. */
    @Override
    public int hashCode() {
        return 31 * (31 * Objects.hashCode(file) + line) + column;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origin that
                && line == that.line
                && column == that.column
                && Objects.equals(file, that.file);
    }
}

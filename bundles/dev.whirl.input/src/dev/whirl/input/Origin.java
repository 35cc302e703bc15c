package dev.whirl.input;

/** A place in a text file. Lines and columns count from 1. */
public record Origin(String file, int line, int column) {
    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}

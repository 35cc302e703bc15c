package dev.whirl.api;

import java.io.Serializable;

/**
 * An error or a warning, with its place. Lines and columns count from 1.
 *
 * @param code the stable name of the kind of problem; the text may be reworded
 */
public record Message(String code, String text, String file, int line, int column) implements Serializable {
    @Override
    public String toString() {
        return file + ":" + line + ":" + column + ": " + text + " [" + code + "]";
    }
}

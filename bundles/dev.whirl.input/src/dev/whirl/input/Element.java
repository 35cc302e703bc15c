package dev.whirl.input;

/** Something that the user named, and that a message can point at. */
public interface Element {
    String name();

    Origin origin();
}

package dev.whirl.dsl;

/** The most that the language reads. Real designs stay far below, and past them a text is refused at once. */
public final class TextLimits {
    /** Words, numbers, symbols and comments of a file. A design imports no further file once it has as many. */
    public static final int TOKENS = 500_000;

    /** Brackets and braces inside each other. */
    public static final int NESTING = 100;

    /** The operators of one value, and the operations and parameters that lead to it one after the other. */
    public static final int CHAIN = 500;

    /** The files that a design imports, directly or not. */
    public static final int IMPORTS = 100;

    /** After so many errors the rest are not looked for. */
    public static final int ERRORS = 100;

    private TextLimits() {}
}

package dev.whirl.input;

/** The largest sizes that Whirl accepts. They lie well above real use, and turn a slip into a message, not a hang. */
public final class Limits {
    public static final int ELEMENTS = 100_000;
    public static final int MODES = 100;
    public static final int POINTS = 100_000;
    public static final int PLIES = 2000;
    public static final int BLADE_TERMS = 60;
    public static final int ENGINE_ORDERS = 200;

    public static final int STEPS = 200_000_000;
    public static final int DESIGN_MODES = 40;
    public static final int FILTER_ORDER = 12;
    public static final int SECTORS = 360;
    public static final int DELAY = 64;
    public static final int TABLE_ROWS = 10_000;
    public static final int MAP_POINTS = 500;

    public static final int JSON_VALUES = 1_000_000;
    public static final int JSON_NESTING = 100;

    private Limits() {}
}

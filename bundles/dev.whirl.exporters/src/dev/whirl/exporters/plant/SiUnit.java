package dev.whirl.exporters.plant;

/** The units of the variables. */
public enum SiUnit {
    ONE("1", ""),
    SECOND("s", "s=\"1\""),
    METRE("m", "m=\"1\""),
    RADIAN("rad", "rad=\"1\""),
    SPEED("rad/s", "s=\"-1\" rad=\"1\""),
    ACCELERATION("m/s2", "m=\"1\" s=\"-2\""),
    NEWTON("N", "kg=\"1\" m=\"1\" s=\"-2\""),
    VOLT("V", "kg=\"1\" m=\"2\" s=\"-3\" A=\"-1\"");

    public final String symbol;
    /** The attributes of its BaseUnit. */
    public final String exponents;

    SiUnit(String symbol, String exponents) {
        this.symbol = symbol;
        this.exponents = exponents;
    }
}

package dev.whirl.input;

import dev.whirl.input.json.Si;

/** A size that changes linearly from one end to the other. */
public record Taper(@Si("m") double start, @Si("m") double end) {
    public static Taper constant(double size) {
        return new Taper(size, size);
    }

    /** The size at a share s of the length. */
    public double at(double s) {
        return start + (end - start) * s;
    }

    public boolean isConstant() {
        return start == end;
    }

    public double largest() {
        return Math.max(start, end);
    }

    public double smallest() {
        return Math.min(start, end);
    }

    public Taper plus(double amount) {
        return new Taper(start + amount, end + amount);
    }

    public Taper minus(Taper other) {
        return new Taper(start - other.start, end - other.end);
    }
}

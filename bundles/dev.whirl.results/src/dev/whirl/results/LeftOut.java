package dev.whirl.results;

/**
 * The roots that are not listed as modes, among those whose size |λ| is within the listed modes' and the speed's.
 *
 * @param overdamped those with a damping ratio above 0.95; a complex pair counts once
 * @param creep those of the creep of spinning damping. A shaft of such a material has endlessly many, and this is the number in the model.
 * @param nearZero those that cannot be told from zero, though the rotor as a whole is held, such as those of a loose coupling
 */
public record LeftOut(int overdamped, int creep, int nearZero) {
    public static final LeftOut NONE = new LeftOut(0, 0, 0);

    /** The larger count of each kind. */
    public LeftOut max(LeftOut other) {
        return new LeftOut(
                Math.max(overdamped, other.overdamped),
                Math.max(creep, other.creep),
                Math.max(nearZero, other.nearZero));
    }
}

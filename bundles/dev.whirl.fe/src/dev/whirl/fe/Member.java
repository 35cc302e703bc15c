package dev.whirl.fe;

/**
 * One meshed rotor of a machine.
 *
 * @param speedRatio its speed over that of the machine's first shaft: negative if it spins the other way, and zero for a casing
 */
public record Member(Mesh mesh, double speedRatio) {
    /** The name by which a {@link Place} refers to it. */
    public String name() {
        return mesh.rotor().name();
    }
}

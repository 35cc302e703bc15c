package dev.whirl.fe;

/** Where a {@link Link} acts: on a shaft, or on one of its pedestals. A shaft has the name of its rotor. */
public sealed interface Place permits Station, Place.Pedestal {
    String shaft();

    /** A pedestal, which only moves in x and y. */
    record Pedestal(String shaft, String name) implements Place {}
}

package dev.whirl.input;

import java.util.List;
import java.util.Optional;

/** Everything that the engines need to run a design. */
public record SolverInput(int format, DisplayUnits units, List<Machine> machines, List<Analysis> analyses) {
    /** The version of the JSON form. */
    public static final int FORMAT = 1;

    public Optional<Machine> machine(String name) {
        return machines.stream().filter(machine -> machine.name().equals(name)).findFirst();
    }
}

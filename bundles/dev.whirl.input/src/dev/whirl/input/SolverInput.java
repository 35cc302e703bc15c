package dev.whirl.input;

import dev.whirl.input.json.Omissible;
import java.util.List;
import java.util.Optional;

/** Everything that the engines need to run a design. */
public record SolverInput(
        int format,
        DisplayUnits units,
        List<Machine> machines,
        List<Analysis> analyses,
        @Omissible List<Hardware> hardware) {
    /** The version of the JSON form. */
    public static final int FORMAT = 1;

    public Optional<Hardware> board(String name) {
        return hardware.stream().filter(board -> board.name().equals(name)).findFirst();
    }

    /** This input with only some analyses, and the machines and boards that they need. */
    public SolverInput only(List<Analysis> chosen) {
        return new SolverInput(
                format,
                units,
                machines.stream()
                        .filter(machine -> chosen.stream()
                                .anyMatch(analysis -> analysis.subject().equals(machine.name())))
                        .toList(),
                chosen,
                hardware.stream()
                        .filter(board -> chosen.stream()
                                .anyMatch(analysis -> analysis instanceof Analysis.Emulation emulation
                                        && emulation.hardware().equals(board.name())))
                        .toList());
    }

    public Optional<Machine> machine(String name) {
        return machines.stream().filter(machine -> machine.name().equals(name)).findFirst();
    }
}

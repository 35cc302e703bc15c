package dev.whirl.cli;

import dev.whirl.study.Workers;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The commonest command lines, which are read without picocli. It takes a fifth of a short command's time to start. */
final class PlainCalls {

    private PlainCalls() {}

    /** The command of {@code check FILE...}, {@code run FILE} or {@code run FILE --out DIR}. Any other line, and any doubt, is left to picocli. */
    static Optional<Subcommand> read(String[] line, Workers workers) {
        boolean hasFolder = line.length == 4 && line[0].equals("run") && line[2].equals("--out");
        List<Path> paths = new ArrayList<>();
        for (int i = 1; i < line.length; i += hasFolder ? 2 : 1) {
            if (line[i].startsWith("-")) {
                return Optional.empty();
            }
            try {
                paths.add(Path.of(line[i]));
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        }
        if (hasFolder || (paths.size() == 1 && line[0].equals("run"))) {
            return Optional.of(new RunCommand(workers, paths.get(0), hasFolder ? paths.get(1) : null));
        }
        return !paths.isEmpty() && line[0].equals("check") ? Optional.of(new CheckCommand(paths)) : Optional.empty();
    }
}

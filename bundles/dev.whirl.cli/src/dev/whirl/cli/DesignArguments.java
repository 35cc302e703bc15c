package dev.whirl.cli;

import dev.whirl.generator.Designs;
import dev.whirl.input.CheckedInput;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name one design. */
final class DesignArguments {
    @Parameters(paramLabel = "FILE", description = "A .rotor file, or the JSON of a solver input.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Replaces a parameter, as in --set \"span=2.9 m\". May be repeated.")
    private Map<String, String> settings = new LinkedHashMap<>();

    DesignArguments() {}

    DesignArguments(Path file) {
        this.file = file;
    }

    Path file() {
        return file;
    }

    /** The file's name, and the settings that change it. */
    String title() {
        return title(file, settings);
    }

    static String title(Path file, Map<String, String> settings) {
        return file.getFileName()
                + settings.entrySet().stream()
                        .map(setting -> ", " + setting.getKey().strip() + " = "
                                + setting.getValue().strip())
                        .collect(Collectors.joining());
    }

    CheckedInput read() {
        return load().checked();
    }

    Designs.Loaded load() {
        Map<String, String> stripped = new LinkedHashMap<>();
        settings.forEach((name, value) -> stripped.put(name.strip(), value));
        return Designs.load(file, stripped);
    }
}

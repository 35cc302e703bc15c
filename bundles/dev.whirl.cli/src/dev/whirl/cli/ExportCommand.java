package dev.whirl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirl.analysis.Engine;
import dev.whirl.analysis.statics.JournalLoads;
import dev.whirl.control.digital.ControllerCompiler;
import dev.whirl.dsl.scoping.SelfContained;
import dev.whirl.emulation.c.CExport;
import dev.whirl.exporters.calculix.CalculixExport;
import dev.whirl.exporters.fmu.FmuExport;
import dev.whirl.exporters.mat.MatExport;
import dev.whirl.exporters.ross.RossExport;
import dev.whirl.generator.Designs;
import dev.whirl.generator.ParsedDesign;
import dev.whirl.input.CheckedInput;
import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Hardware;
import dev.whirl.input.Limits;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.input.check.InputChecks;
import dev.whirl.input.json.SolverInputJson;
import dev.whirl.layout.Drawing;
import dev.whirl.layout.Svg;
import dev.whirl.report.TerminalText;
import dev.whirl.study.Session;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Writes a design in another format.",
        footer = {
            "%nExamples:",
            "  whirl export examples/tail-shaft.rotor --to svg -o tail.svg",
            "  whirl export examples/tail-shaft.rotor --to mat --speed \"4200 rpm\" -o tail.mat",
            "  whirl export examples/pinned-tube.rotor --to calculix --rotor boron -o boron.inp"
        })
final class ExportCommand extends Subcommand {
    private static final String ROTOR = "--rotor";
    private static final String HARDWARE = "--hardware";
    private static final String SPEED = "--speed";
    private static final String MODES = "--modes";
    private static final String REFINE = "--refine";
    private static final int MOST_REFINEMENT = 4;

    /**
     * One format.
     *
     * @param options those of {@link #ROTOR} and its like that mean something to it
     */
    private record Format(String name, boolean binary, Set<String> options, Function<SolverInput, byte[]> writer) {
        static Format text(String name, Set<String> options, Function<SolverInput, String> writer) {
            return new Format(name, false, options, writer.andThen(text -> text.getBytes(UTF_8)));
        }
    }

    @Mixin
    private DesignArguments design = new DesignArguments();

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORMAT",
            description =
                    "json (the solver input), xmi (the EMF model), svg (the drawing), ross, calculix (a solid model),"
                            + " mat (MATLAB and Octave), c (the controllers), or fmu (the rotor).")
    private String formatName = "";

    @Option(
            names = {"-o", "--out"},
            paramLabel = "OUT",
            description = "The file to write. The default for a text is standard output.")
    private @Nullable Path target;

    @Option(names = ROTOR, paramLabel = "NAME", description = "The rotor to write, if the design has several.")
    private @Nullable String rotorName;

    @Option(
            names = SPEED,
            paramLabel = "SPEED",
            converter = SpeedOption.class,
            description = "The speed of the matrices and the bearings, as in \"3000 rpm\". The default is rest.")
    private double speed;

    @Option(
            names = MODES,
            paramLabel = "N",
            description = "The modes that the mesh of mat converges for, or that CalculiX finds. The default is 12.")
    private int modes = 12;

    @Option(names = REFINE, paramLabel = "N", description = "Makes the solid's mesh N times finer.")
    private int refinement = 1;

    @Option(names = HARDWARE, paramLabel = "NAME", description = "The board to write C for, if the design has several.")
    private @Nullable String boardName;

    private final List<Diagnostic> warnings = new ArrayList<>();

    private @Nullable ParsedDesign parsed;

    private List<Format> formats() {
        return List.of(
                Format.text("json", Set.of(), this::solverInput),
                Format.text("xmi", Set.of(), unused -> xmi()),
                Format.text("svg", Set.of(), this::drawing),
                Format.text(
                        "calculix",
                        Set.of(ROTOR, SPEED, MODES, REFINE),
                        input -> CalculixExport.write(rotor(input), speed, modes, refinement, warnings::add)),
                Format.text("ross", Set.of(ROTOR), this::ross),
                Format.text("c", Set.of(ROTOR, HARDWARE), this::controller),
                new Format(
                        "fmu",
                        true,
                        Set.of(ROTOR, SPEED, MODES),
                        input -> FmuExport.write(input, rotor(input), speed, modes, warnings::add)),
                new Format(
                        "mat",
                        true,
                        Set.of(ROTOR, SPEED, MODES),
                        input -> MatExport.write(input, rotor(input), speed, modes, warnings::add)));
    }

    @Override
    public Integer call() {
        Format format = format();
        Designs.Loaded loaded = design.load();
        parsed = loaded.parsed();
        CheckedInput checked = loaded.checked();

        print(checked.diagnostics());
        SolverInput input = checked.input();
        if (input == null) {
            return ExitStatus.BAD_INPUT;
        }
        if (!format.options.contains(ROTOR)) {
            write(format.writer.apply(input));
            return ExitStatus.DONE;
        }
        List<Diagnostic> failures = Engine.attempt(rotor(input), () -> {
            warnings.addAll(JournalLoads.doubts(rotor(input), input.units()));
            write(format.writer.apply(JournalLoads.filledIn(input)));
        });
        warnings.removeIf(warning -> checked.diagnostics().stream().anyMatch(warning::saysTheSameAs));
        print(warnings.stream().distinct().toList());
        print(failures);
        return ExitStatus.of(failures);
    }

    /** The format that was asked for, if the other options suit it. */
    private Format format() {
        Format format = formats().stream()
                .filter(known -> known.name.equalsIgnoreCase(formatName))
                .findFirst()
                .orElseThrow(() -> new UserError("cannot export to '" + formatName + "'; the formats are "
                        + formats().stream().map(Format::name).collect(Collectors.joining(", "))));
        for (String option : List.of(ROTOR, HARDWARE, SPEED, MODES, REFINE)) {
            if (wasGiven(option) && !format.options.contains(option)) {
                throw new UserError(option + " means nothing to the format " + format.name);
            }
        }
        if (format.binary && target == null) {
            throw new UserError("the format " + format.name + " is not text; name a file with -o");
        }
        checkRange(MODES, modes, Limits.MODES);
        checkRange(REFINE, refinement, MOST_REFINEMENT);
        return format;
    }

    private static void checkRange(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw new UserError(option + " must be from 1 to " + most + ", and is " + value);
        }
    }

    private String solverInput(SolverInput input) {
        if (parsed != null && Session.hasStudiesOrRequirements(parsed)) {
            err().println(TerminalText.printable(
                    design.file() + ": warning: a solver input holds no requirements or studies [not-exported]"));
        }
        return SolverInputJson.write(input);
    }

    private String xmi() {
        if (parsed == null || wasGiven("--set")) {
            throw new UserError("xmi is the model as it is written; it needs a .rotor file, and takes no --set");
        }
        return SelfContained.of(parsed.resource().design()).toXmi();
    }

    private String controller(SolverInput input) {
        List<Hardware> boards = input.hardware().stream()
                .filter(board -> boardName == null || board.name().equals(boardName))
                .toList();
        if (boards.size() != 1) {
            throw new UserError(
                    input.hardware().isEmpty()
                            ? "C is written for a board, and " + design.file()
                                    + " has none; add one, such as: hardware board { sample_rate = 10 kHz }"
                            : "name one board with " + HARDWARE + ": "
                                    + input.hardware().stream()
                                            .map(Hardware::name)
                                            .collect(Collectors.joining(", ")));
        }
        for (Diagnostic finding : InputChecks.check(input, boards.get(0), rotor(input))) {
            if (finding.isError()) {
                throw new UserError(finding.origin() + ": " + finding.message());
            }
            warnings.add(finding);
        }
        return CExport.write(ControllerCompiler.compile(ControllerCompiler.design(rotor(input)), boards.get(0)));
    }

    private String ross(SolverInput input) {
        RossExport.Written written = RossExport.write(rotor(input));
        written.warnings().forEach(message -> warnings.add(Diagnostic.warning(Code.EXPORT, message, rotor(input))));
        return written.text();
    }

    private void write(byte[] bytes) {
        if (target == null) {
            out().printData(new String(bytes, UTF_8));
        } else {
            Output.writeUnlessSource(target, bytes, design.file());
        }
    }

    /** The rotor that was named, or the only one. */
    private Rotor rotor(SolverInput input) {
        List<Rotor> rotors = input.machines().stream()
                .filter(Rotor.class::isInstance)
                .map(Rotor.class::cast)
                .toList();
        if (rotors.isEmpty()) {
            throw new UserError(design.file() + " has no rotor to export");
        }
        List<Rotor> chosen = rotors.stream()
                .filter(rotor -> rotorName == null || rotor.name().equals(rotorName))
                .toList();
        if (chosen.size() != 1) {
            throw new UserError(design.file()
                    + (rotorName == null ? " has several rotors" : " has no rotor '" + rotorName + "'")
                    + "; give " + ROTOR + " with one of "
                    + rotors.stream().map(Rotor::name).collect(Collectors.joining(", ")));
        }
        return chosen.get(0);
    }

    private String drawing(SolverInput input) {
        if (input.machines().isEmpty()) {
            throw new UserError(design.file() + " has no rotor or blade to draw");
        }
        return Svg.of(input.machines().stream()
                .map(machine -> Drawing.of(machine, input.units()))
                .toList());
    }
}

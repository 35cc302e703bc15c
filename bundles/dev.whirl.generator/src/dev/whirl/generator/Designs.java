package dev.whirl.generator;

import static java.util.Objects.requireNonNull;

import dev.whirl.dsl.RotorLanguage;
import dev.whirl.dsl.RotorResource;
import dev.whirl.dsl.TextLimits;
import dev.whirl.dsl.syntax.SourceText;
import dev.whirl.dsl.syntax.Token;
import dev.whirl.dsl.units.Evaluator;
import dev.whirl.dsl.units.ImportedNames;
import dev.whirl.dsl.units.Quantity;
import dev.whirl.dsl.validation.DesignChecks;
import dev.whirl.dsl.validation.SyntaxCheck;
import dev.whirl.input.CheckedInput;
import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Origin;
import dev.whirl.input.SolverInput;
import dev.whirl.input.check.InputChecks;
import dev.whirl.input.json.SolverInputJson;
import dev.whirl.model.Design;
import dev.whirl.model.Parameter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a design, and reports all that is wrong with it in one pass. */
public final class Designs {

    private Designs() {}

    /**
     * Reads a .rotor file or the JSON of a solver input.
     *
     * @param settings values for parameters, each as an expression
     */
    public static CheckedInput read(Path file, Map<String, String> settings) {
        return load(file, settings).checked();
    }

    /** A design that has been read, with its text and model unless it is a solver input or could not be parsed. */
    public record Loaded(CheckedInput checked, @Nullable ParsedDesign parsed) {}

    /** Like {@link #read}, for a caller that also runs the requirements and the studies. */
    public static Loaded load(Path file, Map<String, String> settings) {
        try {
            SourceText source = SourceText.read(file);
            String text = source.text();
            if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                    && !text.stripLeading().startsWith("{")) {
                return withEncodingHint(load(text, file, settings), source, file);
            }
            return new Loaded(
                    settings.isEmpty()
                            ? SolverInputJson.read(text, file.toString())
                            : failed(file, Code.BAD_SETTING, "a solver input has no parameters to set"),
                    null);
        } catch (IOException e) {
            return new Loaded(new CheckedInput(null, List.of(unreadable(file, e))), null);
        }
    }

    /** Likewise, from a text. */
    public static Loaded load(String text, Path file, Map<String, String> settings) {
        try {
            ParsedDesign parsed =
                    generate(ImportedNames.settle(RotorLanguage.parse(text, file)), file, settings, Map.of());
            return new Loaded(parsed.checked(), parsed);
        } catch (StackOverflowError e) {
            return new Loaded(tooDeep(file), null);
        }
    }

    /** Reads the text of a .rotor file. The path is for messages and imports; the file itself need not exist. */
    public static CheckedInput parse(String text, Path file, Map<String, String> settings) {
        return load(text, file, settings).checked();
    }

    /** Reads the text of a .rotor file for an editor, which also needs the model and whatever could be built of it. */
    public static ParsedDesign open(String text, Path file) {
        try {
            return generate(ImportedNames.settle(RotorLanguage.parse(text, file)), file, Map.of(), Map.of());
        } catch (StackOverflowError e) {
            ParsedDesign empty = open("", file);
            return new ParsedDesign(
                    text,
                    file,
                    empty.resource(),
                    empty.evaluator(),
                    empty.draft(),
                    tooDeep(file).diagnostics(),
                    true,
                    Map.of(),
                    Map.of(),
                    Map.of());
        }
    }

    /** The syntax errors of a text alone. */
    public static List<Diagnostic> checkSyntax(String text, Path file) {
        try {
            return shortened(new SyntaxCheck(RotorLanguage.parse(text, file))
                    .problems().stream()
                            .map(new Sources(file, Map.of())::diagnostic)
                            .toList());
        } catch (StackOverflowError e) {
            return tooDeep(file).diagnostics();
        }
    }

    public static Diagnostic unreadable(Path file, IOException cause) {
        return Diagnostic.error(
                Code.UNREADABLE_FILE,
                "cannot read this file: " + cause.getMessage(),
                new Origin(file.toString(), 1, 1));
    }

    private static CheckedInput tooDeep(Path file) {
        return failed(file, Code.TOO_DEEP, "expressions or parameters are nested too deeply");
    }

    private static CheckedInput failed(Path file, Code code, String message) {
        return new CheckedInput(null, List.of(Diagnostic.error(code, message, new Origin(file.toString(), 1, 1))));
    }

    static ParsedDesign generate(
            RotorResource resource, Path file, Map<String, String> settings, Map<String, TableFile> tables) {
        DesignValidator.register();
        Design design = resource.design();
        Sources sources = new Sources(file, tables);
        DesignChecks checks = new DesignChecks(design);
        List<Diagnostic> diagnostics = new ArrayList<>();
        Map<Parameter, Quantity> overrides = checks.isIncomplete()
                ? Map.of()
                : Settings.resolve(
                        design,
                        settings,
                        message -> diagnostics.add(
                                Diagnostic.error(Code.BAD_SETTING, message, new Origin(file.toString(), 1, 1))));
        Evaluator evaluator = new Evaluator(overrides);
        checks.run(evaluator).forEach(problem -> diagnostics.add(sources.diagnostic(problem)));

        Context context = new Context(evaluator, sources, UnitPreferences.of(design));
        InputGenerator generator = new InputGenerator(context);
        SolverInput input = generator.generate(design);
        List<Diagnostic> engineering = new ArrayList<>(InputChecks.check(input, generator.materialsOf(design)));
        engineering.addAll(context.diagnostics());
        Set<Origin> faulted = diagnostics.stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::origin)
                .collect(Collectors.toCollection(HashSet::new));
        for (Diagnostic diagnostic : engineering) {
            boolean aboutItsMachine = "of".equals(diagnostic.property());
            boolean echo = checks.isBroken(
                            sources.fileOf(diagnostic.origin()),
                            diagnostic.origin().line())
                    || (aboutItsMachine && checks.isIncomplete())
                    || (!diagnostic.isError()
                            && diagnostic.property() == null
                            && DesignChecks.hasStrayWord(
                                    requireNonNull(sources.elements().get(diagnostic.origin()))));
            Diagnostic placed = sources.atProperty(diagnostic);
            if (!echo && !faulted.contains(placed.origin())) {
                diagnostics.add(placed);
                if (placed.isError()) {
                    faulted.add(placed.origin());
                }
            }
        }
        diagnostics.sort(Comparator.comparing(
                        (Diagnostic diagnostic) -> diagnostic.origin().file())
                .thenComparingInt(diagnostic -> diagnostic.origin().line())
                .thenComparingInt(diagnostic -> diagnostic.origin().column()));
        return new ParsedDesign(
                resource.text(),
                file,
                resource,
                evaluator,
                input,
                shortened(diagnostics),
                diagnostics.stream().anyMatch(diagnostic -> diagnostic.code() == Code.SYNTAX)
                        || resource.tokens().stream().anyMatch(Token::isPastLimit),
                sources.elements(),
                Collections.unmodifiableMap(new LinkedHashMap<>(settings)),
                sources.tables());
    }

    /** The diagnostics up to the limit on errors, and then one that says where they go on. */
    private static List<Diagnostic> shortened(List<Diagnostic> diagnostics) {
        List<Diagnostic> kept = new ArrayList<>();
        int errors = 0;
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError() && ++errors > TextLimits.ERRORS) {
                kept.add(Diagnostic.error(
                        Code.TOO_LARGE,
                        "there are more errors than the " + TextLimits.ERRORS + " that are listed",
                        diagnostic.origin()));
                break;
            }
            kept.add(diagnostic);
        }
        return List.copyOf(kept);
    }

    /** Another code page, or one stray byte in UTF-8, shows as nonsense whose cause the user would not guess. */
    private static Loaded withEncodingHint(Loaded loaded, SourceText source, Path file) {
        if (loaded.checked.input() != null || source.charset().name().startsWith("UTF")) {
            return loaded;
        }
        List<String> lines = source.text().lines().toList();
        List<Diagnostic> hinted = new ArrayList<>();
        for (Diagnostic found : loaded.checked.diagnostics()) {
            int line = found.origin().line();
            boolean suspect =
                    Set.of(Code.SYNTAX, Code.UNKNOWN_UNIT, Code.UNKNOWN_NAME).contains(found.code())
                            && found.origin().file().equals(file.toString())
                            && line <= lines.size()
                            && lines.get(line - 1).chars().anyMatch(character -> character > '~');
            hinted.add(
                    suspect
                            ? Diagnostic.error(
                                    found.code(),
                                    found.message()
                                            + " (the file is not valid UTF-8 and was read as Windows-1252; if that is"
                                            + " wrong, save it as UTF-8)",
                                    found.origin())
                            : found);
        }
        return new Loaded(new CheckedInput(null, List.copyOf(hinted)), loaded.parsed);
    }
}

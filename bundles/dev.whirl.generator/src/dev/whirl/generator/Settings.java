package dev.whirl.generator;

import dev.whirl.dsl.Problem;
import dev.whirl.dsl.RotorLanguage;
import dev.whirl.dsl.RotorResource;
import dev.whirl.dsl.Words;
import dev.whirl.dsl.scoping.Imports;
import dev.whirl.dsl.units.Evaluator;
import dev.whirl.dsl.units.ImportedNames;
import dev.whirl.dsl.units.Quantity;
import dev.whirl.dsl.validation.DesignChecks;
import dev.whirl.model.Design;
import dev.whirl.model.Import;
import dev.whirl.model.Parameter;
import dev.whirl.model.RotorFactory;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.EcoreUtil2;

/** Values for parameters that are given from outside the file. */
final class Settings {
    private Settings() {}

    /** Evaluates each setting where the file's own parameters can be named, with the settings before it in force. */
    static Map<Parameter, Quantity> resolve(Design design, Map<String, String> settings, Consumer<String> errors) {
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        for (Design each : Imports.closure(design)) {
            EcoreUtil2.typeSelect(each.getDeclarations(), Parameter.class)
                    .forEach(parameter -> parameters.putIfAbsent(String.valueOf(parameter.getName()), parameter));
        }
        Map<Parameter, Quantity> overrides = new HashMap<>();
        settings.forEach((name, text) -> {
            Consumer<String> error = reason -> errors.accept("cannot set " + name + " to '" + text + "': " + reason);
            Parameter parameter = parameters.get(name);
            if (parameter == null) {
                error.accept("there is no such parameter" + Words.didYouMean(name, parameters.keySet()));
                return;
            }
            Evaluator evaluator = new Evaluator(overrides);
            Optional<Quantity> old = evaluator.valueOf(parameter);
            evaluate(text, design, evaluator, error).ifPresent(value -> {
                if (old.isEmpty() || old.get().dimension().fits(value.dimension())) {
                    overrides.put(parameter, value);
                } else {
                    error.accept("the parameter is " + old.get().dimension().describe() + ", and this is "
                            + value.dimension().describe());
                }
            });
        });
        return overrides;
    }

    private static Optional<Quantity> evaluate(
            String text, Design design, Evaluator evaluator, Consumer<String> error) {
        URI file = design.eResource().getURI();
        ResourceSet files = design.eResource().getResourceSet();
        RotorResource scratch = RotorLanguage.parse(
                "param __setting = " + text, file.trimSegments(1).appendSegment("__setting"), files);
        try {

            Import link = RotorFactory.eINSTANCE.createImport();
            link.setPath(Path.of(file.toFileString()).getFileName().toString());
            scratch.design().getImports().add(link);
            Design holder = ImportedNames.settle(scratch).design();
            Optional<Problem> problem = new DesignChecks(holder)
                    .run(evaluator).stream()
                            .filter(found ->
                                    found.isError() && found.place().file().equals(scratch.getURI()))
                            .findFirst();
            if (problem.isPresent() || holder.getDeclarations().size() != 1) {
                error.accept(problem.map(Problem::message).orElse("that is not one value"));
                return Optional.empty();
            }
            return evaluator.valueOf((Parameter) holder.getDeclarations().get(0));
        } finally {
            files.getResources().remove(scratch);
        }
    }
}

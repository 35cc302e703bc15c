package dev.whirl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirl.input.Code;
import dev.whirl.input.json.FormerKey;
import dev.whirl.input.json.Inline;
import dev.whirl.input.json.Keys;
import dev.whirl.results.Answer;
import dev.whirl.study.result.Outcome;
import dev.whirl.study.result.StudyResult;
import dev.whirl.testing.Project;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The keys that the results can have are those of the manual, and the reverse. */
class ResultKeysTest {
    private final Set<String> keys = new TreeSet<>(Set.of("kind"));
    private final Set<String> values = new TreeSet<>(Set.of("null"));
    private final Set<Type> seen = new HashSet<>();

    ResultKeysTest() {
        List.of(Outcome.Document.class, Answer.class, StudyResult.class).forEach(this::collect);
    }

    private void collect(Type type) {
        if (type instanceof ParameterizedType generic) {
            Arrays.stream(generic.getActualTypeArguments()).forEach(this::collect);
        } else if (type instanceof Class<?> plain && seen.add(plain)) {
            Keys.kind(plain).ifPresent(values::add);
            if (plain.isEnum() && plain != Code.class) {
                Arrays.stream(plain.getEnumConstants()).forEach(constant -> values.add(Keys.of((Enum<?>) constant)));
            } else if (plain.isRecord()) {
                Arrays.stream(plain.getRecordComponents()).forEach(this::collectComponent);
            } else if (plain.isSealed() && plain.getName().startsWith("dev.whirl")) {
                Arrays.stream(plain.getPermittedSubclasses()).forEach(this::collect);
            }
        }
    }

    private void collectComponent(RecordComponent component) {
        if (!component.isAnnotationPresent(Inline.class)) {
            keys.add(Keys.of(component));
        }
        if (component.isAnnotationPresent(FormerKey.class)) {
            keys.add(component.getAnnotation(FormerKey.class).value());
        }
        collect(component.getGenericType());
    }

    /** The words in code spans of the manual's section on results. */
    private static Set<String> documented() {
        String page = Project.read(Project.root().resolve("docs/command.md"));
        String section = page.substring(page.indexOf("\n## Results\n"), page.indexOf("\n## The solver input"));
        return Pattern.compile("`[^`]+`")
                .matcher(section.replace("```json", "`").replace("```", "`"))
                .results()
                .flatMap(span -> Pattern.compile("(?<!\\w)[a-z][a-z0-9_]*")
                        .matcher(span.group())
                        .results())
                .map(MatchResult::group)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Test
    void everyKeyIsInTheManual() {
        keys.removeAll(documented());
        assertEquals(Set.of(), keys);
    }

    @Test
    void everyKeyOfTheManualExists() {
        Set<String> unknown = documented();
        unknown.removeAll(keys);
        unknown.removeAll(values);
        assertEquals(Set.of(), unknown);
    }
}

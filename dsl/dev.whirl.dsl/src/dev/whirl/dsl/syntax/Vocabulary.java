package dev.whirl.dsl.syntax;

import static java.util.Objects.requireNonNull;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;

/** The keywords of the language and where each may stand, read from the grammar. */
@Singleton
public final class Vocabulary {
    /** The block that a file's declarations stand in. */
    public static final String FILE = "";

    /** The words that stand between two values. */
    private static final Set<String> CONNECTIVES = Set.of("at", "of", "from", "to");

    /** By block and property: the words it takes, or none if it takes an expression or a name. */
    private final Map<String, Map<String, List<String>>> properties = new HashMap<>();

    private final Map<String, EClass> types = new HashMap<>();
    private final Map<String, Set<String>> statements = new LinkedHashMap<>();

    @Inject
    public Vocabulary(IGrammarAccess grammar) {
        collect(FILE, grammar.getGrammar().getRules().get(0));
    }

    private void collect(String block, AbstractRule rule) {
        properties.put(block, new LinkedHashMap<>());
        statements.put(block, new LinkedHashSet<>());
        for (Assignment assignment : assignments(rule)) {
            List<AbstractElement> group =
                    assignment.eContainer() instanceof Group sequence ? sequence.getElements() : List.of();
            AbstractRule called = assignment.getTerminal() instanceof RuleCall call ? call.getRule() : null;
            if (group.size() >= 3
                    && group.get(0) instanceof Keyword name
                    && group.get(1) instanceof Keyword equals
                    && equals.getValue().equals("=")) {
                requireNonNull(properties.get(block))
                        .put(
                                name.getValue(),
                                called instanceof EnumRule
                                        ? GrammarUtil.containedKeywords(called).stream()
                                                .map(Keyword::getValue)
                                                .toList()
                                        : List.of());
            } else if (called instanceof ParserRule && !called.getName().equals("Expression")) {
                collectStatements(block, called);
            }
        }
    }

    /** Those of the fragments that a rule calls, then its own. */
    private static List<Assignment> assignments(AbstractRule rule) {
        List<Assignment> all = new ArrayList<>();
        for (RuleCall call : GrammarUtil.containedRuleCalls(rule)) {
            if (call.getRule() instanceof ParserRule called && called.isFragment()) {
                all.addAll(assignments(called));
            }
        }
        all.addAll(GrammarUtil.containedAssignments(rule));
        return all;
    }

    private void collectStatements(String block, AbstractRule rule) {
        List<Keyword> keywords = GrammarUtil.containedKeywords(rule);
        if (keywords.isEmpty()) {
            GrammarUtil.containedRuleCalls(rule).forEach(call -> collectStatements(block, call.getRule()));
            return;
        }
        String keyword = keywords.get(0).getValue();
        requireNonNull(statements.get(block)).add(keyword);
        types.put(keyword, (EClass) rule.getType().getClassifier());
        if (!statements.containsKey(keyword)) {
            collect(keyword, rule);
        }
    }

    public Set<String> propertiesOf(String block) {
        return Collections.unmodifiableSet(
                properties.getOrDefault(block, Map.of()).keySet());
    }

    /** The words that a property takes. There are none if it takes an expression or a name. */
    public List<String> choices(String block, String property) {
        return properties.getOrDefault(block, Map.of()).getOrDefault(property, List.of());
    }

    /** The keywords that start a statement in a block, such as "disk" in "rotor". */
    public Set<String> statementsOf(String block) {
        return Collections.unmodifiableSet(statements.getOrDefault(block, Set.of()));
    }

    /** The block in which a statement belongs. */
    public Optional<String> homeOf(String statement) {
        return statements.keySet().stream()
                .filter(block -> statementsOf(block).contains(statement))
                .findFirst();
    }

    /** The class of the element that a statement makes. */
    public Optional<EClass> typeOf(String statement) {
        return Optional.ofNullable(types.get(statement));
    }

    /** The keyword of the statement that makes an element, if one does. */
    public Optional<String> keywordOf(EObject element) {
        return types.entrySet().stream()
                .filter(entry -> entry.getValue().equals(element.eClass()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public boolean startsStatement(String word) {
        return statements.containsKey(word);
    }

    public boolean isConnective(String word) {
        return CONNECTIVES.contains(word);
    }
}

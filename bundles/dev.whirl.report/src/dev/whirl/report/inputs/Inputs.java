package dev.whirl.report.inputs;

import dev.whirl.input.Controller;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Element;
import dev.whirl.input.Gains;
import dev.whirl.input.Hardware;
import dev.whirl.input.Machine;
import dev.whirl.input.Measure;
import dev.whirl.input.Oil;
import dev.whirl.input.Origin;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.input.StrainSensor;
import dev.whirl.input.Substance;
import dev.whirl.input.Taper;
import dev.whirl.input.Tube;
import dev.whirl.input.WallBuckling;
import dev.whirl.input.WallMaterial;
import dev.whirl.input.json.Keys;
import dev.whirl.input.json.Si;
import dev.whirl.report.content.Digits;
import dev.whirl.report.content.Headings;
import dev.whirl.report.inputs.Input.Value;
import dev.whirl.study.result.Provenance;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Lists every value of a solver input, by walking its records. It knows no kind of part, so none can be left out. */
public final class Inputs {
    private static final String MATERIALS = "Materials";
    private static final String BOARDS = "Controller boards";
    private static final String ANALYSES = "Settings of the analyses";

    /** Components that only bundle others, whose labels are plain without them. */
    private static final Set<String> BUNDLES = Set.of(
            "surface", "setup", "run", "wave", "bearing", "mount", "speeds", "coupling", "shape", "film", "heat");

    /** Components that the engines fill in, or that the kind's name says already. */
    private static final Set<String> INTERNAL = Set.of("alignment", "designedFor", "synchronous", "seal");

    /** Components whose zero stands for "not known". */
    private static final Set<String> ZERO_IS_UNKNOWN =
            Set.of("material strength", "endurance ultimate", "journal bearing viscosity", "thrust bearing viscosity");

    /** Plainer words for some components, by the words of the record's name and their own, or by their own alone. */
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("young", "Young's modulus"),
            Map.entry("subject", "machine"),
            Map.entry("samples", "history"),
            Map.entry("material shear", "shear modulus"),
            Map.entry("bearing mass", "added mass"),
            Map.entry("bearing row mass", "added mass"),
            Map.entry("bearing table", "coefficients"),
            Map.entry("modal modes", ""),
            Map.entry("campbell modes", ""),
            Map.entry("mode choice count", "modes"),
            Map.entry("campbell orders", "engine orders"),
            Map.entry("campbell listed orders", "orders"),
            Map.entry("hardware inputs", "input"),
            Map.entry("hardware outputs", "output"),
            Map.entry("endurance", "S-N"),
            Map.entry("sn curve points", "curve"),
            Map.entry("lamina strengths", "strength in"),
            Map.entry("tension1", "tension along"),
            Map.entry("compression1", "compression along"),
            Map.entry("tension2", "tension across"),
            Map.entry("compression2", "compression across"),
            Map.entry("shear12", "shear"),
            Map.entry("lamina e1", "E1"),
            Map.entry("lamina e2", "E2"),
            Map.entry("lamina g12", "G12"),
            Map.entry("lamina g13", "G13"),
            Map.entry("lamina g23", "G23"),
            Map.entry("lamina nu12", "ν12"));

    private final DisplayUnits units;
    private final List<Input> all = new ArrayList<>();

    /** The materials and the boards that have been named and are still to be listed. */
    private final Deque<Element> shared = new ArrayDeque<>();

    /** Java reads a record's components and their annotations anew at each call. */
    private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

    private final Map<String, String> spelled = new HashMap<>();
    private String group = "";
    private boolean strainSensor;
    private List<String> strainSensors = List.of();

    private Inputs(DisplayUnits units) {
        this.units = units;
    }

    /** The machines with their parts, then the materials, the boards and the analyses. */
    public static List<Input> of(SolverInput input, DisplayUnits units) {
        Inputs inputs = new Inputs(units);
        input.machines().forEach(inputs::machine);
        inputs.shared.addAll(input.hardware());
        inputs.group = ANALYSES;
        int beforeAnalyses = inputs.all.size();
        input.analyses().forEach(analysis -> inputs.add(analysis, Headings.of(analysis), "", analysis.name()));
        List<Input> analyses = new ArrayList<>(inputs.all.subList(beforeAnalyses, inputs.all.size()));
        inputs.all.subList(beforeAnalyses, inputs.all.size()).clear();
        Set<Element> listed = new HashSet<>();
        while (!inputs.shared.isEmpty()) {
            Element next = inputs.shared.remove();
            // Hashing a whole machine is slow, and seldom needed.
            if ((next instanceof Machine && input.machines().contains(next)) || !listed.add(next)) {
                continue;
            }
            if (next instanceof Machine machine) {
                inputs.machine(machine);
            } else {
                inputs.group = next instanceof Hardware ? BOARDS : MATERIALS;
                inputs.add(next, Headings.of(next), "", next.name());
            }
        }
        inputs.all.addAll(analyses);
        return inputs.all;
    }

    /** Those of a solver input, with the parameters before them and the studies after them. */
    public static List<Input> of(SolverInput input, Provenance provenance, DisplayUnits units) {
        List<Input> all = new ArrayList<>();
        for (Provenance.Parameter parameter : provenance.parameters()) {
            String name = parameter.shown().name();
            Value value = Value.of("value", Digits.unitOf(parameter.shown()), "", parameter.value());
            String origin =
                    parameter.set() ? "set for this run; the file has " + parameter.written() : parameter.written();
            all.add(new Input(
                    "Parameters",
                    "Parameter",
                    "",
                    name,
                    false,
                    List.of(value, new Value("as written", new Measure.Unit("", 1), new double[0], origin, true))));
        }
        all.addAll(of(input, units));
        for (Provenance.Statement statement : provenance.statements()) {
            Map<String, Integer> counts = new HashMap<>();
            List<Value> values = new ArrayList<>();
            for (Provenance.Entry entry : statement.entries()) {
                int count = counts.merge(entry.label(), 1, Integer::sum);
                values.add(Value.of(entry.label() + (count > 1 ? " (" + count + ")" : ""), entry.text()));
            }
            all.add(new Input(
                    "Settings of the studies and measurements",
                    Headings.of(statement.keyword()),
                    "",
                    statement.name(),
                    false,
                    values));
        }
        return all;
    }

    /** The heading of a machine's inputs. */
    public static String groupOf(Machine machine) {
        return Headings.of(machine) + " " + machine.name();
    }

    private void machine(Machine machine) {
        group = groupOf(machine);
        strainSensors = machine instanceof Rotor rotor
                ? rotor.parts(StrainSensor.class).stream().map(Part::name).toList()
                : List.of();
        int first = all.size();
        add(machine, Headings.of(machine), "", machine.name());
        if (machine instanceof Rotor rotor) {
            Map<String, Double> starts = new HashMap<>();
            double start = 0;
            for (Tube tube : rotor.tubes()) {
                starts.put(tube.name(), start);
                start += tube.length();
            }
            all.subList(first, all.size()).stream()
                    .filter(input -> input.kind().equals("Tube") || input.kind().equals("Coupling"))
                    .forEach(input -> input.values()
                            .add(
                                    0,
                                    new Value(
                                            "starts at",
                                            units.unit(Measure.POSITION),
                                            new double[] {starts.getOrDefault(input.name(), Double.NaN)},
                                            "",
                                            true)));
        }
    }

    private void add(Object record, String kind, String owner, String name) {
        if (record instanceof Controller) {
            strainSensor = record instanceof Controller.Pid pid && strainSensors.contains(pid.sensor());
        }
        Input input = new Input(group, kind, owner, name, !(record instanceof Element), new ArrayList<>());
        all.add(input);
        components(record, input, "", "", record instanceof Machine ? "" : input.fullName());
    }

    /**
     * Adds the components of a record to an input.
     *
     * @param si the unit of the component that holds the record, which its own components take unless they have one
     * @param owner that of the inputs in its lists
     */
    private void components(Object record, Input input, String prefix, String si, String owner) {
        String recordWords = words(record);
        for (RecordComponent component : components.computeIfAbsent(record.getClass(), Class::getRecordComponents)) {
            String name = component.getName();
            if (component.getType() == Origin.class
                    || name.equals("name")
                    || INTERNAL.contains(name)
                    || (record instanceof Part
                            && name.equals("position")
                            && input.kind().equals("Link"))) {
                continue;
            }
            if (isReplacedByTable(record, name)) {
                continue;
            }
            Object given = read(component, record);
            Object value = given == null && component.getType() == WallBuckling.class ? WallBuckling.DEFAULT : given;
            String words =
                    spelled.computeIfAbsent(name, unused -> Keys.snakeCase(name).replace('_', ' '));
            String label = (prefix + " "
                            + LABELS.getOrDefault(recordWords + " " + words, LABELS.getOrDefault(words, words)))
                    .strip();
            Si own = component.getAnnotation(Si.class);
            String key = own != null ? own.value() : component.getType() == Taper.class ? "m" : si;
            String what = String.join(" ", recordWords, prefix, words).replace("  ", " ");
            Supplier<Measure.Unit> unit = () -> InputUnits.ofGain(name, strainSensor)
                    .or(() -> InputUnits.of(key, what, units))
                    .orElse(new Measure.Unit("SI: " + key, 1));
            if (value instanceof List<?> list && list.size() == 1 && name.equals("layers")) {
                components(list.get(0), input, prefix, key, owner);
            } else if (value instanceof List<?> list) {
                list(list, input, label, unit, owner);
            } else if (value instanceof Record inner && !(value instanceof Taper) && !isShared(value)) {
                if (Keys.kind(inner.getClass()).isPresent() && !BUNDLES.contains(name)) {
                    input.values().add(Value.of(label, words(inner)));
                }
                components(inner, input, BUNDLES.contains(name) ? prefix : label, key, owner);
            } else {
                boolean unknown = Double.valueOf(0).equals(value)
                        && (ZERO_IS_UNKNOWN.contains(recordWords + " " + words)
                                || (record instanceof Part.Unbalance graded
                                        && graded.grade() != null
                                        && name.equals("amount")));
                put(input, single(unknown ? null : value, label, unit), recordWords);
            }
        }
    }

    /** A record inside another may repeat one of its values, or have another under the same label. */
    private static void put(Input input, Value value, String record) {
        Optional<Value> namesake = input.values().stream()
                .filter(other -> other.label().equals(value.label()))
                .findFirst();
        if (namesake.isEmpty()) {
            input.values().add(value);
        } else if (!namesake.get().isSameAs(value)) {
            input.values()
                    .add(new Value(record + " " + value.label(), value.unit(), value.numbers(), value.words(), false));
        }
    }

    private static boolean isReplacedByTable(Object record, String component) {
        return record instanceof Part.Bearing bearing
                && !bearing.table().isEmpty()
                && Set.of("stiffness", "damping", "mass").contains(component);
    }

    private Value single(@Nullable Object value, String label, Supplier<Measure.Unit> unit) {
        if (value instanceof Double number) {
            return Value.of(label, unit.get(), "", number);
        }
        if (value instanceof Number count) {
            return Value.of(label, units.unit(Measure.NUMBER), "", count.doubleValue());
        }
        if (value instanceof Taper taper) {
            return Value.of(
                    label,
                    unit.get(),
                    " to ",
                    DoubleStream.of(taper.start(), taper.end()).distinct().toArray());
        }
        if (value instanceof double[] numbers) {
            return Value.of(label, unit.get(), ", ", numbers);
        }
        return Value.of(label, value == null ? Input.NOT_GIVEN : text(value));
    }

    private String text(Object value) {
        if (value instanceof Element element) {
            shared.add(element);
            return element.name();
        }
        if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return value instanceof Enum<?> choice ? Keys.of(choice).replace('_', ' ') : value.toString();
    }

    private void list(List<?> list, Input input, String label, Supplier<Measure.Unit> unit, String owner) {
        if (list.isEmpty()) {
            return;
        }
        if (list.get(0) instanceof Double) {
            double[] numbers = list.stream().mapToDouble(Double.class::cast).toArray();
            input.values().add(Value.of(label, unit.get(), ", ", numbers));
        } else if (!(list.get(0) instanceof Record) || isShared(list.get(0))) {
            input.values().add(Value.of(label, list.stream().map(this::text).collect(Collectors.joining(", "))));
        } else if (list.get(0) instanceof Element) {
            for (Object item : list) {
                String kind = kindOf(item) + (item instanceof Gains ? ", " + label : "");
                add(item, kind, owner, ((Element) item).name());
            }
        } else {
            input.values().add(new Value(label, new Measure.Unit("", 1), new double[0], "see the table", true));
            for (int row = 0; row < list.size(); row++) {
                add(
                        list.get(row),
                        Character.toUpperCase(label.charAt(0)) + label.substring(1),
                        owner,
                        Integer.toString(row + 1));
            }
        }
    }

    private static String kindOf(Object item) {
        if (item instanceof Part.Bearing bearing && bearing.seal()) {
            return "Seal";
        }
        return item instanceof Tube tube && tube.coupling() != null ? "Coupling" : Headings.of(item);
    }

    /** Whether several things may name it, so that it is listed once by itself. */
    private static boolean isShared(Object value) {
        return value instanceof WallMaterial
                || value instanceof Substance
                || value instanceof Oil
                || value instanceof Hardware
                || value instanceof Machine;
    }

    private static String words(Object record) {
        return Keys.snakeCase(record.getClass().getSimpleName()).replace('_', ' ');
    }

    private static @Nullable Object read(RecordComponent component, Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + component, e);
        }
    }
}

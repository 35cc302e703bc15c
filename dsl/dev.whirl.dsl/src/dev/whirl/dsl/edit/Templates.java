package dev.whirl.dsl.edit;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A working example of each statement, for completion and for the palette. A word after $ is filled in. */
public final class Templates {
    private static final Pattern SLOT = Pattern.compile("\\$(\\w+)");

    private static final Map<String, String> TEXTS = Map.ofEntries(
            Map.entry("import", "import \"other.rotor\""),
            Map.entry("param", "param $name = 1 m"),
            Map.entry("material", "material $name { young = 210 GPa  poisson = 0.3  density = 7850 kg/m^3 }"),
            Map.entry(
                    "lamina",
                    "lamina $name { e1 = 139 GPa  e2 = 11 GPa  g12 = 6.05 GPa  g23 = 3.78 GPa  nu12 = 0.313  density ="
                            + " 1578 kg/m^3 }"),
            Map.entry("stack", "stack $name { lamina = graphite_epoxy  plies = [0/±45/90]s }"),
            Map.entry("grading", "grading $name { from = pzt  to = aluminium  exponent = 2  direction = outward }"),
            Map.entry("rotor", """
                rotor $name {
                  shaft {
                    tube tube1 { length = 1 m  outer_diameter = 50 mm  material = steel }
                  }
                }\
                """),
            Map.entry(
                    "blade", "blade $name { length = 0.5 m  diameter = 20 mm  hub_radius = 50 mm  material = steel }"),
            Map.entry("shaft", "shaft {\n  tube tube1 { length = 1 m  outer_diameter = 50 mm  material = steel }\n}"),
            Map.entry("tube", "tube $name { length = $length  outer_diameter = $diameter  material = $material }"),
            Map.entry("layer", "layer { outer_diameter = $diameter  material = $material }"),
            Map.entry(
                    "disk",
                    "disk $name at $position { outer_diameter = $diameter  width = $length  material = steel }"),
            Map.entry("bearing", "bearing $name at $position { stiffness = 1e7 N/m  damping = 500 N*s/m }"),
            Map.entry("seal", "seal $name at $position { kxy = 1e5 N/m  kyx = -1e5 N/m  damping = 500 N*s/m }"),
            Map.entry(
                    "support",
                    "support $name at $position { mass = 20 kg  stiffness = 1e8 N/m  damping = 2000 N*s/m }"),
            Map.entry("row", "row at 3000 rpm { stiffness = 1e7 N/m  damping = 500 N*s/m }"),
            Map.entry("journal_bearing", """
                    journal_bearing $name at $position {
                      diameter = 50 mm  width = 20 mm  clearance = 50 µm  viscosity = 0.02 Pa*s
                    }\
                    """),
            Map.entry("point_mass", "point_mass $name at $position { mass = 1 kg }"),
            Map.entry("sleeve", "sleeve { outer_diameter = $diameter  material = $material }"),
            Map.entry(
                    "coupling",
                    "coupling $name { length = $length  radial_stiffness = 1e8 N/m  bending_stiffness = 1e3 N*m/rad }"),
            Map.entry("torsional", "torsional $name of $subject { modes = 4 }"),
            Map.entry("critical_speed_map", "critical_speed_map $name of $subject { from = 1e6 N/m  to = 1e11 N/m }"),
            Map.entry("acceptance", "acceptance $name of $subject { min_speed = 6000 rpm  max_speed = 8000 rpm }"),
            Map.entry("pin", "pin $name at $position"),
            Map.entry("clamp", "clamp $name at $position"),
            Map.entry("unbalance", "unbalance $name at $position { amount = 100 g*mm }"),
            Map.entry("sensor", "sensor $name at $position"),
            Map.entry("strain_sensor", "strain_sensor $name at $position { length = $length  sensitivity = 1000 V*m }"),
            Map.entry(
                    "magnetic_actuator",
                    "magnetic_actuator $name at $position {\n"
                            + "  turns = 200  pole_area = 4 cm^2  pole_angle = 22.5 deg  gap = 1 mm  bias = 2 A "
                            + " amplifier_gain = 1 A/V\n"
                            + "}"),
            Map.entry("electrodes", "electrodes $name from $position to $end { count = 3  arc = 110 deg }"),
            Map.entry(
                    "smart_spring",
                    "smart_spring $name at $position {\n"
                            + "  stiffness = 1e5 N/m  mass = 1.5 kg  static_friction = 0.15  dynamic_friction = 0.1 "
                            + " normal_force = 250 N\n"
                            + "}"),
            Map.entry("setpoint", "setpoint at 3000 rpm { normal_force = 250 N }"),
            Map.entry("pid", "pid $name { sensor = $sensor  actuator = $actuator  $gains }"),
            Map.entry(
                    "lqr",
                    "lqr $name { sensors = [$sensor]  actuators = [$actuator]  max_displacement = 0.1 mm  max_voltage"
                            + " = 2 V }"),
            Map.entry("notch", "notch { frequency = 500 Hz  depth = 0.1 }"),
            Map.entry("low_pass", "low_pass { frequency = 3 kHz }"),
            Map.entry("transfer", "transfer { numerator = [0.002, 1]  denominator = [0.001, 1] }"),
            Map.entry("static", "static $name of $subject"),
            Map.entry("modal", "modal $name of $subject { speed = 0 rpm  modes = 8 }"),
            Map.entry("campbell", "campbell $name of $subject { from = 0 rpm  to = 10000 rpm }"),
            Map.entry("stability", "stability $name of $subject { from = 0 rpm  to = 10000 rpm }"),
            Map.entry("response", "response $name of $subject { from = 0 rpm  to = 10000 rpm }"),
            Map.entry(
                    "transient",
                    "transient $name of $subject { from = 0 rpm  to = 6000 rpm  ramp = 2 s  duration = 3 s }"),
            Map.entry("hardware", "hardware $name { sample_rate = 10 kHz  delay = 1 }"),
            Map.entry(
                    "emulation",
                    "emulation $name of $subject { hardware = $hardware  speed = 3000 rpm  duration = 1 s }"),
            Map.entry("dead_sensor", "dead_sensor at 0.5 s { sensor = $sensor }"),
            Map.entry("stuck_sensor", "stuck_sensor at 0.5 s { sensor = $sensor }"),
            Map.entry("lost_coil", "lost_coil at 0.5 s { actuator = $actuator  channel = 1 }"),
            Map.entry("dropped_sample", "dropped_sample at 0.5 s { duration = 1 ms }"),
            Map.entry("strength", "strength $name of $subject { speed = 3000 rpm  torque = 100 N*m }"),
            Map.entry("require", "require modal1.frequency(1) > 50 Hz"),
            Map.entry("sweep", """
                sweep $name {
                  vary param1 from 0.5 m to 1.5 m points 11
                  record first = modal1.frequency(1)
                }\
                """),
            Map.entry("optimize", """
                optimize $name {
                  vary param1 from 0.5 m to 1.5 m
                  minimize modal1.mass
                  require modal1.frequency(1) > 50 Hz
                }\
                """),
            Map.entry("tolerance", """
                tolerance $name {
                  scatter param1 { deviation = 1 % }
                  require modal1.frequency(1) > 50 Hz
                }\
                """),
            Map.entry("vary", "vary param1 from 0.5 m to 1.5 m"),
            Map.entry("record", "record $name = modal1.frequency(1)"),
            Map.entry("minimize", "minimize modal1.mass"),
            Map.entry("maximize", "maximize modal1.frequency(1)"),
            Map.entry("scatter", "scatter param1 { deviation = 1 % }"),
            Map.entry("impulse", "impulse at $position { time = 0 s  x = 0.1 N*s }"),
            Map.entry("displacement", "displacement at $position { y = 0.1 mm }"));

    private static final Map<String, String> DEFAULTS = Map.of(
            "position",
            "0.1 m",
            "end",
            "0.2 m",
            "length",
            "20 mm",
            "diameter",
            "200 mm",
            "material",
            "steel",
            "sensor",
            "sensor1",
            "actuator",
            "magnetic_actuator1",
            "subject",
            "rotor1",
            "hardware",
            "hardware1",
            "gains",
            "kp = 5000 V/m  kd = 10 V*s/m");

    private Templates() {}

    /** The statement, with a name that the text does not use yet. */
    public static String of(String keyword, String text, Map<String, String> values) {
        return SLOT.matcher(requireNonNull(TEXTS.get(keyword), keyword))
                .replaceAll(slot -> Matcher.quoteReplacement(
                        slot.group(1).equals("name")
                                ? freeName(keyword, text)
                                : values.getOrDefault(slot.group(1), DEFAULTS.get(slot.group(1)))));
    }

    public static String freeName(String keyword, String text) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> keyword + number)
                .filter(name ->
                        !Pattern.compile("\\b" + name + "\\b").matcher(text).find())
                .findFirst()
                .orElseThrow();
    }

    /** The value that a statement's example gives a property, if it gives one. */
    public static Optional<String> valueOf(String keyword, String property) {
        Matcher value = Pattern.compile("\\b" + property + " = (.*?)(  | }|\n)").matcher(of(keyword, "", Map.of()));
        return value.find() ? Optional.of(value.group(1)) : Optional.empty();
    }
}

package dev.whirl.exporters.fmu;

import dev.whirl.exporters.plant.SiUnit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes modelDescription.xml. The variables come in the order of their value references in unit.c. */
final class ModelDescription {
    private final StringBuilder variables = new StringBuilder();
    private final Set<String> names = new HashSet<>();

    private ModelDescription() {}

    static String of(ReducedRotor rotor, String guid) {
        ModelDescription description = new ModelDescription();
        description.addKnowns(rotor);
        int firstOutput = description.names.size() + 1;
        description.output("angle", SiUnit.RADIAN, "The shaft's angle from x towards y, from 0 to 2 pi");
        rotor.outputs().forEach(signal -> description.output(signal.name(), signal.unit(), signal.description()));
        int[] outputs =
                IntStream.rangeClosed(firstOutput, description.names.size()).toArray();
        return """
            <?xml version="1.0" encoding="UTF-8"?>
            <fmiModelDescription fmiVersion="2.0" modelName="%s" guid="%s"
              description="The lateral motion of a rotor: linear, and without its controllers. It holds up to %s rad/s."
              generationTool="Whirl" variableNamingConvention="flat" numberOfEventIndicators="0">
              <CoSimulation modelIdentifier="%s" canHandleVariableCommunicationStepSize="true"
                canInterpolateInputs="true" canGetAndSetFMUstate="true">
                <SourceFiles>
                  <File name="unit.c"/>
                </SourceFiles>
              </CoSimulation>
              <UnitDefinitions>
            %s  </UnitDefinitions>
              <LogCategories>
                <Category name="logStatusWarning"/>
                <Category name="logStatusError"/>
              </LogCategories>
              <DefaultExperiment startTime="0" stopTime="1" stepSize="%s"/>
              <ModelVariables>
            %s  </ModelVariables>
              <ModelStructure>
                <Outputs>
            %s    </Outputs>
                <InitialUnknowns>
            %s    </InitialUnknowns>
              </ModelStructure>
            </fmiModelDescription>
            """.formatted(
                        escaped(printable(rotor.model().rotor().name())),
                        guid,
                        Math.round(Math.floor(rotor.topSpeed())),
                        ModelHeader.identifier(rotor.model().rotor()),
                        units(),
                        rotor.step(),
                        description.variables,
                        unknowns(outputs, " dependencies=\"\""),
                        unknowns(outputs, ""));
    }

    private void addKnowns(ReducedRotor rotor) {
        parameter("gravity", SiUnit.ACCELERATION, "Gravity, which acts along -y", 0);
        parameter("unbalance_scale", SiUnit.ONE, "A factor on all unbalances and eccentricities", 1);
        parameter("start_angle", SiUnit.RADIAN, "The shaft's angle at the start", 0);
        parameter("max_step", SiUnit.SECOND, "The longest step of the integration inside the unit", rotor.step());
        input("speed", SiUnit.SPEED, "The speed, which turns x into y", rotor.speed());
        rotor.inputs().forEach(signal -> input(signal.name(), signal.unit(), signal.description(), 0));
    }

    private void parameter(String name, SiUnit unit, String description, double start) {
        add(
                name,
                unit,
                description,
                "causality=\"parameter\" variability=\"fixed\" initial=\"exact\"",
                " start=\"" + start + "\"");
    }

    private void input(String name, SiUnit unit, String description, double start) {
        add(name, unit, description, "causality=\"input\" variability=\"continuous\"", " start=\"" + start + "\"");
    }

    private void output(String name, SiUnit unit, String description) {
        add(name, unit, description, "causality=\"output\" variability=\"continuous\" initial=\"calculated\"", "");
    }

    private void add(String name, SiUnit unit, String description, String role, String start) {
        int reference = names.size();
        String unique = printable(name);
        while (!names.add(unique)) {
            unique += "_";
        }
        variables
                .append("    <ScalarVariable name=\"" + escaped(unique) + "\" valueReference=\"" + reference
                        + "\" description=\"" + description + "\"\n")
                .append("      " + role + ">\n")
                .append("      <Real unit=\"" + unit.symbol + "\"" + start + "/>\n")
                .append("    </ScalarVariable>\n");
    }

    private static String units() {
        return Arrays.stream(SiUnit.values())
                .map(unit -> "    <Unit name=\"" + unit.symbol + "\"><BaseUnit " + unit.exponents + "/></Unit>\n")
                .collect(Collectors.joining());
    }

    private static String unknowns(int[] indices, String attributes) {
        return Arrays.stream(indices)
                .mapToObj(index -> "      <Unknown index=\"" + index + "\"" + attributes + "/>\n")
                .collect(Collectors.joining());
    }

    /** A name from JSON may have characters that XML cannot hold. */
    private static String printable(String name) {
        return name.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "_");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}

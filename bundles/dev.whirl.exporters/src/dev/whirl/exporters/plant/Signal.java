package dev.whirl.exporters.plant;

import dev.whirl.control.ActuatorModel;
import dev.whirl.control.ClosedLoop;
import dev.whirl.control.SensorModel;
import dev.whirl.fe.Port;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Actuator;
import dev.whirl.input.Part;
import dev.whirl.input.StrainSensor;
import dev.whirl.input.Transducer;
import dev.whirl.numerics.Vectors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * An input or an output of a plant.
 *
 * @param weights an input's load, or an output's reading, on the model's unknowns
 */
public record Signal(String name, SiUnit unit, String description, double[] weights, Spin spin) {
    /** Whether it is one of a pair that passes only the component along the shaft's angle. */
    public enum Spin {
        NONE(0),
        X(1),
        Y(2);

        /** What stands for it in model.h. */
        public final int code;

        Spin(int code) {
            this.code = code;
        }
    }

    /** The actuators' voltages, with their mean gain over a turn, then the forces on the shaft, in pairs of x and y. */
    public static List<Signal> inputs(ClosedLoop loop, Predicate<Part> places) {
        List<Signal> inputs = new ArrayList<>();
        for (ActuatorModel actuator : loop.actuators()) {
            Actuator part = actuator.part();
            for (Signal voltage : pair(
                    part.name() + ".voltage_",
                    SiUnit.VOLT,
                    "The actuator's control voltage",
                    actuator.port(),
                    part.pulsates(),
                    loop.model())) {
                Vectors.scale(actuator.gain(), voltage.weights);
                inputs.add(voltage);
            }
        }
        ports(loop.model(), places)
                .forEach((name, port) -> inputs.addAll(
                        pair(name + ".force_", SiUnit.NEWTON, "A force on the shaft", port, false, loop.model())));
        return inputs;
    }

    /** The sensors' signals, then the displacements where forces can act. */
    public static List<Signal> outputs(RotorModel model, Predicate<Part> places) {
        List<Signal> outputs = new ArrayList<>();
        for (Transducer sensor : model.rotor().parts(Transducer.class)) {
            Port port = SensorModel.of(sensor, model).port();
            List<Signal> pair = sensor instanceof StrainSensor
                    ? pair(
                            sensor.name() + ".voltage_",
                            SiUnit.VOLT,
                            "The strain sensor's signal",
                            port,
                            sensor.pulsates(),
                            model)
                    : pair(sensor.name() + ".", SiUnit.METRE, "The sensor's reading", port, false, model);
            outputs.addAll(pair);
            if (sensor instanceof Part.Sensor probe && probe.angle() != null) {
                double[] along = new double[model.size()];
                Vectors.addScaled(Math.cos(probe.angle()), pair.get(0).weights, along);
                Vectors.addScaled(Math.sin(probe.angle()), pair.get(1).weights, along);
                outputs.add(new Signal(
                        sensor.name() + ".along",
                        SiUnit.METRE,
                        "The sensor's reading along its angle",
                        along,
                        Spin.NONE));
            }
        }
        ports(model, places)
                .forEach((name, port) ->
                        outputs.addAll(pair(name + ".", SiUnit.METRE, "The shaft's displacement", port, false, model)));
        return outputs;
    }

    /** Those of the chosen parts. A shaft without any has its middle. */
    private static Map<String, Port> ports(RotorModel model, Predicate<Part> chosen) {
        Map<String, Port> places = new LinkedHashMap<>();
        for (Part part : model.rotor().parts()) {
            if (chosen.test(part)) {
                places.put(
                        part.name(),
                        part instanceof Part.Pedestal
                                ? new Port(List.of(), Map.of(part.name(), 1.0))
                                : Port.at(model.shaft().stationOf(part)));
            }
        }
        return places.isEmpty() ? Map.of("shaft.middle", Port.at(model.rotor().length() / 2)) : places;
    }

    private static List<Signal> pair(
            String prefix, SiUnit unit, String what, Port port, boolean spins, RotorModel model) {
        return List.of(
                new Signal(prefix + "x", unit, what + " in x", port.vector(model, 0), spins ? Spin.X : Spin.NONE),
                new Signal(prefix + "y", unit, what + " in y", port.vector(model, 1), spins ? Spin.Y : Spin.NONE));
    }
}

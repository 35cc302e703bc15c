package dev.whirl.exchange.mat;

import dev.whirl.control.ClosedLoop;
import dev.whirl.control.Drive;
import dev.whirl.control.Gauge;
import dev.whirl.fe.Port;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Part;
import dev.whirl.input.StrainSensor;
import dev.whirl.input.Transducer;
import dev.whirl.numerics.Vectors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An input or an output of the state space, with its weights on the unknowns. */
record Channel(String name, double[] weights) {
    /** The actuators' voltages, then the forces on the parts. */
    static List<Channel> inputs(ClosedLoop loop) {
        List<Channel> inputs = new ArrayList<>();
        for (Drive drive : loop.drives()) {
            for (Channel voltage : pair(drive.part().name() + ".voltage_", drive.port(), loop.model())) {
                Vectors.scale(drive.gain(), voltage.weights);
                inputs.add(voltage);
            }
        }
        places(loop.model()).forEach((name, port) -> inputs.addAll(pair(name + ".force_", port, loop.model())));
        return inputs;
    }

    /** The sensors' signals, then the displacements of the parts. */
    static List<Channel> outputs(RotorModel model) {
        List<Channel> outputs = new ArrayList<>();
        for (Transducer sensor : model.rotor().parts(Transducer.class)) {
            List<Channel> pair = pair(
                    sensor.name() + (sensor instanceof StrainSensor ? ".voltage_" : "."),
                    Gauge.of(sensor, model).port(),
                    model);
            outputs.addAll(pair);
            if (sensor instanceof Part.Sensor probe && probe.angle() != null) {
                double[] along = new double[model.size()];
                Vectors.addScaled(Math.cos(probe.angle()), pair.get(0).weights, along);
                Vectors.addScaled(Math.sin(probe.angle()), pair.get(1).weights, along);
                outputs.add(new Channel(sensor.name() + ".along", along));
            }
        }
        places(model).forEach((name, port) -> outputs.addAll(pair(name + ".", port, model)));
        return outputs;
    }

    /** The disks, unbalances, bearings and supports. A bare shaft has its middle. */
    private static Map<String, Port> places(RotorModel model) {
        Map<String, Port> places = new LinkedHashMap<>();
        for (Part part : model.rotor().parts()) {
            if (part instanceof Part.Pedestal) {
                places.put(part.name(), new Port(List.of(), Map.of(part.name(), 1.0)));
            } else if (part instanceof Part.Disk || part instanceof Part.Unbalance || part instanceof Part.Flexible) {
                places.put(part.name(), Port.at(model.shaft().stationOf(part)));
            }
        }
        return places.isEmpty() ? Map.of("shaft.middle", Port.at(model.rotor().length() / 2)) : places;
    }

    private static List<Channel> pair(String prefix, Port port, RotorModel model) {
        return IntStream.range(0, 2)
                .mapToObj(axis -> new Channel(prefix + Rows.AXES.get(axis), port.vector(model, axis)))
                .toList();
    }
}

package dev.whirl.analysis;

import dev.whirl.analysis.modes.Demand;
import dev.whirl.analysis.modes.ModeSolver;
import dev.whirl.analysis.modes.Spectrum;
import dev.whirl.analysis.result.ActuatorUse;
import dev.whirl.analysis.result.StaticResult;
import dev.whirl.control.ClosedLoop;
import dev.whirl.fe.Hysteresis;
import dev.whirl.fe.InternalForces;
import dev.whirl.fe.Load;
import dev.whirl.fe.MassProperties;
import dev.whirl.fe.Mesh;
import dev.whirl.fe.Orbit;
import dev.whirl.fe.RotorModel;
import dev.whirl.fe.SupportLoads;
import dev.whirl.input.Analysis;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.LinearSolver;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.SolverException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** A rotor at rest under its own weight. */
final class StaticAnalysis {
    /** Enough to place the largest sag and moment to 0.2 % of the length, and their sizes to 0.01 %. */
    private static final int ELEMENTS = 256;

    private StaticAnalysis() {}

    static StaticResult run(Rotor rotor, Analysis.Static analysis, Job job) {
        RotorModel model = new RotorModel(Mesh.automatic(rotor, ELEMENTS));
        ClosedLoop loop = new ClosedLoop(model);
        Pencil equations = loop.pencil(0, Hysteresis.NONE);
        Load weight = Load.gravity(model, analysis.gravity());
        ComplexVector sag = Optional.of(loop)
                .filter(held -> held.rigidBodyModes() == 0)
                .flatMap(held -> new LinearSolver(equations, Complex.ZERO).solve(weight.vector()))
                .orElseThrow(() ->
                        new SolverException("the supports of '" + rotor.name() + "' leave it free to move in x or y"));
        if (!loop.drives().isEmpty()
                || rotor.parts(Part.Bearing.class).stream()
                        .anyMatch(bearing -> bearing.stiffness().weakest() < 0)) {
            Spectrum atRest = new ModeSolver(model).solve(0, new Demand(2, 0));
            if (!atRest.divergent().isEmpty()) {
                job.checkStable(atRest, ", so it will not stay in this equilibrium");
            }
        }
        List<ClosedLoop.Effort> efforts = loop.efforts(equations, Complex.ZERO, sag);
        Map<String, ActuatorUse> actuators = new LinkedHashMap<>();
        efforts.forEach(effort -> actuators.put(effort.drive().part().name(), Efforts.of(effort)));
        efforts.forEach(effort -> Efforts.checkLimits(effort.drive(), Efforts.of(effort), job));
        SupportLoads loads =
                new SupportLoads(model, equations, Complex.ZERO, sag, weight, 1, ClosedLoop.loadsOf(efforts));
        Map<String, StaticResult.SupportLoad> supports = new LinkedHashMap<>();
        for (Part.Support support : rotor.parts(Part.Support.class)) {
            Orbit force = loads.force(support);
            supports.put(
                    support.name(),
                    new StaticResult.SupportLoad(
                            support.position(),
                            -force.x().getReal(),
                            -force.y().getReal(),
                            loads.moment(support).major()));
        }
        DoubleFunction<Orbit> deflection =
                position -> model.shaft().displacement(position).read(sag);
        Map<String, StaticResult.Deflection> sensors = new LinkedHashMap<>();
        for (Part.Sensor sensor : rotor.parts(Part.Sensor.class)) {
            Orbit reading = deflection.apply(sensor.position());
            sensors.put(
                    sensor.name(),
                    new StaticResult.Deflection(
                            reading.x().getReal(), reading.y().getReal()));
        }
        List<InternalForces> stations = InternalForces.along(loads);
        Function<ToDoubleFunction<InternalForces>, double[]> column =
                value -> stations.stream().mapToDouble(value).toArray();
        double lowest = Collections.max(
                        stations,
                        Comparator.comparingDouble(
                                station -> deflection.apply(station.position()).major()))
                .position();
        InternalForces worst = Collections.max(
                stations, Comparator.comparingDouble(station -> station.moment().major()));
        return new StaticResult(
                rotor.name(),
                job.warnings(),
                MassProperties.of(rotor).mass(),
                deflection.apply(lowest).major(),
                lowest,
                worst.moment().major(),
                worst.position(),
                supports,
                sensors,
                actuators,
                column.apply(InternalForces::position),
                column.apply(station -> deflection.apply(station.position()).x().getReal()),
                column.apply(station -> deflection.apply(station.position()).y().getReal()),
                column.apply(station -> station.shear().y().getReal()),
                column.apply(station -> station.moment().x().getReal()),
                column.apply(station -> station.moment().y().getReal()));
    }
}

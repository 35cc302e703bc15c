package dev.whirl.analysis;

import dev.whirl.analysis.result.ActuatorUse;
import dev.whirl.control.ClosedLoop;
import dev.whirl.fe.Hysteresis;
import dev.whirl.fe.Load;
import dev.whirl.fe.Orbit;
import dev.whirl.fe.Port;
import dev.whirl.fe.RotorModel;
import dev.whirl.fe.SupportLoads;
import dev.whirl.input.Measure;
import dev.whirl.input.Part;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.LinearSolver;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.SolverException;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The steady motion under an unbalance load at any speed, from a direct solution of the full model. */
record Harmonic(ClosedLoop loop, Load unbalance, List<Part.Sensor> sensors, Job job) {
    /** What is kept of the solution at one speed: the orbit at each sensor, the force on each support, and each actuator's effort. */
    record Sample(List<Orbit> orbits, double[] forces, List<ActuatorUse> uses) {}

    Sample at(double speed) {
        RotorModel model = loop.model();
        Pencil equations = loop.pencil(speed, Hysteresis.SYNCHRONOUS);
        Complex lambda = new Complex(0, speed);
        ComplexVector motion = speed == 0
                ? new ComplexVector(equations.extendedSize())
                : new LinearSolver(equations, lambda)
                        .solve(unbalance.vector().times(new Complex(speed * speed)))
                        .orElseThrow(() -> new SolverException("the equations are singular at "
                                + job.show(Measure.SPEED, speed) + ", as at a critical speed that nothing damps"));
        List<ClosedLoop.Effort> efforts = loop.efforts(equations, lambda, motion);
        SupportLoads loads = new SupportLoads(
                model, equations, lambda, motion, unbalance, speed * speed, ClosedLoop.loadsOf(efforts));
        return new Sample(
                sensors.stream()
                        .map(sensor -> Port.of(sensor, model).read(model, motion))
                        .toList(),
                model.rotor().parts(Part.Support.class).stream()
                        .mapToDouble(support -> loads.force(support).major())
                        .toArray(),
                efforts.stream().map(Efforts::of).toList());
    }
}

package dev.whirl.analysis.statics;

import dev.whirl.analysis.Engine;
import dev.whirl.control.ClosedLoop;
import dev.whirl.fe.Hysteresis;
import dev.whirl.fe.Load;
import dev.whirl.fe.MassProperties;
import dev.whirl.fe.Mesh;
import dev.whirl.fe.Port;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.JournalBearing;
import dev.whirl.input.Machine;
import dev.whirl.input.Measure;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.LinearSolver;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.SolverException;
import dev.whirl.numerics.Vectors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** The steady loads on a rotor's journal bearings. They are the static reactions, with all bearings in line. */
public final class JournalLoads {
    /** In m/s². */
    public static final double STANDARD_GRAVITY = 9.80665;

    /** A load that is off by this share moves a whirl threshold by several percent. */
    private static final double FAR = 0.25;

    /** Below this share of the weight, a journal's load is set by forces that the model does not have. */
    private static final double UNLOADED = 0.01;

    /** The film's formulas divide by the load, so a default is at least this share of the weight. */
    private static final double LEAST = 1e-3;

    /** Uniform elements are exact in statics, and so many serve a taper. */
    private static final int ELEMENTS = 32;

    private final Rotor rotor;
    private final RotorModel model;
    private final Pencil equations;
    private final LinearSolver solver;
    private final boolean held;

    private JournalLoads(Rotor rotor) {
        this.rotor = rotor;
        model = new RotorModel(Mesh.automatic(StaticAnalysis.atRest(rotor), ELEMENTS));
        ClosedLoop loop = new ClosedLoop(model);
        held = loop.rigidBodyModes() == 0;
        equations = loop.pencil(0, Hysteresis.NONE);
        solver = new LinearSolver(equations, Complex.ZERO);
    }

    /** The upward force of each journal bearing on the shaft, in N. It is empty if the rotor has no static equilibrium. */
    public static Map<String, Double> reactions(Rotor rotor, double gravity) {
        return rotor.parts(JournalBearing.class).isEmpty() ? Map.of() : new JournalLoads(rotor).underWeight(gravity);
    }

    private Map<String, Double> underWeight(double gravity) {
        return under(Load.gravity(model, gravity).vector());
    }

    private Map<String, Double> under(ComplexVector load) {
        Map<String, Double> forces = new LinkedHashMap<>();
        (held ? solver.solve(load) : Optional.<ComplexVector>empty())
                .ifPresent(sag -> rotor.parts(JournalBearing.class)
                        .forEach(journal -> forces.put(
                                journal.name(),
                                -StaticAnalysis.CONTACT
                                        * Port.across(journal, model)
                                                .read(model, sag)
                                                .y()
                                                .getReal())));
        return forces;
    }

    /** The force that lifts a journal bearing by half its clearance, as its film does. It is zero on two bearings. */
    private double forceToLift(JournalBearing journal) {
        double push = StaticAnalysis.CONTACT * journal.clearance() / 2;
        double[] load = Port.across(journal, model).vector(model, 1);
        Vectors.scale(push, load);
        return push + under(new ComplexVector(load, new double[load.length])).getOrDefault(journal.name(), -push);
    }

    /**
     * An input in which each journal bearing has a load.
     *
     * @throws SolverException if one has none, and its rotor has no static equilibrium
     */
    public static SolverInput filledIn(SolverInput input) {
        return filledIn(input, STANDARD_GRAVITY);
    }

    public static SolverInput filledIn(SolverInput input, double gravity) {
        return new SolverInput(
                input.format(),
                input.units(),
                input.machines().stream()
                        .map(machine -> filledIn(machine, gravity))
                        .toList(),
                input.analyses(),
                input.hardware());
    }

    /** Likewise for one machine. */
    public static Machine filledIn(Machine machine) {
        return filledIn(machine, STANDARD_GRAVITY);
    }

    private static Machine filledIn(Machine machine, double gravity) {
        if (!(machine instanceof Rotor rotor)
                || rotor.parts(JournalBearing.class).stream().allMatch(journal -> journal.load() != null)) {
            return machine;
        }
        Map<String, Double> reactions = reactions(rotor, gravity);
        double least = LEAST * gravity * MassProperties.of(rotor).mass();
        return rotor.withParts(rotor.parts().stream()
                .map(part -> {
                    if (!(part instanceof JournalBearing journal) || journal.load() != null) {
                        return part;
                    }
                    Double reaction = reactions.get(journal.name());
                    if (reaction == null) {
                        throw new SolverException("the supports of '" + rotor.name() + "' cannot carry its weight, so '"
                                + journal.name() + "' has no static reaction; give it a load");
                    }
                    // Under an upward load the film is turned by half a turn, which leaves its coefficients as they
                    // are.
                    return journal.withLoad(Math.max(Math.abs(reaction), least));
                })
                .toList());
    }

    /** Warns of each load that is far from the static reaction, and of each default that cannot be trusted. */
    public static List<Diagnostic> doubts(Machine machine, DisplayUnits units) {
        if (!(machine instanceof Rotor rotor)
                || rotor.parts(JournalBearing.class).isEmpty()) {
            return List.of();
        }
        List<Diagnostic> doubts = new ArrayList<>();
        // A rotor that cannot be solved at rest has no reactions to compare with. An analysis reports its own failures.
        Engine.attempt(rotor, () -> {
            JournalLoads loads = new JournalLoads(rotor);
            loads.underWeight(STANDARD_GRAVITY).forEach((name, reaction) -> {
                JournalBearing journal = (JournalBearing) rotor.part(name).orElseThrow();
                loads.doubt(journal, Math.abs(reaction), units)
                        .ifPresent(message -> doubts.add(Diagnostic.warning(Code.JOURNAL_LOAD, message, journal)));
            });
        });
        return doubts;
    }

    private Optional<String> doubt(JournalBearing journal, double reaction, DisplayUnits units) {
        String name = "'" + journal.name() + "'";
        double weight = STANDARD_GRAVITY * MassProperties.of(rotor).mass();
        String share = reaction < LEAST * weight ? "next to nothing" : units.brief(Measure.FORCE, reaction);
        Double given = journal.load();
        if (given != null) {
            return Math.abs(given - reaction) <= FAR * reaction
                    ? Optional.empty()
                    : Optional.of("the load of " + name + " is " + units.brief(Measure.FORCE, given)
                            + ", but the rotor's weight puts " + share
                            + " on it; unless another force makes up the difference, leave the load out");
        }
        if (reaction < UNLOADED * weight) {
            return Optional.of("the rotor's weight puts " + share + " on " + name
                    + ", so any other force decides how its film behaves; give it a load");
        }
        double change = forceToLift(journal);
        return change <= FAR * reaction
                ? Optional.empty()
                : Optional.of("with all bearings in line " + name + " carries " + share
                        + ", but lifting it by half its clearance adds " + units.brief(Measure.FORCE, change)
                        + "; give it the load of the real alignment");
    }
}

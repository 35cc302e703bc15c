package dev.whirl.analysis;

import dev.whirl.analysis.modes.Demand;
import dev.whirl.analysis.modes.Exposure;
import dev.whirl.analysis.modes.MeshRefiner;
import dev.whirl.analysis.modes.ModeSolver;
import dev.whirl.analysis.modes.Spectrum;
import dev.whirl.fe.Mesh;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Rotor;
import dev.whirl.input.SpeedRange;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * The modes that could be fed energy, and must therefore be watched.
 *
 * @param demand those that are
 * @param exposed the frequency up to which some could be; it is infinite under a controller
 */
record Watch(Demand demand, double exposed) {
    private static final int LEAST_MODES = 6;
    /** Where any mode might be fed, so many are always watched. */
    static final int EXPOSED_MODES = 20;
    /** Higher ones are added while their estimates grow, up to so many. Beam theory means little beyond them. */
    private static final int MOST_MODES = 60;

    /** With fewer half waves on the shaft, the exposed modes are few enough to be watched without counting them first. */
    private static final double FEW_WAVES = 4;

    static Watch of(Rotor rotor, SpeedRange range) {
        return of(rotor, range, Exposure.of(rotor, range));
    }

    static Watch of(Rotor rotor, SpeedRange range, Exposure exposure) {
        Demand demand = new Demand(LEAST_MODES, range.to());
        double exposed = exposure.frequency();
        if (exposed <= range.to()) {
            return new Watch(demand, exposed);
        }
        if (Double.isFinite(exposed) && Mesh.automatic(rotor, 1).halfWaves(exposed) < FEW_WAVES) {
            return new Watch(demand.upTo(exposed), exposed);
        }
        ModeSolver scout = new ModeSolver(new RotorModel(Mesh.automatic(rotor, MOST_MODES)));
        demand = demand.upTo(Math.min(
                exposed,
                1.001 * scout.solve(range.from(), new Demand(EXPOSED_MODES, 0)).reach(EXPOSED_MODES)));
        double ceiling = Math.min(exposed, demand.frequency() * MOST_MODES / EXPOSED_MODES);
        for (double speed : new double[] {range.to(), range.from()}) {
            OptionalDouble suspect = scout.suspectAbove(demand.frequency(), speed);
            while (suspect.isPresent()
                    && suspect.getAsDouble() < ceiling
                    && scout.solve(speed, demand).unstable().isEmpty()) {
                Demand wider = demand.upTo(1.1 * suspect.getAsDouble());
                if (scout.solve(speed, wider).unstable().isPresent()) {
                    return new Watch(wider, exposed);
                }
                suspect = scout.suspectAbove(wider.frequency(), speed);
            }
        }
        return new Watch(demand, exposed);
    }

    /** The watched modes at both ends of a range. */
    static List<Spectrum> spectra(Rotor rotor, SpeedRange range, Demand demand) {
        double[] speeds = DoubleStream.of(range.from(), range.to()).distinct().toArray();
        ModeSolver solver = MeshRefiner.converge(rotor, demand, speeds, warning -> {});
        return Arrays.stream(speeds)
                .mapToObj(speed -> solver.solve(speed, demand))
                .toList();
    }
}

package dev.whirl.analysis;

import dev.whirl.analysis.modes.Demand;
import dev.whirl.analysis.modes.MeshRefiner;
import dev.whirl.analysis.modes.ModeSolver;
import dev.whirl.analysis.modes.Spectrum;
import dev.whirl.fe.Mesh;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Actuator;
import dev.whirl.input.BearingRow;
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
    private static final int EXPOSED_MODES = 20;
    /** Higher ones are added while their estimates grow, up to so many. Beam theory means little beyond them. */
    private static final int MOST_MODES = 60;

    /** With fewer half waves on the shaft, the exposed modes are few enough to be watched without counting them first. */
    private static final double FEW_WAVES = 4;

    static Watch of(Rotor rotor, SpeedRange range) {
        // Internal damping feeds only whirl that is slower than the spin.
        Demand demand = new Demand(LEAST_MODES, range.to());
        double exposed = rotor.controllers().isEmpty()
                ? rotor.mounts().stream()
                        .flatMap(mount -> DoubleStream.concat(
                                        DoubleStream.of(range.from(), range.to()),
                                        Arrays.stream(mount.knots())
                                                .filter(speed -> speed > range.from() && speed < range.to()))
                                .mapToObj(mount::at))
                        .mapToDouble(Watch::feedsUpTo)
                        .max()
                        .orElse(0)
                : Double.POSITIVE_INFINITY;
        if (exposed <= range.to()) {
            return new Watch(demand, exposed);
        }
        if (Mesh.automatic(rotor, 1).halfWaves(exposed) < FEW_WAVES) {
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

    /**
     * The frequency above which a bearing takes energy from every orbit. Cross-coupled stiffness q gives at most q·r²
     * for each radian of whirl, and the damping takes at least c·ω·r².
     */
    private static double feedsUpTo(BearingRow bearing) {
        double damping = bearing.damping().weakest();
        double cross = Math.abs(bearing.stiffness().skewPart());
        if (damping < 0 || bearing.mass().skewPart() != 0) {
            return Double.POSITIVE_INFINITY;
        }
        return cross == 0 ? 0 : cross / damping;
    }

    /** Whether anything in a rotor could make it unstable. If not, its energy can only fall. */
    static boolean isExposed(RotorModel model) {
        return model.hasHysteresis()
                || !model.viscous().isEmpty()
                || !model.rotor().parts(Actuator.class).isEmpty()
                || model.rotor().tubes().stream().anyMatch(tube -> tube.axialForce() < 0)
                || model.rotor().mounts().stream()
                        .flatMap(mount -> mount.samples().stream())
                        .anyMatch(bearing ->
                                feedsUpTo(bearing) > 0 || bearing.stiffness().weakest() < 0);
    }

    /** The watched modes at both ends of a range. */
    static List<Spectrum> spectra(Rotor rotor, SpeedRange range, Demand demand) {
        double[] speeds = DoubleStream.of(range.from(), range.to()).distinct().toArray();
        ModeSolver solver = MeshRefiner.converge(rotor, demand, speeds, warning -> {});
        return Arrays.stream(speeds)
                .mapToObj(speed -> solver.solve(speed, demand))
                .toList();
    }

    /** Warns if a controller spills over into a mode above those that an analysis looks at. */
    static void checkHighModes(Rotor rotor, SpeedRange range, Job job, String consequence) {
        if (!rotor.controllers().isEmpty()) {
            spectra(rotor, range, of(rotor, range).demand).forEach(spectrum -> job.checkStable(spectrum, consequence));
        }
    }
}

package dev.whirl.solvers.forces;

import dev.whirl.control.ActuatorModel;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The log and the energy account of the actuators, whether continuous controllers or a board drive them. */
public abstract class ActuatorStepper implements ForceStepper.Staged {
    /** Beyond this share of a magnet's gap, loads without a solution mean that the shaft has snapped onto the pole. */
    private static final double SNAP = 0.6;

    private final RunSetting setting;
    private final ActuatorLog[] logs;
    private final double[] lastMotion;
    private final double[] lastLoads;

    protected ActuatorStepper(List<ActuatorModel> actuators, RunSetting setting) {
        this.setting = setting;
        logs = IntStream.range(0, actuators.size())
                .mapToObj(i -> new ActuatorLog(
                        actuators.get(i), 2 * i, setting.speeds().duration()))
                .toArray(ActuatorLog[]::new);
        lastMotion = new double[2 * logs.length];
        lastLoads = new double[2 * logs.length];
    }

    /** What the controllers ask of each actuator at present: x and y in the stationary frame, in V. */
    protected abstract double[] voltages();

    /** Whether something between the controller and the actuator with an index is at a limit. */
    protected boolean isLimited(int actuator) {
        return false;
    }

    @Override
    public void endStage(double[] motion, double[] rate, double[] loads) {
        for (int i = 0; i < lastLoads.length; i++) {
            lastMotion[i] = motion[i];
            lastLoads[i] = loads[i];
        }
    }

    @Override
    public final void log(double time, boolean solved) {
        for (int i = 0; solved && i < logs.length; i++) {
            logs[i].add(time, setting, voltages(), lastMotion, lastLoads, isLimited(i));
        }
    }

    @Override
    public final @Nullable String contact(boolean solved) {
        for (int i = logs.length - 1; i >= 0; i--) {
            if (logs[i].gapShare() >= (solved ? 1 : SNAP)) {
                return logs[i].name();
            }
        }
        return null;
    }

    @Override
    public final void report(double end, ForceReport report) {
        for (ActuatorLog log : logs) {
            report.actuators().put(log.name(), log.effort());
        }
    }

    /** The energy of the fields is not counted: all that an actuator gives the rotor is its work. */
    @Override
    public final double storedEnergy(double[] motion) {
        return 0;
    }

    @Override
    public final void account(double work, EnergyAccount account) {
        account.addActuators(work);
    }
}

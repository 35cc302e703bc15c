package dev.whirl.analysis.job;

import dev.whirl.control.ActuatorModel;
import dev.whirl.control.ClosedLoop;
import dev.whirl.fe.Orbit;
import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Measure;
import dev.whirl.results.ActuatorUse;

/** What is asked of actuators in a linear solution, and whether they can give it. */
public final class Efforts {
    /** At this share of the gap a magnet's force is 15 % above its linear law. */
    private static final double LINEAR_GAP = 0.25;

    private Efforts() {}

    public static ActuatorUse of(ClosedLoop.Effort effort) {
        Orbit voltage = effort.voltage();
        // A magnet has an amplifier for each axis. A spinning electrode passes through every direction.
        double demand = effort.actuator() instanceof ActuatorModel.Coils
                ? Math.max(voltage.x().abs(), voltage.y().abs())
                : voltage.major();
        return ActuatorUse.of(
                effort.actuator().part(),
                demand,
                effort.load().major(),
                effort.motion().major());
    }

    public static void checkLimits(ActuatorModel actuator, ActuatorUse use, Job job) {
        checkSaturation(actuator, use, "; this linear result is then too favourable", job);
        Double share = use.peakGapShare();
        if (share != null && share > LINEAR_GAP) {
            job.warn(Diagnostic.warning(
                    share >= 1 ? Code.CONTACT : Code.LARGE_EXCURSION,
                    "the shaft takes up " + DisplayUnits.number(100 * share, 3) + " % of the gap of '"
                            + actuator.part().name() + "'; above " + DisplayUnits.number(100 * LINEAR_GAP, 3)
                            + " % its force is far from linear",
                    actuator.part()));
        }
    }

    public static void checkSaturation(ActuatorModel actuator, ActuatorUse use, String consequence, Job job) {
        String name = "'" + actuator.part().name() + "'";
        if (use.peakVoltage() > actuator.voltageLimit()) {
            job.warn(Diagnostic.warning(
                    Code.SATURATION,
                    name + " is asked for " + job.show(Measure.VOLTAGE, use.peakVoltage()) + ", above its limit of "
                            + job.show(Measure.VOLTAGE, actuator.voltageLimit()) + consequence,
                    actuator.part()));
        }
        Double current = use.peakCurrent();
        if (current != null
                && actuator instanceof ActuatorModel.Coils coils
                && current > coils.magnet().linearRange()) {
            job.warn(Diagnostic.warning(
                    Code.SATURATION,
                    name + " is asked for a control current of " + job.show(Measure.CURRENT, current) + ", above the "
                            + job.show(Measure.CURRENT, coils.magnet().linearRange())
                            + " that its bias and its coils allow" + consequence,
                    actuator.part()));
        }
    }
}

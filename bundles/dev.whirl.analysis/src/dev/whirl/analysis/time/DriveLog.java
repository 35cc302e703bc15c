package dev.whirl.analysis.time;

import dev.whirl.analysis.result.ActuatorUse;
import dev.whirl.analysis.result.TransientResult;
import dev.whirl.control.Drive;
import dev.whirl.input.Actuator;

/** Records one actuator. */
final class DriveLog {
    private final Drive drive;
    private final int pair;
    private final double limit;
    private final Trace voltage;
    private double peakVoltage;
    private double peakLoad;
    private double peakMotion;
    private double saturated;

    DriveLog(Drive drive, int pair, double duration) {
        this.drive = drive;
        this.pair = pair;
        limit = Math.min(
                drive.voltageLimit(),
                drive instanceof Drive.Coils coils
                        ? coils.magnet().linearRange() / coils.part().amplifierGain()
                        : Double.POSITIVE_INFINITY);
        voltage = new Trace(duration);
    }

    void add(double time, double step, double angle, LoopStage.Solution now) {
        double demand = drive.demand(now.voltage(), angle, pair);
        voltage.add(time, now.voltage()[pair]);
        peakVoltage = Math.max(peakVoltage, demand);
        peakLoad = Math.max(peakLoad, Math.hypot(now.load()[pair], now.load()[pair + 1]));
        peakMotion = Math.max(peakMotion, Math.hypot(now.motion()[pair], now.motion()[pair + 1]));
        saturated += demand > limit ? step : 0;
    }

    String name() {
        return drive.part().name();
    }

    /** The most of a magnet's gap that the shaft has taken up. */
    double gapShare() {
        return drive.part() instanceof Actuator.Magnetic magnet ? peakMotion / magnet.gap() : 0;
    }

    TransientResult.Effort effort() {
        return new TransientResult.Effort(
                ActuatorUse.of(drive.part(), peakVoltage, peakLoad, peakMotion), saturated, voltage.history());
    }
}

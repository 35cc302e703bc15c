package dev.whirl.solvers.time;

import static java.util.Objects.requireNonNull;

import dev.whirl.input.SpeedProfile;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.TransientResult;
import dev.whirl.results.TransientResult.Reason;
import dev.whirl.results.TransientResult.Stop;
import dev.whirl.solvers.forces.ForceReport;
import dev.whirl.solvers.forces.ForceStepper;
import dev.whirl.solvers.forces.NonlinearForce;
import dev.whirl.solvers.forces.RunSetting;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One integration with one step, and what it recorded.
 *
 * @param step in s
 * @param solved false if the nonlinear loads had no solution at some step, for a reason other than contact
 * @param smooth whether none of the forces can jump
 * @param dampedOut the largest share of a peak or a final amplitude that the step has damped out
 */
public record Run(
        double step,
        boolean solved,
        @Nullable Stop stopped,
        Map<String, TransientResult.Reading> sensors,
        ForceReport forces,
        TransientResult.Energy energy,
        MotionLog motion,
        boolean smooth,
        double dampedOut) {

    /** An amplitude below this share of the largest peak has died away, and its error is judged against that share. */
    private static final double DIED_AWAY = 0.01;
    /** The whole shaft is looked at once in so many steps. It is a prime, so that the phase of a steady motion drifts. */
    private static final int CHECK_EVERY = 17;

    /**
     * Integrates in so many steps.
     *
     * @param pace the frequency of the main motion, in rad/s
     * @param stepping gives each force its stepper: {@link NonlinearForce#stepper}, unless a board stands in
     */
    public static Run of(
            Plant plant,
            long steps,
            double pace,
            BiFunction<NonlinearForce, RunSetting, ForceStepper> stepping,
            DoubleConsumer progress) {
        SpeedProfile speeds = plant.analysis.speeds();
        RunSetting setting = setting(plant, steps, pace);
        double step = setting.step();
        List<ForceStepper> steppers = plant.forces.stream()
                .map(connection -> stepping.apply(connection.force(), setting))
                .toList();
        Integrator integrator = new Integrator(plant, step, steppers);
        List<SensorLog> sensors = plant.probes.stream()
                .map(probe -> new SensorLog(probe, speeds, step, pace))
                .toList();

        MotionLog motion = new MotionLog(plant);
        motion.add(integrator.q, speeds.from());
        Stop stop = null;
        boolean solved = true;
        double time = 0;
        record(plant, integrator, time, sensors);
        for (long index = 0; index < steps && stop == null && solved; index++) {
            solved = integrator.advance(index);
            time = (index + 1) * step;
            for (ForceStepper stepper : steppers) {
                stepper.log(time, solved);
                String struck = stepper.contact(solved);
                if (struck != null) {
                    stop = new Stop(time, speeds.speed(time), Reason.CONTACT, struck);
                }
            }
            if (solved) {
                record(plant, integrator, time, sensors);
            }

            if (solved && index % CHECK_EVERY == 0) {
                motion.add(integrator.q, integrator.stairSpeed());
            }
            if (stop == null && motion.hasRunAway()) {
                stop = new Stop(
                        time,
                        speeds.speed(time),
                        Reason.DIVERGED,
                        plant.loop.model().rotor().name());
            }
            if (index % 1024 == 0) {
                progress.accept(index / (double) steps);
            }
        }
        double end = time;
        Map<String, TransientResult.Reading> readings = new LinkedHashMap<>();
        sensors.forEach(sensor -> readings.put(sensor.name(), sensor.reading(end)));
        ForceReport report = new ForceReport();
        steppers.forEach(stepper -> stepper.report(end, report));
        return new Run(
                step,
                solved || stop != null,
                stop,
                readings,
                report,
                integrator.balance(),
                motion,
                plant.isSmooth(),
                stop == null ? dampedOut(plant.ringing, setting, List.copyOf(readings.values())) : 0);
    }

    /** What the forces are told of a run in so many steps, whose main motion has a pace in rad/s. */
    public static RunSetting setting(Plant plant, long steps, double pace) {
        SpeedProfile speeds = plant.speeds();
        return new RunSetting(speeds, speeds.duration() / steps, 2 * Math.PI / Math.min(pace, plant.firstFrequency));
    }

    private static double dampedOut(Ringing ringing, RunSetting setting, List<TransientResult.Reading> readings) {
        double step = setting.step();
        double floor = DIED_AWAY * largestPeak(readings);
        double share = 0;
        for (int channel = 0; channel < 2 * readings.size(); channel++) {
            TransientResult.Reading reading = readings.get(channel / 2);
            boolean inX = channel % 2 == 0;
            share = Math.max(
                    share,
                    shareOf(ringing.lostFromPeak(channel, step), inX ? reading.peakX() : reading.peakY(), floor));
            share = Math.max(
                    share,
                    shareOf(
                            ringing.lostFromFinal(
                                    channel, step, setting.speeds().duration()),
                            inX ? reading.finalX() : reading.finalY(),
                            floor));
        }
        return share;
    }

    private static double shareOf(double lost, double left, double floor) {
        return lost == 0 ? 0 : lost / Math.max(left + lost, floor);
    }

    private static double largestPeak(Collection<TransientResult.Reading> readings) {
        return readings.stream()
                .mapToDouble(reading -> Math.max(reading.peakX(), reading.peakY()))
                .max()
                .orElse(0);
    }

    /** The share of the energy that is unaccounted for. That of a run which ended early means little, and counts as zero. */
    public double imbalance() {
        return stopped == null ? Math.abs(energy.imbalance()) : 0;
    }

    private static void record(Plant plant, Integrator integrator, double time, List<SensorLog> sensors) {
        for (int i = 0; i < sensors.size(); i++) {
            sensors.get(i)
                    .add(
                            time,
                            Vectors.dot(plant.sensors[2 * i], integrator.q),
                            Vectors.dot(plant.sensors[2 * i + 1], integrator.q));
        }
    }

    /** The largest relative change from a run with a longer step: of the amplitudes, or of the time at which both stopped. */
    public double changeFrom(Run coarser) {
        Stop other = coarser.stopped;
        if (!solved || !coarser.solved || (stopped == null) != (other == null)) {
            return 1;
        }
        // The time of a runaway is a rough figure by its nature, so a tenth of its change counts.
        if (stopped != null && other != null) {
            return Math.abs(stopped.time() / other.time() - 1) / 10;
        }
        double largest = largestPeak(sensors.values());
        List<ToDoubleFunction<TransientResult.Reading>> amplitudes = List.of(
                TransientResult.Reading::peakX,
                TransientResult.Reading::peakY,
                TransientResult.Reading::finalX,
                TransientResult.Reading::finalY);
        // Friction's chatter in the high modes makes small amplitudes erratic at any step, so with it all
        // are judged against the peak.
        double floor = smooth ? DIED_AWAY * largest : largest;
        double change = 0;
        for (Map.Entry<String, TransientResult.Reading> sensor : sensors.entrySet()) {
            for (ToDoubleFunction<TransientResult.Reading> amplitude : amplitudes) {
                double fine = amplitude.applyAsDouble(sensor.getValue());
                double coarse = amplitude.applyAsDouble(requireNonNull(coarser.sensors.get(sensor.getKey())));
                change = Math.max(change, fine == coarse ? 0 : Math.abs(fine - coarse) / Math.max(fine, floor));
            }
        }
        return change;
    }
}

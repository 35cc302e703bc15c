package dev.whirl.solvers.time;

import static java.util.Objects.requireNonNull;

import dev.whirl.input.SpeedProfile;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.TransientResult;
import dev.whirl.results.TransientResult.Reason;
import dev.whirl.results.TransientResult.Stop;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One integration with one step.
 *
 * @param solved false if the actuators' loads had no solution at some step, for a reason other than contact
 * @param dampedOut the largest share of a peak or a final amplitude that the step has damped out
 */
public record Run(
        double step,
        boolean solved,
        @Nullable Stop stopped,
        Map<String, TransientResult.Reading> sensors,
        Map<String, TransientResult.Effort> actuators,
        Map<String, TransientResult.Slip> springs,
        TransientResult.Energy energy,
        MotionLog motion,
        double dampedOut) {
    /** So near a magnet, a failure of Newton's method is the shaft snapping onto the pole. */
    private static final double SNAP = 0.6;

    /** What has died away is judged against this share of the largest peak. */
    private static final double DIED_AWAY = 0.01;
    /** The whole shaft is looked at once in so many steps. It is a prime, so that the phase of a steady motion drifts. */
    private static final int CHECK_EVERY = 17;

    /** Integrates in so many steps. The pace is the frequency of the main motion. Without a board the controllers are continuous. */
    public static Run of(Plant plant, long steps, double pace, @Nullable Actuation board, DoubleConsumer progress) {
        SpeedProfile speeds = plant.analysis.speeds();
        double step = speeds.duration() / steps;
        Integrator integrator = new Integrator(plant, step, board);
        List<SensorLog> sensors = plant.probes.stream()
                .map(probe -> new SensorLog(probe, speeds, step, pace))
                .toList();
        List<ActuatorLog> actuators = IntStream.range(0, plant.loop.actuators().size())
                .mapToObj(i -> new ActuatorLog(plant.loop.actuators().get(i), 2 * i, speeds.duration()))
                .toList();
        List<Friction.Contact> contacts = integrator.friction.contacts;
        List<SpringLog> springs = IntStream.range(0, plant.springs.size())
                .mapToObj(i -> new SpringLog(
                        contacts.get(2 * i),
                        contacts.get(2 * i + 1),
                        speeds,
                        2 * Math.PI / Math.min(pace, plant.firstFrequency)))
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
            LoopStage.Solution loop = integrator.loop;
            for (int i = 0; i < actuators.size(); i++) {
                ActuatorLog actuator = actuators.get(i);
                if (solved && loop != null) {
                    actuator.add(time, step, speeds.angle(time), loop, board != null && board.isLimited(i));
                }
                if (actuator.gapShare() >= (solved ? 1 : SNAP)) {
                    stop = new Stop(time, speeds.speed(time), Reason.CONTACT, actuator.name());
                }
            }
            if (solved) {
                record(plant, integrator, time, sensors);
            }
            for (SpringLog spring : springs) {
                spring.add(time, step);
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
        Map<String, TransientResult.Reading> readings = byName(sensors, SensorLog::name, sensor -> sensor.reading(end));
        return new Run(
                step,
                solved || stop != null,
                stop,
                readings,
                byName(actuators, ActuatorLog::name, ActuatorLog::effort),
                byName(springs, SpringLog::name, spring -> spring.slip(end)),
                integrator.balance(),
                motion,
                stop == null ? dampedOut(plant.ringing, step, List.copyOf(readings.values())) : 0);
    }

    private static double dampedOut(Ringing ringing, double step, List<TransientResult.Reading> readings) {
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
                    shareOf(ringing.lostFromFinal(channel, step), inX ? reading.finalX() : reading.finalY(), floor));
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

    private static <T, R> Map<String, R> byName(List<T> logs, Function<T, String> name, Function<T, R> result) {
        Map<String, R> map = new LinkedHashMap<>();
        logs.forEach(log -> map.put(name.apply(log), result.apply(log)));
        return map;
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
        double floor = springs.isEmpty() ? DIED_AWAY * largest : largest;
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

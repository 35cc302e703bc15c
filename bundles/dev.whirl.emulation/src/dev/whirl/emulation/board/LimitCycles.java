package dev.whirl.emulation.board;

import dev.whirl.results.EmulationResult;
import dev.whirl.results.TransientResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds limit cycles: vibrations that a board keeps alive. One is a peak of a sensor's last spectrum that stands out of the noise,
 * is no multiple of the speed, holds its height to about 20 %, and is more than twice as high as with ideal hardware.
 */
public final class LimitCycles {
    /** Of the waterfall's spectra, the last is compared with the one so many before it. */
    private static final int APART = 5;

    /** A window's skirt spans so many lines to each side. */
    private static final int SKIRT = 3;

    private LimitCycles() {}

    public static List<EmulationResult.LimitCycle> in(TransientResult run, @Nullable TransientResult ideal) {
        List<EmulationResult.LimitCycle> cycles = new ArrayList<>();
        run.sensors().forEach((name, reading) -> {
            TransientResult.Spectra spectra = reading.waterfall();
            int last = spectra.amplitude().size() - 1;
            if (run.stopped() != null || last < APART || spectra.frequency().length < 4 * SKIRT) {
                return;
            }
            double[] now = spectra.amplitude().get(last);
            double[] frequencies = spectra.frequency();
            double floor = Math.max(
                    0.02 * Math.max(reading.finalX(), reading.finalY()),
                    10 * Arrays.stream(now).sorted().toArray()[now.length / 2]);
            TransientResult.Reading other =
                    ideal == null ? null : ideal.sensors().get(name);
            IntStream.range(1, now.length - 1)
                    .filter(k -> now[k] > floor
                            && now[k] >= now[k - 1]
                            && now[k] >= now[k + 1]
                            && !isHarmonic(frequencies[k], spectra.speed()[last], frequencies[0]))
                    .filter(k -> Math.abs(Math.log(near(spectra, last - APART, frequencies[k]) / now[k])) < 0.2)
                    .filter(k -> other == null
                            || near(
                                            other.waterfall(),
                                            other.waterfall().amplitude().size() - 1,
                                            frequencies[k])
                                    < now[k] / 2)
                    .boxed()
                    .max(Comparator.comparingDouble(k -> now[k]))
                    .ifPresent(k -> {
                        // The place of a tone between two lines of a Hann window, and the height that it loses there.
                        double offset = 2 * (now[k + 1] - now[k - 1]) / (now[k - 1] + 2 * now[k] + now[k + 1]);
                        double height = offset == 0
                                ? 1
                                : Math.sin(Math.PI * offset) / (Math.PI * offset * (1 - offset * offset));
                        cycles.add(new EmulationResult.LimitCycle(
                                name, frequencies[k] + offset * frequencies[0], now[k] / height));
                    });
        });
        return List.copyOf(cycles);
    }

    private static boolean isHarmonic(double frequency, double speed, double spacing) {
        return speed > 0 && Math.abs(frequency - Math.max(1, Math.rint(frequency / speed)) * speed) < 1.5 * spacing;
    }

    /** The highest line of one spectrum near a frequency. */
    private static double near(TransientResult.Spectra spectra, int index, double frequency) {
        double[] frequencies = spectra.frequency();
        return index < 0
                ? 0
                : IntStream.range(0, frequencies.length)
                        .filter(k -> Math.abs(frequencies[k] - frequency) < 1.5 * frequencies[0])
                        .mapToDouble(k -> spectra.amplitude().get(index)[k])
                        .max()
                        .orElse(0);
    }
}

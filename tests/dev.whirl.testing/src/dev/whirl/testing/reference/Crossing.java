package dev.whirl.testing.reference;

import dev.whirl.testing.reference.Equations.Loss;
import dev.whirl.testing.reference.Equations.Pair;
import dev.whirl.testing.reference.Root.Listing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A critical speed: a root whose frequency is the speed.
 *
 * @param rate how the root moves with the speed
 */
public record Crossing(double speed, Root root, Phasor rate) {
    /** The relative accuracy of a crossing, and the distance within which two roots are one repeated root. */
    private static final double ACCURACY = 1e-8;

    private static final double SAME = 1e-6;

    /** A root is followed to the line if it is within so many steps of the scan from it. */
    private static final double NEAR = 3;

    /** Follows each root that comes near the line in a scan, on its own, so that no two events can cancel. */
    public static List<Crossing> all(Reference reference, double from, double to) {
        double[] speeds = reference.scan(from, to);
        double step = 0;
        for (int i = 1; i < speeds.length; i++) {
            step = Math.max(step, speeds[i] - speeds[i - 1]);
        }
        List<Crossing> found = new ArrayList<>();
        for (double speed : speeds) {
            for (Root root : reference.synchronous(speed, NEAR * step)) {
                if (root.listing() != Listing.FORBIDDEN) {
                    follow(reference.model(), speed, root.value(), step)
                            .filter(crossing -> crossing.speed > from && crossing.speed < to)
                            .filter(crossing -> found.stream().noneMatch(known -> known.isAt(crossing.root)))
                            .ifPresent(crossing -> reference.synchronous(crossing.speed, SAME * crossing.speed).stream()
                                    .filter(crossing::isAt)
                                    .forEach(twin -> found.add(new Crossing(crossing.speed, twin, crossing.rate))));
                }
            }
        }
        found.sort(Comparator.comparingDouble(Crossing::speed));
        return found;
    }

    private boolean isAt(Root other) {
        return root.value().minus(other.value()).abs() <= SAME * other.value().abs();
    }

    /** The secant method on frequency − speed along one branch, no further than a step from its start. */
    private static Optional<Crossing> follow(Model model, double start, Phasor value, double reach) {
        double speed = start;
        Pair pair = model.at(speed).pair(value, Loss.SYNCHRONOUS);
        Phasor rate = Phasor.ZERO;
        double move = 1e-3 * reach;
        for (int i = 0; i < 20; i++) {
            Equations equations = model.at(speed + move);
            Pair next = new Pair(pair.value().plus(rate.times(move)), pair.shape());
            double change = Double.POSITIVE_INFINITY;
            for (int k = 0; k < 10 && change > ACCURACY * value.abs(); k++) {
                Phasor guess = next.value();
                next = equations.improve(next, Loss.SYNCHRONOUS, guess);
                change = next.value().minus(guess).abs();
            }
            if (Math.abs(move) > 1e-4 * reach) {
                rate = next.value().minus(pair.value()).times(1 / move);
            }
            speed += move;
            pair = next;
            double miss = pair.value().im() - speed;
            if (Math.abs(miss) <= ACCURACY * value.abs()) {
                return Optional.of(new Crossing(speed, new Root(pair.value(), Listing.OPTIONAL), rate));
            }
            move = miss / (1 - rate.im());
            if (!(Math.abs(speed + move - start) <= 1.2 * reach && speed + move > 0)) {
                break;
            }
        }
        return Optional.empty();
    }
}

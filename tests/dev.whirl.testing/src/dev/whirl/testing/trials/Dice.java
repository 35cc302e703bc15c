package dev.whirl.testing.trials;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;

/** Seeded random numbers of three digits. Each purpose has its own, so that leaving one out changes no other. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed, String purpose) {
        random = new SplittableRandom(new SplittableRandom(seed).nextLong() + purpose.hashCode());
    }

    static double round(double value) {
        return new BigDecimal(value).round(new MathContext(3)).doubleValue();
    }

    boolean chance(double share) {
        return random.nextDouble() < share;
    }

    /** A whole number from the first to the last. */
    int whole(int first, int last) {
        return random.nextInt(first, last + 1);
    }

    double between(double low, double high) {
        return round(low + (high - low) * random.nextDouble());
    }

    /** A scale times a factor that is even on a logarithmic axis. */
    double times(double scale, double low, double high) {
        return round(scale * low * StrictMath.pow(high / low, random.nextDouble()));
    }
}

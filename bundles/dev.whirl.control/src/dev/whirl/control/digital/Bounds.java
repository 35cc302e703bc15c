package dev.whirl.control.digital;

import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.StateSpace;
import dev.whirl.numerics.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The largest values that a sampled law's states and outputs can take while its inputs stay within theirs. They scale a fixed-point program. */
record Bounds(double[] states, double[] outputs) {
    private static final int MAX_SAMPLES = 200_000;

    /** Room for round-off, and for the tail that is not summed. */
    private static final double MARGIN = 1.05;

    /**
     * For inputs |uⱼ| ≤ Uⱼ, no state or output exceeds Σⱼ Uⱼ·Σₖ |hⱼ(k)|, where hⱼ is its impulse response (the ℓ¹ norm).
     *
     * @param ceiling a state that never settles, such as an integrator, has no such bound. It is scaled to saturate where it adds this much to an output.
     */
    static Bounds of(StateSpace law, double[] inputs, double ceiling) {
        int n = law.states();
        double[] states = new double[n];
        double[] outputs = new double[law.outputs()];
        boolean[] restless = new boolean[n];
        for (int j = 0; j < inputs.length; j++) {
            double[] x = Matrices.transposed(law.b(), law.inputs())[j];
            Vectors.scale(inputs[j], x);
            boolean settled = n == 0;
            for (int k = 0; !settled && k < MAX_SAMPLES / Math.max(1, n / 4) && Vectors.dot(x, x) < 1e100; k++) {
                add(x, states);
                add(Vectors.times(law.c(), x), outputs);
                x = Vectors.times(law.a(), x);
                settled = true;
                for (int i = 0; i < n; i++) {
                    settled &= Math.abs(x[i]) <= 1e-8 * states[i];
                }
            }
            for (int i = 0; i < n; i++) {
                restless[i] |= Math.abs(x[i]) > 1e-8 * states[i];
            }
        }
        double[][] byState = Matrices.transposed(law.c(), n);
        for (int i = 0; i < n; i++) {
            double weight = Arrays.stream(byState[i]).map(Math::abs).max().orElseThrow();
            states[i] = restless[i] && Double.isFinite(ceiling / weight) ? ceiling / weight : MARGIN * states[i];
        }
        boolean capped = IntStream.range(0, n).anyMatch(i -> restless[i]);
        for (int k = 0; k < outputs.length; k++) {
            outputs[k] = MARGIN * ((capped ? weighted(law.c()[k], states) : outputs[k]) + weighted(law.d()[k], inputs));
        }
        return new Bounds(states, outputs);
    }

    private static void add(double[] values, double[] sums) {
        Arrays.setAll(sums, i -> sums[i] + Math.abs(values[i]));
    }

    private static double weighted(double[] factors, double[] bounds) {
        return IntStream.range(0, bounds.length)
                .mapToDouble(i -> Math.abs(factors[i]) * bounds[i])
                .sum();
    }
}

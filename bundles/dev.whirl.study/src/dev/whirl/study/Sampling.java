package dev.whirl.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Ways to spread designs over the ranges of some parameters. */
final class Sampling {
    private Sampling() {}

    /** Every combination, with the last parameter changing fastest. */
    static List<double[]> grid(List<double[]> levels) {
        int count = levels.stream().mapToInt(values -> values.length).reduce(1, Math::multiplyExact);
        return IntStream.range(0, count)
                .mapToObj(index -> {
                    double[] design = new double[levels.size()];
                    int rest = index;
                    for (int i = design.length - 1; i >= 0; i--) {
                        design[i] = levels.get(i)[rest % levels.get(i).length];
                        rest /= levels.get(i).length;
                    }
                    return design;
                })
                .toList();
    }

    /** A Latin hypercube inside the unit cube: each parameter has one point in each of so many equal slices. */
    static List<double[]> hypercube(int count, int dimensions, long seed) {
        Random random = new Random(seed);
        double[][] points = new double[count][dimensions];
        for (int j = 0; j < dimensions; j++) {
            List<Integer> slices =
                    new ArrayList<>(IntStream.range(0, count).boxed().toList());
            Collections.shuffle(slices, random);
            for (int i = 0; i < count; i++) {
                points[i][j] = (slices.get(i) + Math.max(1e-9, random.nextDouble())) / count;
            }
        }
        return List.of(points);
    }
}

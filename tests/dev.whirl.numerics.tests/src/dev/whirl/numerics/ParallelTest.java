package dev.whirl.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The loops give what plain ones give, on any number of threads. */
class ParallelTest {
    private static void on(int threads, Runnable work) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            pool.submit(work).join();
        } finally {
            pool.shutdown();
        }
    }

    /** The leaves of a tree whose branching is drawn from a seed. */
    private static int leaves(int depth, int seed, boolean parallel) {
        int count = new Random(seed).nextInt(7);
        IntFunction<Integer> branch = i -> depth == 0 ? 1 : leaves(depth - 1, 31 * seed + i, parallel);
        List<Integer> parts = parallel
                ? Parallel.map(count, branch)
                : IntStream.range(0, count).mapToObj(branch).toList();
        return parts.stream().reduce(0, (sum, part) -> 3 * sum + part);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void nestedLoopsKeepTheirOrder(int threads) {
        on(
                threads,
                () -> IntStream.range(0, 100)
                        .parallel()
                        .forEach(seed -> assertEquals(leaves(3, seed, false), leaves(3, seed, true))));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void theFirstFailureIsThrownOnceEveryTurnHasEnded(int threads) {
        on(threads, () -> {
            for (int round = 0; round < 200; round++) {
                AtomicInteger running = new AtomicInteger();
                SolverException thrown = assertThrows(
                        SolverException.class,
                        () -> Parallel.forEach(40, i -> {
                            running.incrementAndGet();
                            leaves(2, i, true);
                            running.decrementAndGet();
                            if (i >= 17) {
                                throw new SolverException("turn " + i);
                            }
                        }));
                assertEquals("turn 17", thrown.getMessage());
                assertEquals(0, running.get());
            }
        });
    }
}

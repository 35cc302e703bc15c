package dev.whirl.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Chains of pairs and scalars, added in a random order, must be strung out again. */
class NumberingTest {
    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void shuffledChainsComeOutInOrderWithTheirPairsIntact(int seed) {
        Random random = new Random(seed);
        Numbering numbering = new Numbering();
        List<int[]> vertices = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            boolean pair = random.nextBoolean();
            int first = pair ? numbering.addPair() : numbering.addScalar();
            vertices.add(pair ? new int[] {first, first + 1} : new int[] {first});
        }
        Collections.shuffle(vertices, random);
        List<int[]> blocks = IntStream.range(1, vertices.size())
                .filter(i -> random.nextInt(10) > 0)
                .mapToObj(i -> IntStream.concat(Arrays.stream(vertices.get(i - 1)), Arrays.stream(vertices.get(i)))
                        .toArray())
                .toList();
        blocks.forEach(numbering::join);

        Numbering.Order order = numbering.order();
        assertArrayEquals(
                IntStream.range(0, numbering.size()).toArray(),
                Arrays.stream(order.places()).sorted().toArray());
        for (int[] vertex : vertices) {
            int place = order.places()[vertex[0]];
            assertEquals(place + vertex.length - 1, order.places()[vertex[vertex.length - 1]]);
            assertEquals(place + vertex.length - 1, order.pairing().partner(place));
        }
        for (int[] block : blocks) {
            order.renumber(block);
            Arrays.sort(block);
            assertTrue(block[block.length - 1] - block[0] < block.length, Arrays.toString(block));
        }
    }
}

package dev.whirl.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.study.result.StudyResult;
import dev.whirl.testing.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
    private static final String GRID = Studies.ROD
            + "sweep s { vary d from 10 mm to 30 mm points 5 vary span among [1 m, 1.5 m] record first ="
            + " modes.frequency(1) }";

    @Test
    void everyCombinationMeetsTheClosedForm() throws IOException {
        List<Map<String, Double>> points =
                Studies.run(StudyResult.Sweep.class, GRID, "s").points();
        assertEquals(10, points.size());
        points.forEach(point ->
                assertEquals(1, point.get("first") / Studies.frequency(point.get("d"), point.get("span")), 1e-3));
    }

    @Test
    void aWrongDesignIsRecordedAndTheRestGoOn() throws IOException {
        StudyResult.Sweep sweep = Studies.run(
                StudyResult.Sweep.class,
                Studies.ROD + "sweep s { vary d among [-1 mm, 20 mm] record m = modes.mass }",
                "s");
        assertArrayEquals(new double[] {Double.NaN, 0.8 * Math.PI}, Studies.column(sweep.points(), "m"), 1e-9);
        assertEquals(0, sweep.failures().get(0).point());
        assertTrue(sweep.failures().get(0).reason().contains("diameter"), sweep.failures()::toString);
        assertEquals(List.of("failed-designs"), Runs.codes(sweep.warnings()));
    }

    /** The run is cut off after four designs and in the middle of a line, as by a kill. */
    @Test
    void anInterruptedRunSolvesOnlyTheRest(@TempDir Path folder) throws IOException {
        AtomicInteger solved = new AtomicInteger();
        Workers counted = (trials, designs, done) -> designs.forEach(design -> {
            done.accept(trials.solve(design));
            if (solved.incrementAndGet() == 4) {
                throw new CancellationException();
            }
        });
        assertThrows(
                CancellationException.class,
                () -> Studies.session(GRID).run((name, share) -> {}, counted, null, folder));
        Files.writeString(folder.resolve(".study-1.journal"), "{\"values\":[0.0", StandardOpenOption.APPEND);
        assertEquals(
                Studies.run(GRID).toJson(),
                Studies.session(GRID)
                        .run((name, share) -> {}, counted, null, folder)
                        .toJson());
        assertEquals(10, solved.get());

        Studies.session(GRID.replace("200 GPa", "100 GPa")).run((name, share) -> {}, counted, null, folder);
        assertEquals(20, solved.get(), "another design takes nothing from the journal");
    }

    @Test
    void theOrderOfTheWorkChangesNothing() throws IOException {
        String text = GRID
                + " optimize o { vary d from 5 mm to 50 mm vary span from 1 m to 2 m minimize modes.mass require"
                + " modes.frequency(1) > 50 Hz designs = 100 }";
        Workers backwards = (trials, designs, done) -> IntStream.range(0, designs.size())
                .forEach(i -> done.accept(trials.solve(designs.get(designs.size() - 1 - i))));
        assertEquals(
                Studies.run(text).toJson(),
                Studies.session(text)
                        .run((name, share) -> {}, backwards, null, null)
                        .toJson());
    }

    @Test
    void aDesignThatChangesADimensionFails() throws IOException {
        for (String line : List.of("record area = d^n", "require d^n > 0 m^2")) {
            StudyResult.Sweep sweep = Studies.run(
                    StudyResult.Sweep.class,
                    Studies.ROD + "param n = 2 sweep s { vary n among [2, 1] " + line + " }",
                    "s");
            assertEquals(
                    List.of(new StudyResult.Failure(1, "'d^n' is a length here, and not an area")), sweep.failures());
        }
    }
}

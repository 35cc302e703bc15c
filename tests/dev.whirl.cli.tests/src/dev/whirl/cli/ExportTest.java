package dev.whirl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.testing.Project;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of the exports to other solvers. */
class ExportTest {
    @TempDir
    private Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** The options are separated by commas. */
    private int export(String example, String options) {
        return Main.run(
                Stream.concat(
                                Stream.of("export", Project.example(example).toString()),
                                Arrays.stream(options.split(",", -1))
                                        .map(word -> word.equals("OUT")
                                                ? folder.resolve("out").toString()
                                                : word))
                        .toArray(String[]::new),
                out,
                err);
    }

    @Test
    void aDeckGoesToStandardOutputAndItsWarningsDoNot() {
        assertEquals(0, export("pinned-tube", "--to,calculix,--rotor,boron"));
        assertTrue(out.toString().startsWith("** The rotor 'boron'"));
        assertTrue(out.toString().endsWith("*END STEP\n"));
        assertTrue(err.toString().contains("warning: the solid model leaves out the shear_factor"), err::toString);
    }

    /** The example turns unstable at 129.25 rad/s, which is 1234 rpm and 20.6 Hz. */
    @ParameterizedTest
    @CsvSource({"1100 rpm, false", "1300rpm, true", "19 Hz, false", "22 Hz, true", "120 rad/s, false", "0, false"})
    void theSpeedHasAUnit(String speed, boolean unstable) {
        assertEquals(0, export("graded-shaft", "--to,mat,-o,OUT,--modes,2,--speed," + speed), err::toString);
        assertEquals(unstable, err.toString().contains("[unstable]"), err::toString);
        assertTrue(Files.exists(folder.resolve("out")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        pinned-tube  | --to,calculix,-o,OUT                 | one of boron, graphite
        pinned-tube  | --to,mat,-o,OUT,--rotor,steel        | has no rotor 'steel'
        graded-blade | --to,mat,-o,OUT                      | has no rotor to export
        tail-shaft   | --to,mat                             | name a file with -o
        tail-shaft   | --to,mat,-o,OUT,--speed,3000         | is not a speed
        tail-shaft   | --to,mat,-o,OUT,--speed=-1 rpm       | is not a speed
        tail-shaft   | --to,mat,-o,OUT,--modes,0            | --modes must be from 1
        tail-shaft   | --to,calculix,-o,OUT,--refine,99     | --refine must be from 1
        tail-shaft   | --to,json,-o,OUT,--speed,3000 rpm    | --speed means nothing
        """)
    void aWrongCallSaysWhyAndWritesNothing(String example, String options, String reason) {
        assertEquals(2, export(example, options));
        assertTrue(err.toString().contains(reason), err::toString);
        assertFalse(Files.exists(folder.resolve("out")));
    }
}

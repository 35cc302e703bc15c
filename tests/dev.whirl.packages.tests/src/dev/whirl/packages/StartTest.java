package dev.whirl.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the launcher starts Java, and what the jar does first. */
class StartTest {
    private static final String SHORT = """
        // A transient of this rotor would take longer.
        rotor r {
          shaft { tube t { length = 1 m  outer_diameter = 50 mm  material = steel } }
          bearing a at 0 m { stiffness = 1e7 N/m }
        }
        campbell map of r { to = 9000 rpm  points = 100 }
        """;

    @TempDir
    private Path home;

    /** Whether a command line gets the optimising compiler. The Java here only prints its arguments. */
    private boolean optimises(String line, String design) throws Exception {
        Files.writeString(home.resolve("my design.rotor"), design);
        String options = new Shell(home).run(0, """
                        set -euo pipefail
                        jar=whirl.jar examples=. cache=/dev/null workbench=.
                        source "$1/releng/dev.whirl.command/launchers/start.sh"
                        java=echo
                        start\s""" + line, Shell.ROOT);
        assertTrue(options.contains("-jar whirl.jar"), options);
        return !options.contains("TieredStopAtLevel");
    }

    @Test
    void onlyAShortJobGoesWithoutTheOptimisingCompiler() throws Exception {
        String run = "run --out here 'my design.rotor'";
        assertFalse(optimises(run, SHORT));
        assertFalse(optimises("check a.rotor", SHORT));
        for (String line : List.of(run + " --watch", "run absent.rotor", "run input.json", "serve", "lsp")) {
            assertTrue(optimises(line, SHORT), line);
        }
        for (String design : List.of(
                SHORT + "transient t\n  of r { duration = 1 s }",
                SHORT + "some_later_analysis t of r",
                SHORT + "sweep s { }",
                SHORT + "import \"other.rotor\"",
                SHORT.replace("points = 100", "points=5000"),
                SHORT.replace("points = 100", "modes = 40"),
                SHORT.replace("length = 1 m", "length = 1 m  elements = 9000"),
                SHORT.replace("bearing a", "tilting_pad_bearing a"),
                SHORT + "bearing b\n".repeat(30),
                "")) {
            assertTrue(optimises(run, design), design);
        }
    }

    /** Java does not start with both of its compilers and only one thread for them. */
    @Test
    void aShortJobMayBeGivenTheOptimisingCompiler() throws Exception {
        String script = """
            export WHIRL_JAVA_OPTIONS=-XX:TieredStopAtLevel=4
            jar=$1/releng/dev.whirl.command/target/whirl.jar examples=. cache=/dev/null workbench=.
            source "$1/releng/dev.whirl.command/launchers/start.sh"
            start --version
            """;
        assertTrue(new Shell(home).run(0, script, Shell.ROOT).startsWith("whirl "));
    }

    /** If both threads of the start entered EMF, they could wait for each other for ever. */
    @Test
    void theFirstThreadKeepsOutOfEmf() throws Exception {
        Files.writeString(home.resolve("First.java"), """
            class First {
                public static void main(String[] none) {
                    java.io.Writer nowhere = java.io.Writer.nullWriter();
                    dev.whirl.cli.Main.run(new String[] {"--version"}, nowhere, nowhere);
                    dev.whirl.dsl.Preloading.withoutEmf();
                    dev.whirl.analysis.Limbering.run();
                }
            }
            """);
        new Shell(home)
                .run(
                        0,
                        "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -Xlog:class+init:file=classes.log -cp \"$1\" First.java",
                        Shell.ROOT.resolve("releng/dev.whirl.command/target/whirl.jar"));
        List<String> started = Files.readAllLines(home.resolve("classes.log")).stream()
                .filter(line -> line.contains("Initializing '"))
                .toList();
        assertTrue(started.stream().anyMatch(line -> line.contains("InternalRotorParser")));
        assertEquals(
                List.of(),
                started.stream()
                        .filter(line -> line.contains("'org/eclipse/emf/") || line.contains("'dev/whirl/model/"))
                        .toList());
    }

    /** Of two entries with one name Java reads either. Xtext brings a log4j.properties that would log to standard output. */
    @Test
    void theJarHasEachNameOnce() throws Exception {
        try (ZipFile jar = new ZipFile(
                Shell.ROOT.resolve("releng/dev.whirl.command/target/whirl.jar").toFile())) {
            Set<String> seen = new HashSet<>();
            assertEquals(
                    List.of(),
                    jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> !seen.add(name))
                            .toList());
        }
    }
}

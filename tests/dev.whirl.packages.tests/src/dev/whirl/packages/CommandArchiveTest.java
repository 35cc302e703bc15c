package dev.whirl.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command's archive, far from the checkout, in a folder with a space, and on the PATH through a link. */
class CommandArchiveTest {
    @TempDir
    private static Path home;

    private static Shell shell;
    private static Path installed;

    @BeforeAll
    static void install() throws Exception {
        shell = new Shell(home);
        installed = shell.unpack("whirl-VERSION.zip", "my tools").resolve("whirl-" + Shell.VERSION);
        shell.run(0, "mkdir bin && ln -s '../my tools/whirl-VERSION/bin/whirl' bin/whirl && touch installed");
    }

    @Test
    void runsTheMainJobWithoutTheCheckout() throws Exception {
        String output = shell.run(
                0,
                "WHIRL_JAVA_OPTIONS=-Xlog:class+load:file=classes.log whirl run \"$1\"",
                installed.resolve("examples/composite-rotor.rotor"));
        assertTrue(output.contains("5891.3   backward"), output);
        assertTrue(Files.readString(home.resolve("composite-rotor-results/report.html"))
                .contains("echarts"));
        String classes = Files.readString(home.resolve("classes.log"));
        // Java 17 stores only its own classes for a jar whose path has a space. Its default archive lacks this one.
        assertTrue(
                classes.contains("java.security.DigestInputStream source: shared objects file"),
                "no class-data archive");
        assertFalse(classes.contains(Shell.ROOT + "/"), "a class came from the checkout");
        assertEquals("", shell.run(1, "grep -rlF \"$1/\" \"$2\"", Shell.ROOT, installed), "names the checkout");
        assertEquals("", shell.run(0, "find \"$1\" -newer installed", installed), "wrote into the installation");
    }

    @Test
    void runsWithoutAPlaceForItsCache() throws Exception {
        assertEquals("whirl " + Shell.VERSION + "\n", shell.run(0, "XDG_CACHE_HOME=/dev/null whirl --version"));
    }

    @Test
    void saysWhenJavaIsMissing() throws Exception {
        assertTrue(shell.run(2, "JAVA_HOME=\"$HOME\" whirl --version").contains("Java 17 or newer"));
    }

    @Test
    void theStarterIsTidyAndRunsWithoutWarnings() throws Exception {
        shell.run(0, "whirl new pump && whirl format --check pump.rotor");
        assertEquals("", shell.run(0, "whirl run pump.rotor --set 'span=1.2 m' >/dev/null"));
        assertEquals("", shell.run(0, "sed -i 's|// disk|disk|' pump.rotor && whirl run pump.rotor >/dev/null"));

        String edited = Files.readString(home.resolve("pump.rotor"));
        assertTrue(shell.run(2, "whirl new pump.rotor").contains("--force"));
        assertEquals(edited, Files.readString(home.resolve("pump.rotor")));
        shell.run(0, "whirl new pump.rotor --force && grep -q '// disk' pump.rotor");
        assertTrue(shell.run(2, "whirl new absent/pump.rotor").contains("its folder does not exist"));
    }

    @Test
    void everyCommandHasExamplesOfItsOwn() throws Exception {
        List<String> commands = complete("");
        assertTrue(commands.containsAll(List.of("new", "run", "completion")), commands.toString());
        for (String command : commands) {
            String help = shell.run(0, "whirl $1 --help", command);
            String examples = help.substring(help.indexOf("Examples:"));
            assertTrue(examples.contains("whirl " + command) && !examples.contains("--help"), help);
        }
    }

    @Test
    void bashCompletesCommandsOptionsAndFiles() throws Exception {
        shell.run(0, "whirl completion | cmp - \"$1/completion/whirl\" && touch turbine.rotor", installed);
        assertEquals(List.of("export"), complete("ex"));
        assertEquals(List.of("--json", "--junit"), complete("run", "--j"));
        assertEquals(List.of("turbine.rotor"), complete("check", "tur"));
    }

    private static List<String> complete(String... words) throws Exception {
        String script = """
            source 'my tools/whirl-VERSION/completion/whirl'
            COMP_WORDS=(whirl "$@") COMP_CWORD=$# COMP_LINE="whirl $*"
            $(complete -p whirl | sed 's/.*-F \\([^ ]*\\).*/\\1/') 2>/dev/null
            printf '%s\\n' "${COMPREPLY[@]}"
            """;
        return shell.run(0, script, (Object[]) words).lines().sorted().toList();
    }

    /** The workbench's own script is what asks for a desktop. */
    @Test
    void findsTheWorkbenchOnceItIsUnpacked() throws Exception {
        assertTrue(shell.run(2, "whirl workbench").contains("Unpack the whirl-workbench archive"));
        shell.unpack("whirl-workbench-VERSION-linux-x86_64.tar.gz", "my tools");
        assertTrue(shell.run(2, "whirl workbench").contains("needs a desktop"));
        shell.run(0, "mv 'my tools/whirl-workbench-VERSION' elsewhere");
        assertTrue(shell.run(2, "WHIRL_WORKBENCH=elsewhere whirl workbench").contains("needs a desktop"));
        assertTrue(shell.run(2, "elsewhere/whirl-workbench").contains("needs a desktop"));
    }
}

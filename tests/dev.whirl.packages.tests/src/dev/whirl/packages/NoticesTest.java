package dev.whirl.packages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoticesTest {
    /** Words of the terms themselves, which a mere pointer to a licence lacks. */
    private static final Pattern TERMS = Pattern.compile(
            "Grant of Copyright License|GRANT OF RIGHTS|Redistributions in binary form|Permission (is hereby|to use)");

    @TempDir
    private Path home;

    @ParameterizedTest
    @CsvSource({
        "whirl-p2-VERSION.zip, ., content.jar",
        "whirl-workbench-VERSION-linux-x86_64.tar.gz, whirl-workbench-VERSION, whirl-workbench",
        "whirl-workbench-VERSION-macos-aarch64.tar.gz, whirl-workbench-VERSION, whirl-workbench",
        "whirl-workbench-VERSION-windows-x86_64.zip, whirl-workbench-VERSION, whirl-workbench.cmd"
    })
    void everyPluginHasANotice(String archive, String folder, String start) throws Exception {
        Path unpacked = new Shell(home).unpack(archive, "here").resolve(folder.replace("VERSION", Shell.VERSION));
        assertTrue(
                start.contains(".")
                        ? Files.exists(unpacked.resolve(start))
                        : Files.isExecutable(unpacked.resolve(start)));
        try (Stream<Path> plugins = Files.list(unpacked.resolve("plugins"))) {
            assertEquals(
                    plugins.map(plugin -> plugin.getFileName().toString())
                            .filter(name -> !name.startsWith("dev.whirl."))
                            .sorted()
                            .toList(),
                    noticed(unpacked));
        }
    }

    @Test
    void everyClassOfTheMergedJarHasANotice() throws Exception {
        Path unpacked = new Shell(home).unpack("whirl-VERSION.zip", "here").resolve("whirl-" + Shell.VERSION);
        Set<String> entries = entries(unpacked.resolve("lib/whirl.jar"));
        assertTrue(entries.contains("META-INF/third-party/NOTICES.txt"));
        for (String library : noticed(unpacked)) {
            entries.removeAll(entries(Shell.ROOT
                    .resolve("bundles/dev.whirl.cli/target/dependency")
                    .resolve(library)));
        }
        entries.removeIf(name -> !name.endsWith(".class") || name.startsWith("dev/whirl/"));
        assertEquals(Set.of(), entries);
    }

    /** The files for which a package has a notice. Each notice must lead to the terms of its licence. */
    private static List<String> noticed(Path unpacked) throws IOException {
        Path folder = unpacked.resolve("third-party");
        String notices = Files.readString(folder.resolve("NOTICES.txt"));
        assertTrue(notices.contains("org.webjars.npm:echarts:") && notices.contains("fmi2.h"));
        String guice = values(notices, "text").stream()
                .filter(text -> text.endsWith("/guice.txt"))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no notice for the ASM inside Guice"));
        assertTrue(Files.readString(folder.resolve(guice)).contains("INRIA, France Telecom"));
        List<String> files = new ArrayList<>();
        for (String notice : notices.split("\n\n")) {
            boolean hasTerms =
                    !notice.contains("artifact:") || values(notice, "licence").equals(List.of("Public Domain"));
            for (String text : values(notice, "text")) {
                hasTerms |= TERMS.matcher(Files.readString(folder.resolve(text), ISO_8859_1))
                        .find();
            }
            assertTrue(hasTerms, notice);
            files.addAll(values(notice, "shipped"));
        }
        return files.stream()
                .filter(file -> !file.startsWith("part of "))
                .sorted()
                .toList();
    }

    private static List<String> values(String notice, String key) {
        return Pattern.compile("(?m)^  " + key + ": +(.*)")
                .matcher(notice)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static Set<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return new HashSet<>(zip.stream().map(ZipEntry::getName).toList());
        }
    }
}

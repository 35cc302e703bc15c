package dev.whirl.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that Whirl wrote into a results folder, with the checksums that tell whether they were edited since. */
final class FileList {
    private static final String NAME = ".whirl-files";
    private static final String HEADING = "whirl files 1";
    /** A list holds some hundred lines; a file far beyond that is something else. */
    private static final long MOST_BYTES = 1 << 24;
    /** Only names that a run can write, so that no list reaches out of its folder or to another kind of file. */
    private static final Pattern LINE = Pattern.compile("([0-9a-f]{64}) ([\\w-]+\\.csv|[^/\\\\:\\p{Cc}]+-best\\.rotor|"
            + Pattern.quote(Report.JSON) + "|" + Pattern.quote(Report.PAGE) + ")");

    private final Map<String, Set<String>> checksums = new TreeMap<>();

    /** Empty if the folder has no list that can be read. Lines that make no sense are skipped. */
    static Optional<FileList> read(Path folder) {
        Path file = folder.resolve(NAME);
        List<String> lines;
        try {
            if (!Files.isRegularFile(file, NOFOLLOW_LINKS) || Files.size(file) > MOST_BYTES) {
                return Optional.empty();
            }
            lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
        } catch (IOException e) {
            return Optional.empty();
        }
        if (lines.isEmpty() || !lines.get(0).endsWith(HEADING)) {
            return Optional.empty();
        }
        FileList list = new FileList();
        lines.stream()
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .forEach(line -> list.of(line.group(2)).add(line.group(1)));
        return Optional.of(list);
    }

    /** Returns a sentence for the user if the list could not be written. */
    Optional<String> write(Path folder) {
        StringBuilder text = new StringBuilder(HEADING + "\n");
        checksums.forEach((name, sums) -> sums.forEach(sum -> text.append(sum + " " + name + "\n")));
        Path file = folder.resolve(NAME);
        if (Files.exists(file, NOFOLLOW_LINKS) && !Files.isRegularFile(file, NOFOLLOW_LINKS)) {
            return Optional.of("cannot write " + file + ": it is not a regular file");
        }
        try {
            SafeFiles.write(file, text.toString().getBytes(UTF_8));
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("cannot write " + file + ": " + SafeFiles.reason(e));
        }
    }

    Set<String> names() {
        return checksums.keySet();
    }

    /** Names a file that looks like a result, but whose contents are not known to be Whirl's. */
    void addInDoubt(String name) {
        of(name);
    }

    void add(String name, byte[] bytes) {
        try {
            of(name).add(checksum(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void copy(String name, FileList from) {
        of(name).addAll(from.checksums.getOrDefault(name, Set.of()));
    }

    /** Whether a file is as it was written under a name. */
    boolean holds(String name, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return checksums.getOrDefault(name, Set.of()).contains(checksum(in));
        }
    }

    private Set<String> of(String name) {
        return checksums.computeIfAbsent(name, unused -> new TreeSet<>());
    }

    /** SHA-256 without the carriage returns, which version control adds and drops. */
    private static String checksum(InputStream in) throws IOException {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
        byte[] buffer = new byte[1 << 16];
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            int kept = 0;
            for (int i = 0; i < read; i++) {
                if (buffer[i] != '\r') {
                    buffer[kept++] = buffer[i];
                }
            }
            digest.update(buffer, 0, kept);
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}

package dev.whirl.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirl.study.result.Trial;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;

/** A file of the finished designs of one study, a line each, from which an interrupted run goes on. Its first line tells which design it belongs to. */
final class Journal implements AutoCloseable {
    private final Path file;
    private final OutputStream out;

    /** Hands over the trials of an earlier run of the same design, and drops those of another. */
    Journal(Path file, String fingerprint, Consumer<Trial> earlier) throws IOException {
        this.file = file;
        boolean same = false;
        if (Files.isRegularFile(file)) {
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
                same = fingerprint.equals(lines.readLine());
                for (String line = same ? lines.readLine() : null; line != null; line = lines.readLine()) {
                    Trial.fromLine(line).ifPresent(earlier);
                }
            }
        }
        out = Files.newOutputStream(
                file,
                StandardOpenOption.CREATE,
                same ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
        // The line end closes whatever a kill has left unfinished.
        out.write(((same ? "" : fingerprint) + "\n").getBytes(UTF_8));
    }

    /** Unbuffered, so that the line outlives a kill. */
    synchronized void add(Trial trial) {
        try {
            out.write((trial.toLine() + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}

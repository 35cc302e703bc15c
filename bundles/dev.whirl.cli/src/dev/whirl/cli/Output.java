package dev.whirl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirl.report.SafeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the command's files, and says in a user's words why it cannot. */
final class Output {
    private Output() {}

    static void makeFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new UserError("cannot make the folder " + folder + ": " + SafeFiles.reason(e));
        }
    }

    static void writeUnlessSource(Path file, String text, Path source) {
        writeUnlessSource(file, text.getBytes(UTF_8), source);
    }

    /** Writes a file, but never over the one that it was made from. */
    static void writeUnlessSource(Path file, byte[] bytes, Path source) {
        try {
            if (Files.exists(file) && Files.isSameFile(file, source)) {
                throw new UserError("will not write over " + file + ", which is the design itself");
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
        write(file, bytes);
    }

    static void write(Path file, byte[] bytes) {
        try {
            SafeFiles.write(file, bytes);
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    private static UserError cannotWrite(Path file, IOException cause) {
        return new UserError("cannot write " + file + ": " + SafeFiles.reason(cause));
    }
}

package dev.whirl.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.whirl.study.Session;
import dev.whirl.study.result.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a run's files so that their folder holds that one run, and nothing of the user's is lost. */
public final class ResultsFolder {
    /**
     * What came of writing.
     *
     * @param hasReport whether the folder's report is of this run
     * @param notes a sentence for each file that was kept for the user
     * @param failures a sentence for each file that could not be written or removed
     */
    public record Written(boolean hasReport, List<String> notes, List<String> failures) {}

    private final Path folder;
    private final List<Path> sources;
    private final FileList earlier;
    /** The files of Whirl's that the folder holds in the end. */
    private final FileList present = new FileList();

    private final List<String> notes = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    private ResultsFolder(Path folder, List<Path> sources) {
        this.folder = folder;
        this.sources = sources;
        earlier = FileList.read(folder).orElseGet(() -> UnlistedRun.in(folder));
    }

    /**
     * Writes into a folder that exists. A file that fails does not stop the others. The studies' journals are removed
     * once all is written, so that a second try need not solve their designs again.
     *
     * @param design the file that was run
     */
    public static Written write(Path folder, Path design, Session session, Outcome outcome, Report report) {
        Map<String, String> files = new LinkedHashMap<>(session.bestDesigns(outcome, folder));
        files.putAll(report.files(outcome));
        List<Path> sources = new ArrayList<>(session.sources());
        sources.add(design);
        ResultsFolder results = new ResultsFolder(folder, sources);
        boolean hasReport = results.replaceWith(files).contains(Report.PAGE);
        if (results.failures.isEmpty()) {
            try {
                session.forget();
            } catch (IOException e) {
                results.failures.add("cannot remove a study's journal from " + folder + ": " + SafeFiles.reason(e));
            }
        }
        return new Written(hasReport, List.copyOf(results.notes), List.copyOf(results.failures));
    }

    /** Returns the names that were written. */
    private List<String> replaceWith(Map<String, String> files) {
        // After a kill the folder holds files of both runs, so the list names both until the end.
        FileList both = new FileList();
        earlier.names().forEach(name -> both.copy(name, earlier));
        FileList fresh = new FileList();
        Map<String, byte[]> contents = new LinkedHashMap<>();
        files.forEach((name, text) -> contents.put(name, text.getBytes(UTF_8)));
        contents.forEach(fresh::add);
        fresh.names().forEach(name -> both.copy(name, fresh));
        both.write(folder);
        // Removing comes first: where case does not count, Map-modes.csv and map-modes.csv are one file.
        earlier.names().stream().filter(name -> !files.containsKey(name)).forEach(this::remove);
        List<String> written = new ArrayList<>();
        contents.forEach((name, bytes) -> {
            if (put(name, bytes, both)) {
                present.copy(name, fresh);
                written.add(name);
            } else {
                present.copy(name, earlier);
            }
        });
        present.write(folder).ifPresent(failures::add);
        return written;
    }

    private void remove(String name) {
        try {
            Path file = folder.resolve(name);
            if (!Files.isRegularFile(file, NOFOLLOW_LINKS) || isSource(file)) {
                return;
            }
            if (earlier.holds(name, file)) {
                Files.delete(file);
            } else {
                notes.add(file + " is not from this run. It is kept, since it may have been edited.");
            }
        } catch (IOException e) {
            present.copy(name, earlier);
            failures.add(
                    "cannot remove " + folder.resolve(name) + ", which is from an earlier run: " + SafeFiles.reason(e));
        } catch (InvalidPathException e) {
            // The list is from another system, and this one can have no such file.
        }
    }

    /** A file that the list holds may be replaced. */
    private boolean put(String name, byte[] bytes, FileList ours) {
        Path file;
        try {
            file = folder.resolve(name);
        } catch (InvalidPathException e) {
            failures.add("cannot write " + name + " in " + folder + ": " + e.getReason());
            return false;
        }
        try {
            if (isSource(file)) {
                failures.add("will not write over " + file + ", which is the design itself or a file that it reads");
                return false;
            }

            if (Files.isRegularFile(file)
                    && Files.size(file) > 0
                    && !(Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes))
                    && !ours.holds(name, file)) {
                keepAndReplace(file, name, bytes);
            } else {
                SafeFiles.write(file, bytes);
            }

            return true;
        } catch (IOException e) {
            failures.add("cannot write " + file + ": " + SafeFiles.reason(e));
            return false;
        }
    }

    private void keepAndReplace(Path file, String name, byte[] bytes) throws IOException {
        int dot = name.lastIndexOf('.');
        Path copy = folder.resolve(name.substring(0, dot) + ".kept" + name.substring(dot));
        for (int number = 2; Files.exists(copy, NOFOLLOW_LINKS); number++) {
            copy = folder.resolve(name.substring(0, dot) + ".kept-" + number + name.substring(dot));
        }
        SafeFiles.write(copy, Files.readAllBytes(file));
        try {
            SafeFiles.write(file, bytes);
        } catch (IOException e) {
            Files.delete(copy);
            throw e;
        }
        notes.add(file + " was not as a run left it. What it held is now in " + copy.getFileName() + ".");
    }

    private boolean isSource(Path file) throws IOException {
        for (Path source : sources) {
            if (Files.exists(file) && Files.exists(source) && Files.isSameFile(file, source)) {
                return true;
            }
        }
        return false;
    }
}

package dev.whirl.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.whirl.study.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the files of a run that left no {@link FileList}, as version 0.1.0 does. A run writes its tables and best
 * designs, then results.json, and then the report. So a file is the run's if it has a name that follows from
 * results.json, and is a little older than both.
 */
final class UnlistedRun {
    /** Ample for writing a run's files, even to a network drive. */
    private static final Duration WRITING = Duration.ofMinutes(1);

    /** The titles of the tables of version 0.1.0, as they end the names of its files. */
    private static final Pattern TABLE = Pattern.compile("(" + """
        actuators-at-their-peak along-the-shaft applied-unbalances axial-modes best-design branches chances
        closest-design criteria critical-speeds designs energy ideal-against-emulated-the-larger-of-x-and-y
        inputs-beyond-their-range laminate-theories largest-support-forces limit-cycles modes peaks requirements
        response sections sections-by-theory sensitivity sensors shapes side-by-side smart-springs spreads
        support-loads torsional-modes weakest-stations amplitudes at-the-highest-speed stresses-in(-[\\w-]+)? when-([\\w-]+-)?slips
        ([\\w-]+-)?(envelope|spectrum|history-[xy])""".replaceAll("\\s+", "|") + ")(-\\d+)?\\.csv");

    private UnlistedRun() {}

    /** Empty unless the folder has Whirl's results.json. */
    static FileList in(Path folder) {
        try {
            return find(folder);
        } catch (IOException | JsonParseException e) {
            return new FileList();
        }
    }

    private static FileList find(Path folder) throws IOException {
        FileList found = new FileList();
        Path json = folder.resolve(Report.JSON);
        Path page = folder.resolve(Report.PAGE);
        if (!Files.isRegularFile(json)) {
            return found;
        }
        byte[] results = Files.readAllBytes(json);
        JsonElement root = JsonParser.parseString(new String(results, UTF_8));
        if (!(root instanceof JsonObject document
                && document.get("analyses") instanceof JsonObject analyses
                && document.get("machines") instanceof JsonObject machines)) {
            return found;
        }
        found.add(Report.JSON, results);
        List<Instant> ends = new ArrayList<>(List.of(modified(json)));
        byte[] report = Files.isRegularFile(page) ? Files.readAllBytes(page) : new byte[0];
        if (new String(report, UTF_8).contains("<footer>Made by Whirl.")) {
            found.add(Report.PAGE, report);
            ends.add(modified(page));
        }
        List<String> chapters = new ArrayList<>(List.of("requirements"));
        chapters.addAll(analyses.keySet());
        chapters.addAll(machines.keySet());
        Instant end = Collections.min(ends);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String name = String.valueOf(file.getFileName());
                if (Files.isRegularFile(file, NOFOLLOW_LINKS)
                        && chapters.stream().anyMatch(chapter -> belongs(name, chapter))) {
                    Instant time = modified(file);
                    if (time.isAfter(end) || time.isBefore(end.minus(WRITING))) {
                        found.addInDoubt(name);
                    } else {
                        found.add(name, Files.readAllBytes(file));
                    }
                }
            }
        }
        return found;
    }

    private static boolean belongs(String file, String chapter) {
        String stem = CsvFiles.stem(chapter, "");
        String prefix = stem.isEmpty() ? "" : stem + "-";
        return file.equals(Session.fileOf(chapter))
                || (file.startsWith(prefix)
                        && TABLE.matcher(file.substring(prefix.length())).matches());
    }

    private static Instant modified(Path file) throws IOException {
        return Files.getLastModifiedTime(file).toInstant();
    }
}

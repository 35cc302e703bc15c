package dev.whirl.generator.disk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.collections4.sequence.CommandVisitor;
import org.apache.commons.collections4.sequence.SequencesComparator;

/** The three-way merge of two texts that came from one, line by line, on the differences of Myers (1986). */
final class LineMerge {
    private static final Pattern AFTER_LINE = Pattern.compile("(?<=\n)");

    /** Replaces the base's lines from start up to end. */
    private record Hunk(int start, int end, String text) {}

    private LineMerge() {}

    /** Has the line ends of their text. It is empty if both changed one line, or both added lines at one place. */
    static Optional<String> of(String base, String mine, String theirs) {
        List<String> lines = lines(endingLike(theirs, base));
        List<Hunk> hunks = Stream.of(endingLike(theirs, mine), theirs)
                .flatMap(text -> hunks(lines, lines(text)).stream())
                .distinct()
                .sorted(Comparator.comparingInt(Hunk::start).thenComparingInt(Hunk::end))
                .toList();
        StringBuilder merged = new StringBuilder();
        Hunk last = new Hunk(-1, 0, "");
        for (Hunk hunk : hunks) {
            boolean joinsLines = hunk.start == last.end && !last.text.isEmpty() && !last.text.endsWith("\n");
            if (hunk.start < last.end || (hunk.start == last.start && hunk.end == last.end) || joinsLines) {
                return Optional.empty();
            }
            lines.subList(last.end, hunk.start).forEach(merged::append);
            merged.append(hunk.text);
            last = hunk;
        }
        lines.subList(last.end, lines.size()).forEach(merged::append);
        return Optional.of(merged.toString());
    }

    /** A model with both kinds of line end, or none, gives no rule. */
    private static String endingLike(String model, String text) {
        boolean windows = model.contains("\r\n");
        boolean unix = model.replace("\r\n", "").contains("\n");
        return windows == unix ? text : text.replace("\r\n", "\n").replace("\n", windows ? "\r\n" : "\n");
    }

    private static List<String> lines(String text) {
        return text.isEmpty() ? List.of() : AFTER_LINE.splitAsStream(text).toList();
    }

    private static List<Hunk> hunks(List<String> base, List<String> changed) {
        Hunks hunks = new Hunks();
        new SequencesComparator<>(base, changed).getScript().visit(hunks);
        hunks.endHunk();
        return hunks.found;
    }

    /** Gathers the insertions and deletions between kept lines. */
    private static final class Hunks implements CommandVisitor<String> {
        private final List<Hunk> found = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();
        private int start;
        private int end;

        @Override
        public void visitInsertCommand(String line) {
            text.append(line);
        }

        @Override
        public void visitDeleteCommand(String line) {
            end++;
        }

        @Override
        public void visitKeepCommand(String line) {
            endHunk();
            start = ++end;
        }

        void endHunk() {
            if (end > start || !text.isEmpty()) {
                found.add(new Hunk(start, end, text.toString()));
                text.setLength(0);
            }
        }
    }
}

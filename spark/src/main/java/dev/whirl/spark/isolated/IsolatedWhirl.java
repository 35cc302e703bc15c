package dev.whirl.spark.isolated;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.whirl.cli.Main;
import dev.whirl.generator.ParsedDesign;
import dev.whirl.generator.Snapshot;
import dev.whirl.report.TerminalText;
import dev.whirl.spark.Whirl;
import dev.whirl.study.Trials;
import dev.whirl.study.Workers;
import dev.whirl.study.result.Trial;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOError;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The command and its solver, behind the interface that Spark's side knows. */
public final class IsolatedWhirl implements Whirl {
    private static final int NO_ANSWER = 3;
    private static final Gson GSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();

    @Override
    public int run(List<String> arguments, Cluster cluster) {
        Map<ParsedDesign, String> texts = Collections.synchronizedMap(new IdentityHashMap<>());
        Workers workers = (trials, designs, done) -> cluster.solve(
                texts.computeIfAbsent(trials.design(), design -> GSON.toJson(Snapshot.of(design))),
                trials.name(),
                designs,
                line -> done.accept(Trial.fromLine(line).orElseThrow()));
        PrintWriter err =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true);
        try {
            return Main.run(
                    Stream.concat(Stream.of("run"), arguments.stream()).toArray(String[]::new),
                    new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8),
                    err,
                    workers);
        } catch (IOError e) {
            err.println("whirl: Spark could not solve the designs: " + TerminalText.printable(reason(e)));
            return NO_ANSWER;
        }
    }

    /** A parallel stream wraps the error once more, and Spark puts a whole stack trace in its message. */
    private static String reason(Throwable error) {
        Throwable cause = error.getCause();
        return error instanceof IOError && cause != null
                ? reason(cause)
                : String.valueOf(error.getMessage()).lines().findFirst().orElse("");
    }

    @Override
    public Function<String, Function<double[], String>> open(String design) {
        ParsedDesign parsed = GSON.fromJson(design, Snapshot.class).open();
        if (parsed.checked().input() == null) {
            throw new IllegalStateException("the design reads differently on an executor: " + parsed.diagnostics());
        }
        Map<String, Trials> studies = new ConcurrentHashMap<>();
        return name -> {
            Trials trials = studies.computeIfAbsent(name, unused -> Trials.of(parsed, name));
            return values -> trials.solve(values).toLine();
        };
    }
}

package dev.whirl.testing.trials;

import dev.whirl.testing.trials.Finding.Grade;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** The command that tries many seeds. It uses processes, not threads, so that it can end a solver that stalls. */
public final class Campaign {
    private static final String USAGE =
            "usage: ./build random FIRST_SEED COUNT [--shrink] [--jobs=N] [--patience=SECONDS] [--out=FOLDER]";

    /** So many rotors lie between two lines of progress. */
    private static final int PROGRESS = 250;

    private final Map<String, String> options = new TreeMap<>(Map.of(
            "--shrink", "false",
            "--jobs", String.valueOf(Runtime.getRuntime().availableProcessors()),
            "--patience", "120",
            "--out", "target/random-rotors"));
    private final AtomicLong next = new AtomicLong();
    private final Map<String, Integer> topics = new TreeMap<>();
    private final int[] rotors = new int[Grade.values().length];
    private long end;
    private int finished;

    private Campaign() {}

    /** Exits with 1 if a rotor has a silent mismatch. */
    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        Campaign campaign = new Campaign();
        if (!campaign.read(arguments)) {
            System.err.println(USAGE);
            System.exit(2);
        }
        System.exit(campaign.run() ? 0 : 1);
    }

    private boolean read(String[] arguments) {
        if (!String.join(" ", arguments)
                .matches("\\d{1,15} \\d{1,9}( --shrink| --(jobs|patience)=[1-9]\\d{0,5}| --out=.+)*")) {
            return false;
        }
        next.set(Long.parseLong(arguments[0]));
        end = next.get() + Long.parseLong(arguments[1]);
        for (int i = 2; i < arguments.length; i++) {
            String[] option = arguments[i].split("=", 2);
            if (options.put(option[0], option.length == 1 ? "true" : option[1]) == null) {
                return false;
            }
        }
        return true;
    }

    private boolean run() throws InterruptedException, ExecutionException {
        long count = end - next.get();
        long start = System.nanoTime();
        int jobs = Integer.parseInt(options.get("--jobs"));
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        Callable<Boolean> job = () -> {
            while (next.get() < end) {
                feedOneWorker();
            }
            return true;
        };
        try {
            for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(jobs, job))) {
                done.get();
            }
        } finally {
            pool.shutdown();
        }
        topics.forEach((topic, number) -> System.out.printf("%6d %s%n", number, topic));
        System.out.printf(
                "%d rotors in %d s: %d with a silent mismatch, %d with one that was warned of, %d refused or stalled.%n",
                count,
                TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
                rotors[Grade.SILENT.ordinal()],
                rotors[Grade.WARNED.ordinal()],
                rotors[Grade.REFUSED.ordinal()]);
        if (!topics.isEmpty()) {
            System.out.println("Their files are in " + options.get("--out") + ".");
        }
        return rotors[Grade.SILENT.ordinal()] == 0;
    }

    /** Gives seeds to a new worker until none is left, or until it stalls. */
    private void feedOneWorker() throws IOException {
        Process worker = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:ActiveProcessorCount=1",
                        "-Xmx1g",
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Worker.class.getName(),
                        options.get("--out"),
                        options.get("--shrink"))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        long patience = Long.parseLong(options.get("--patience"));
        try (Writer seeds = worker.outputWriter(StandardCharsets.UTF_8);
                BufferedReader answers = worker.inputReader(StandardCharsets.UTF_8)) {
            for (long seed = next.getAndIncrement(); seed < end; seed = next.getAndIncrement()) {
                seeds.write(seed + "\n");
                seeds.flush();
                CompletableFuture<Boolean> answered = new CompletableFuture<>();
                answered.completeOnTimeout(false, patience, TimeUnit.SECONDS).thenAccept(inTime -> {
                    if (!inTime) {
                        worker.toHandle().destroyForcibly();
                    }
                });
                List<String> lines = new ArrayList<>();
                String line = answers.readLine();
                for (; line != null && !line.isEmpty(); line = answers.readLine()) {
                    lines.add(line);
                }
                boolean inTime = answered.complete(true);
                if (line == null || !inTime) {
                    Finding lost = inTime
                            ? Finding.silent("any/died", "the process ended")
                            : new Finding(Grade.REFUSED, "any/stalled", "no answer in " + patience + " s");
                    Worker.save(Specimen.of(seed), List.of(lost), Path.of(options.get("--out")));
                    tally(seed, List.of(lost.toString()));
                    return;
                }
                tally(seed, lines);
            }
        }
    }

    private synchronized void tally(long seed, List<String> lines) {
        for (String line : lines) {
            System.out.println("seed " + seed + " " + line);
            topics.merge(line.split(":", 2)[0], 1, Integer::sum);
        }
        if (++finished % PROGRESS == 0) {
            System.err.println(finished + " rotors are done.");
        }
        for (Grade grade : Grade.values()) {
            if (lines.stream().anyMatch(line -> line.startsWith(Trial.name(grade)))) {
                rotors[grade.ordinal()]++;
            }
        }
    }
}

package dev.whirl.benchmarks;

import dev.whirl.generator.Designs;
import dev.whirl.study.Session;
import dev.whirl.study.Workers;
import dev.whirl.study.result.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Designs a second in a modal sweep of Kumar's rotor, each with its own checks, mesh and refinement. */
@State(Scope.Benchmark)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmn128m"})
@Warmup(iterations = 6, time = 5)
@Measurement(iterations = 4, time = 3)
public class SweepBenchmark {
    private static final int DESIGNS = 1000;

    /** The example's own analysis, and one of the first pair of modes at rest. */
    @Param({"speed = 15000 rpm  modes = 6", "modes = 2"})
    public String analysis = "";

    private Designs.Loaded design;

    @Setup
    public void read() {
        design = Designs.load(
                Inputs.text("composite-rotor") + "modal swept of composite { " + analysis
                        + " } sweep spans { vary span from 0.5 m to 1 m points " + DESIGNS
                        + " record first = swept.frequency(1) }",
                Path.of("sweep.rotor"),
                Map.of());
    }

    @Benchmark
    @OperationsPerInvocation(DESIGNS)
    public Outcome sweep() throws IOException {
        return new Session(design, List.of("spans")).run((name, share) -> {}, Workers.LOCAL, null, null);
    }
}

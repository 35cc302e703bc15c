package dev.whirl.benchmarks;

import dev.whirl.analysis.Engine;
import dev.whirl.analysis.Preview;
import dev.whirl.generator.Designs;
import dev.whirl.input.SolverInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What the workbench does after an edit: it reads the text, and solves the Campbell diagram and the stability limit. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 1, time = 12)
@Measurement(iterations = 1, time = 2)
public class PreviewBenchmark {
    @Param({
        "composite-rotor",
        "compressor",
        "blade-trade",
        "clamping-trade",
        "lightest-laminate",
        "piezo-trade",
        "ply-angle-trade",
        "graded-blade",
        "graded-shaft",
        "internal-damping",
        "levitated-rotor",
        "magnetic-actuators",
        "piezo-shaft",
        "pinned-tube",
        "sampled-loop",
        "smart-spring",
        "stepped-rotor",
        "supercritical-drive",
        "tail-shaft",
        "thin-walled-rotor",
        "three-disks"
    })
    public String example = "";

    @Benchmark
    public List<Object> refresh() throws IOException {
        Path file = Path.of("examples", example + ".rotor");
        SolverInput input = Objects.requireNonNull(
                Designs.open(Files.readString(file), file).checked().input());
        List<Object> results = new ArrayList<>();
        new Preview(input, input.machines().get(0))
                .refresh(Engine.Progress.NONE, results::add)
                .ifPresent(results::add);
        return results;
    }
}

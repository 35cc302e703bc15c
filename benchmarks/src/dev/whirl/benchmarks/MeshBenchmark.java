package dev.whirl.benchmarks;

import dev.whirl.input.SolverInput;
import dev.whirl.results.Answer;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A Campbell diagram of a uniform shaft, as its mesh grows. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmn128m"})
@Warmup(iterations = 3, time = 4)
@Measurement(iterations = 4, time = 2)
public class MeshBenchmark {
    @Param({"200", "2000", "20000"})
    public int elements;

    private SolverInput input;

    @Setup
    public void read() {
        input = Inputs.parse("""
            rotor uniform {
              shaft { tube body { length = 2 m  outer_diameter = 50 mm  material = steel  elements = %d } }
              bearing left at 0 m { kxx = 1e7 N/m  kyy = 0.8e7 N/m  damping = 1e3 N*s/m }
              bearing right at 2 m { kxx = 1e7 N/m  kyy = 0.8e7 N/m  damping = 1e3 N*s/m }
            }
            campbell map of uniform { to = 1000 rad/s  points = 100  modes = 6 }
            """.formatted(elements));
    }

    @Benchmark
    public Answer campbell() {
        return Inputs.answer(input, 0);
    }
}

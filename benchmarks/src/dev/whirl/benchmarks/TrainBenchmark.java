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

/** The Campbell diagram of two spools: on the automatic mesh, which 0 stands for, and with so many elements on each. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmn128m"})
@Warmup(iterations = 3, time = 4)
@Measurement(iterations = 4, time = 2)
public class TrainBenchmark {
    @Param({"0", "200", "2000"})
    public int elements;

    private SolverInput input;

    @Setup
    public void read() {
        String text = Inputs.text("two-spools");
        input = Inputs.parse(elements == 0 ? text : text.replace("tube body {", "tube body { elements = " + elements));
    }

    @Benchmark
    public Answer campbell() {
        return Inputs.answer(input, 0);
    }
}

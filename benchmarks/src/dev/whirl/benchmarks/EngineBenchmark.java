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
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole analyses in a warm JVM, with their meshing, convergence checks and comparisons. Run from the checkout. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 4)
@Measurement(iterations = 4, time = 3)
public class EngineBenchmark {
    private final SolverInput sampledLoop = Inputs.example("sampled-loop");
    private final SolverInput longLoop =
            Inputs.parse(Inputs.text("sampled-loop").replace("duration = 2 s", "duration = 20 s"));
    private final SolverInput smartSpring = Inputs.example("smart-spring");

    @Benchmark
    public Answer smartSpringRunUp() {
        return Inputs.answer(smartSpring, 0);
    }

    /** Two seconds at 20 kHz, with the halved step, the margins and the ideal run. */
    @Benchmark
    public Answer emulation() {
        return Inputs.answer(sampledLoop, 0);
    }

    @Benchmark
    public Answer emulationOf20Seconds() {
        return Inputs.answer(longLoop, 0);
    }
}

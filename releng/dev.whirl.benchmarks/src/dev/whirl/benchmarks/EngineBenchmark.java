package dev.whirl.benchmarks;

import dev.whirl.analysis.Engine;
import dev.whirl.analysis.result.Answer;
import dev.whirl.generator.Designs;
import dev.whirl.input.CheckedInput;
import dev.whirl.input.SolverInput;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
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
    private static final String UNIFORM = """
            rotor uniform {
              shaft { tube body { length = 2 m  outer_diameter = 50 mm  material = steel  elements = 200 } }
              bearing left at 0 m { kxx = 1e7 N/m  kyy = 0.8e7 N/m  damping = 1e3 N*s/m }
              bearing right at 2 m { kxx = 1e7 N/m  kyy = 0.8e7 N/m  damping = 1e3 N*s/m }
            }
            campbell map of uniform { to = 1000 rad/s  points = 100  modes = 6 }
            """;

    private final SolverInput uniform = valid(Designs.parse(UNIFORM, Path.of("uniform.rotor"), Map.of()));
    private final SolverInput smartSpring = valid(Designs.read(Path.of("examples/smart-spring.rotor"), Map.of()));

    private static SolverInput valid(CheckedInput checked) {
        return Objects.requireNonNull(checked.input(), checked.diagnostics()::toString);
    }

    private static Answer first(SolverInput input) {
        return Engine.answer(input, input.analyses().get(0), Engine.Progress.NONE);
    }

    @Benchmark
    public Answer campbellOf200Elements() {
        return first(uniform);
    }

    @Benchmark
    public Answer smartSpringRunUp() {
        return first(smartSpring);
    }
}

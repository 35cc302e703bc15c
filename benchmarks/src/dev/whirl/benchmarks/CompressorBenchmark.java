package dev.whirl.benchmarks;

import dev.whirl.fe.Hysteresis;
import dev.whirl.fe.Mesh;
import dev.whirl.fe.RotorModel;
import dev.whirl.importers.Import;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.RealEigenvalues;
import dev.whirl.numerics.Term;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.Answer;
import dev.whirl.tables.FormatException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.complex.Complex;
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

/** The jobs of beside_ross.py, on the compressor that it saves. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmn128m"})
@Warmup(iterations = 8, time = 5)
@Measurement(iterations = 4, time = 2)
public class CompressorBenchmark {
    private static final String JOBS = """
        unbalance heavy_spot at 875.33 mm { amount = 5e-4 kg*m }
        sensor probe at heavy_spot
        }
        campbell map of compressor { from = 420 rad/s  to = 1150 rad/s  points = 100  modes = 6 }
        response bode of compressor { from = 420 rad/s  to = 1150 rad/s  points = 500 }
        transient run of compressor { speed = 800 rad/s  duration = 1 s  step = 0.1 ms }
        """;

    @Param("compressor.toml")
    public String model;

    private SolverInput input;

    @Setup
    public void read() throws FormatException {
        String text =
                Import.convert(List.of(Path.of(model)), "compressor", List.of()).text();
        input = Inputs.parse(text.substring(0, text.lastIndexOf('}', text.indexOf("\nmodal "))) + JOBS);
    }

    @Benchmark
    public Answer campbell() {
        return Inputs.answer(input, 0);
    }

    @Benchmark
    public Answer response() {
        return Inputs.answer(input, 1);
    }

    @Benchmark
    public Answer run() {
        return Inputs.answer(input, 2);
    }

    /** The baseline: all eigenvalues of the full matrices, without vectors, at one of the Campbell diagram's 100 speeds. */
    @Benchmark
    public List<Complex> denseAtOneSpeed() {
        Pencil pencil = new RotorModel(Mesh.of((Rotor) input.machines().get(0), 1)).pencil(800, Hysteresis.NONE);
        int n = pencil.size();
        double[][][] columns = new double[3][n][n];
        for (int j = 0; j < n; j++) {
            double[] unit = new double[n];
            unit[j] = 1;
            for (Term term : pencil.terms()) {
                term.matrix()
                        .addProduct(
                                term.factor().getReal(),
                                term.turned() ? pencil.pairing().turned(unit) : unit,
                                columns[term.power()][j]);
            }
        }
        double[][] flexibility = Matrices.inverse(columns[0]);
        double[][] state = new double[2 * n][2 * n];
        for (int power = 1; power <= 2; power++) {
            double[][] block = Matrices.product(columns[power], flexibility, n);
            for (int j = 0; j < n; j++) {
                Vectors.addScaled(-1, block[j], state[(power - 1) * n + j]);
                state[j][n + j] = 1;
            }
        }
        return RealEigenvalues.of(state).orElseThrow();
    }
}

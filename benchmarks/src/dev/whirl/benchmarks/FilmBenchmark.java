package dev.whirl.benchmarks;

import dev.whirl.bearings.OilFilm;
import dev.whirl.input.FilmFigure;
import dev.whirl.input.JournalBearing;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.results.Answer;
import java.util.List;
import java.util.Map;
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

/** One speed of the bearings that time_ross_films.py times, and the Campbell diagram of the example compressor on tilting pads. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmn128m"})
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 4, time = 2)
public class FilmBenchmark {
    private static final String BEARINGS = """
      rotor r {
        shaft { tube t { length = 1 m  outer_diameter = 100 mm  material = steel } }
        journal_bearing grooved at 0 m { SIZE  viscosity = 0.02 Pa*s  lobes = 2  load = 2155.2 N }
        tilting_pad_bearing plain at 1 m { PADS  viscosity = 0.02 Pa*s }
        tilting_pad_bearing adiabatic at 1 m { PADS  oil = iso_vg32  supply_temperature = 40 °C }
        tilting_pad_bearing conducting at 1 m { PADS  oil = iso_vg32  supply_temperature = 40 °C  thermal = thermo_hydrodynamic }
      }
      """.replace(
                    "PADS", "SIZE  preload = 0.5  orientation = between_pads  load = 3 kN")
            .replace("SIZE", "diameter = 100 mm  width = 50 mm  clearance = 100 µm");

    private static final String PADS = """
      tilting_pad_bearing %1$s at %2$d mm {
        support = %1$s_housing  diameter = 70 mm  width = 35 mm  clearance = 60 µm  preload = 0.3  orientation = between_pads
        oil = iso_vg32  supply_temperature = 45 °C  %3$s
      }
      """;

    private final List<JournalBearing> bearings =
            ((Rotor) Inputs.parse(BEARINGS).machines().get(0)).parts(JournalBearing.class);
    private final SolverInput rigid = compressor("");
    private final SolverInput flexible = compressor("pivot_stiffness = 5e8 N/m");
    private double speed = 100 * Math.PI;

    private static SolverInput compressor(String pivots) {
        String text = Inputs.text("compressor");
        return Inputs.parse(text.substring(0, text.indexOf("bearing front")) + PADS.formatted("front", 100, pivots)
                + PADS.formatted("rear", 1100, pivots)
                + text.substring(text.indexOf("support front_housing"), text.indexOf("acceptance api"))
                + "campbell map of compressor { from = 1000 rpm  to = 14000 rpm }");
    }

    /** Each call has a speed of its own, so none finds a kept solution. */
    private Map<FilmFigure, Double> solve(int bearing) {
        speed = Math.nextUp(speed);
        return OilFilm.of(bearings.get(bearing)).figures(speed, speed);
    }

    @Benchmark
    public Map<FilmFigure, Double> twoGrooves() {
        return solve(0);
    }

    @Benchmark
    public Map<FilmFigure, Double> fivePads() {
        return solve(1);
    }

    @Benchmark
    public Map<FilmFigure, Double> fivePadsAdiabatic() {
        return solve(2);
    }

    @Benchmark
    public Map<FilmFigure, Double> fivePadsThermoHydrodynamic() {
        return solve(3);
    }

    /** With the films kept, as after an edit of the shaft that leaves their loads alone, and with the synchronous diagram beside it. */
    @Benchmark
    public Answer campbellOnRigidPivots() {
        return Inputs.answer(rigid, 0);
    }

    @Benchmark
    public Answer campbellOnFlexiblePivots() {
        return Inputs.answer(flexible, 0);
    }
}

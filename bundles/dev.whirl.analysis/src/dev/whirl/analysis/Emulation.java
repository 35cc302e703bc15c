package dev.whirl.analysis;

import static java.util.Objects.requireNonNull;

import dev.whirl.analysis.board.Board;
import dev.whirl.analysis.board.LimitCycles;
import dev.whirl.analysis.board.Margins;
import dev.whirl.analysis.board.SampledLoop;
import dev.whirl.analysis.modes.Demand;
import dev.whirl.analysis.modes.ModeSolver;
import dev.whirl.analysis.modes.Root;
import dev.whirl.analysis.modes.Spectrum;
import dev.whirl.analysis.result.EmulationResult;
import dev.whirl.analysis.result.TransientResult;
import dev.whirl.analysis.time.Run;
import dev.whirl.control.ClosedLoop;
import dev.whirl.control.digital.Firmware;
import dev.whirl.control.digital.Interpreter;
import dev.whirl.control.digital.Program;
import dev.whirl.control.digital.Programs;
import dev.whirl.input.Analysis;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Hardware;
import dev.whirl.input.Measure;
import dev.whirl.input.Rotor;
import dev.whirl.input.SpeedProfile;
import dev.whirl.input.SpeedRange;
import dev.whirl.numerics.SolverException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The rotor in time with its controllers on a board, the verdict for that sampled loop, and the ideal run beside it. */
final class Emulation {
    /** Boards for magnetic bearings sample at 5 to 40 kHz, and their amplifiers follow a few kHz. */
    private static final double FASTEST_BOARD = 1e5;

    /** An outside controller whose outputs differ by more than this share runs another law. */
    private static final double SAME_LAW = 1e-3;

    private final Rotor rotor;
    private final Analysis.Emulation analysis;
    private final Hardware hardware;
    private final Job job;
    private final Analysis.Transient run;
    private final long samples;
    private final Program program;
    private final Spectrum continuous;
    private final SampledLoop loop;
    private final SampledLoop.Verdict verdict;

    /** What one run's board counted. */
    private record Counts(Board board, Interpreter interpreter) {}

    private Emulation(Rotor rotor, Analysis.Emulation analysis, Job job) {
        this.rotor = rotor;
        this.analysis = analysis;
        this.job = job;
        hardware = job.input().board(analysis.hardware()).orElseThrow();
        Analysis.Transient asked = analysis.run();
        samples = Math.round(asked.speeds().duration() * hardware.sampleRate());
        double duration = samples / hardware.sampleRate();
        SpeedProfile speeds = new SpeedProfile(
                asked.speeds().from(),
                asked.speeds().to(),
                Math.min(duration, asked.speeds().ramp()),
                duration);
        run = new Analysis.Transient(
                asked.name(),
                asked.origin(),
                asked.subject(),
                speeds,
                asked.gravity(),
                asked.accuracy(),
                asked.step(),
                asked.modes(),
                asked.disturbances());
        ClosedLoop design = Programs.design(rotor);
        program = Programs.compile(design, hardware);
        SpeedRange last = SpeedRange.single(speeds.to());
        Demand demand = Watch.of(rotor, last).demand();
        ModeSolver solver = job.solver(rotor, demand, last);
        continuous = solver.solve(speeds.to(), demand);
        loop = new SampledLoop(solver, design, hardware, speeds.to());
        verdict = loop.at(hardware.sampleRate(), 0);
    }

    static EmulationResult run(Rotor rotor, Analysis.Emulation analysis, Job job) {
        return new Emulation(rotor, analysis, job).emulate();
    }

    private EmulationResult emulate() {
        TransientAnalysis.Setup setup = TransientAnalysis.prepare(rotor, run, job, growingFrequency());
        Double fixed = run.step();
        double perSample = Math.ceil(
                (fixed != null ? run.speeds().duration() / fixed / 2 : TransientAnalysis.leastSteps(setup)) / samples
                        - 1e-9);
        Map<Long, Counts> counts = new ConcurrentHashMap<>();
        TransientAnalysis.Converged converged = TransientAnalysis.converge(
                (steps, progress) -> {
                    Interpreter interpreter = new Interpreter(program);
                    return drive(setup, steps, interpreter, interpreter, counts, progress);
                },
                2 * perSample * samples,
                run,
                job);
        Run result = converged.run();
        EmulationResult.Outside outside = null;
        Peer peer = job.peer().orElse(null);
        if (peer != null) {
            try (Peer.Connection connection = peer.connect(program)) {
                Shadow shadow = new Shadow(connection, program);
                result = drive(setup, converged.steps(), shadow, shadow.own, counts, job::progress);
                outside = new EmulationResult.Outside(
                        shadow.samples,
                        shadow.difference == 0 ? 0 : shadow.difference / shadow.largest,
                        connection.missedDeadlines());
            }
            warnOf(outside);
        }
        boolean controlled = !rotor.controllers().isEmpty();
        double slowest = continuous.modes().isEmpty() ? setup.pace() : continuous.reach(1);
        CompletableFuture<Optional<Double>> lowestRate = CompletableFuture.supplyAsync(() -> Optional.ofNullable(
                controlled ? Margins.lowestRate(loop, hardware.sampleRate(), slowest / (2 * Math.PI)) : null));
        Double delay = !verdict.stable()
                ? Double.valueOf(0)
                : controlled
                        ? Margins.delay(
                                loop,
                                hardware.sampleRate(),
                                0.2 / Math.max(slowest, continuous.reach(Integer.MAX_VALUE)),
                                2 * Math.PI / slowest)
                        : null;
        TransientResult ideal = ideal();
        Double lowest = Tasks.join(lowestRate).orElse(null);
        Counts counted = requireNonNull(counts.get(converged.steps()));
        warnOfLoop(lowest);
        warnOfLimits(result, counted);
        List<EmulationResult.LimitCycle> cycles = verdict.stable()
                        && hardware.inputs().noise() + hardware.inputs().voltageNoise() > 0
                ? List.of()
                : LimitCycles.in(TransientAnalysis.result(result, converged.change(), setup, job), ideal);
        cycles.stream()
                .max(Comparator.comparingDouble(EmulationResult.LimitCycle::amplitude))
                .ifPresent(cycle -> job.warn(
                        "limit-cycle",
                        "'" + cycle.sensor() + "' ends in a limit cycle of "
                                + job.units().brief(Measure.AMPLITUDE, cycle.amplitude()) + " at "
                                + job.units().brief(Measure.FREQUENCY, cycle.frequency())));
        return new EmulationResult(
                TransientAnalysis.result(result, converged.change(), setup, job),
                hardware.name(),
                hardware.sampleRate(),
                verdict.stable(),
                verdict.growthRate(),
                lowest,
                delay,
                counted.board.clipped(),
                counted.interpreter.overflows(),
                cycles,
                ideal,
                outside);
    }

    private Run drive(
            TransientAnalysis.Setup setup,
            long steps,
            Firmware firmware,
            Interpreter counter,
            Map<Long, Counts> counts,
            DoubleConsumer progress) {
        Board board =
                new Board(program, firmware, setup.plant(), steps / samples, analysis.faults(), run.gravity() != 0);
        counts.put(steps, new Counts(board, counter));
        return Run.of(setup.plant(), steps, setup.pace(), board, progress);
    }

    /** That of the motion which grows within the run, or zero. The samples may show a mode of the rotor at an alias. */
    private double growingFrequency() {
        if (verdict.stable() || verdict.growthRate() * run.speeds().duration() < 1) {
            return 0;
        }
        double period = 1 / hardware.sampleRate();
        ToDoubleFunction<Root> miss =
                mode -> Math.abs(Math.acos(Math.cos(mode.frequency() * period)) / period - verdict.frequency())
                        / mode.frequency();
        return continuous.modes().stream()
                .filter(mode -> miss.applyAsDouble(mode) < 0.02 || mode.growthRate() > 0)
                .mapToDouble(Root::frequency)
                .reduce(verdict.frequency(), Math::max);
    }

    private @Nullable TransientResult ideal() {
        try {
            return TransientAnalysis.run(rotor, run, job.variant());
        } catch (SolverException e) {
            job.warn("no-comparison", "the comparison with ideal hardware has no answer: " + e.getMessage());
            return null;
        }
    }

    private void warnOfLoop(@Nullable Double lowest) {
        if (verdict.stable()) {
            return;
        }
        boolean designed = continuous.unstable().isEmpty() && !rotor.pulsates();
        job.warn(
                "unstable",
                "on '" + hardware.name() + "' the loop of '" + rotor.name() + "' is unstable at "
                        + job.show(Measure.SPEED, run.speeds().to())
                        + (designed ? ", though it is stable in continuous time" : "")
                        + TransientAnalysis.consequence(rotor));
        if (designed && (lowest == null || lowest > FASTEST_BOARD)) {
            job.warn(
                    "beyond-hardware",
                    lowest == null
                            ? "no sample rate makes the loop stable with the filters and amplifiers of '"
                                    + hardware.name() + "'; lower the gains"
                            : "these gains need " + job.units().brief(Measure.SAMPLE_RATE, lowest)
                                    + " or more, which is beyond real hardware; lower them, above all the"
                                    + " derivative's");
        }
    }

    private void warnOfLimits(Run result, Counts counted) {
        counted.board.clipped().forEach((name, time) -> {
            if (time > 0) {
                job.warn(Diagnostic.warning(
                        "saturation",
                        "'" + name + "' is beyond the range of its converter for " + DisplayUnits.number(time, 3)
                                + " s",
                        rotor.part(name).orElseThrow()));
            }
        });
        result.actuators().forEach((name, effort) -> {
            if (effort.saturated() > 0) {
                job.warn(Diagnostic.warning(
                        "saturation",
                        "on '" + hardware.name() + "', '" + name + "' is at a limit for "
                                + DisplayUnits.number(effort.saturated(), 3) + " s",
                        rotor.part(name).orElseThrow()));
            }
        });
        if (counted.interpreter.overflows() > 0) {
            job.warn(
                    "overflow",
                    "the arithmetic of '" + hardware.name() + "' overflowed " + counted.interpreter.overflows()
                            + " times");
        }
    }

    private void warnOf(EmulationResult.Outside outside) {
        if (!(outside.difference() <= SAME_LAW)) {
            job.warn(
                    "other-law",
                    "the outside controller's outputs differ from the design's by "
                            + job.units().brief(Measure.PERCENT, outside.difference())
                            + " of their peak; the verdict, the margins and the step are those of the design's");
        }
        Long missed = outside.missedDeadlines();
        if (missed != null && missed > 0) {
            job.warn(
                    "missed-deadlines",
                    missed + " of " + outside.samples()
                            + " answers came after their sample was over; each was still used");
        }
    }

    /** An outside controller, with the design's own program run beside it on the same samples. */
    private static final class Shadow implements Firmware {
        private final Firmware outside;
        private final Interpreter own;
        private final double[] expected;
        private long samples;
        private double difference;
        private double largest;

        Shadow(Firmware outside, Program program) {
            this.outside = outside;
            own = new Interpreter(program);
            expected = new double[program.outputs().size()];
        }

        @Override
        public void step(int angle, double[] inputs, double[] outputs) {
            outside.step(angle, inputs, outputs);
            own.step(angle, inputs, expected);
            samples++;
            for (int i = 0; i < outputs.length; i++) {
                difference = Math.max(difference, Math.abs(outputs[i] - expected[i]));
                largest = Math.max(largest, Math.abs(expected[i]));
            }
        }
    }
}

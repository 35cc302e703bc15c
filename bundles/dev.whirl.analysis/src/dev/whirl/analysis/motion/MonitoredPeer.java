package dev.whirl.analysis.motion;

import dev.whirl.analysis.job.Job;
import dev.whirl.control.digital.Firmware;
import dev.whirl.control.digital.Interpreter;
import dev.whirl.control.digital.Program;
import dev.whirl.emulation.transport.Peer;
import dev.whirl.input.Code;
import dev.whirl.input.Measure;
import dev.whirl.results.EmulationResult;

/** An outside controller, with the design's own program run beside it on the same samples. */
final class MonitoredPeer implements Firmware {
    /** An outside controller whose outputs differ by more than this share runs another law. */
    private static final double SAME_LAW = 1e-3;

    private final Peer.Connection outside;
    private final Interpreter own;
    private final double[] expected;
    private long samples;
    private double difference;
    private double largest;

    MonitoredPeer(Peer.Connection outside, Program program) {
        this.outside = outside;
        own = new Interpreter(program);
        expected = new double[program.outputs().size()];
    }

    Interpreter own() {
        return own;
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

    EmulationResult.Outside outcome() {
        return new EmulationResult.Outside(
                samples, difference == 0 ? 0 : difference / largest, outside.missedDeadlines());
    }

    static void warnOf(EmulationResult.Outside outside, Job job) {
        if (!(outside.difference() <= SAME_LAW)) {
            job.warn(
                    Code.OTHER_LAW,
                    "the outside controller's outputs differ from the design's by "
                            + job.units().brief(Measure.PERCENT, outside.difference())
                            + " of their peak; the verdict, the margins and the step are those of the design's");
        }
        Long missed = outside.missedDeadlines();
        if (missed != null && missed > 0) {
            job.warn(
                    Code.MISSED_DEADLINES,
                    missed + " of " + outside.samples()
                            + " answers came after their sample was over; each was still used");
        }
    }
}

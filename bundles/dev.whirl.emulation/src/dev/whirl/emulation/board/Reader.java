package dev.whirl.emulation.board;

import dev.whirl.control.digital.Program;
import dev.whirl.input.Fault;
import dev.whirl.input.Hardware;
import dev.whirl.input.StrainSensor;
import dev.whirl.input.Transducer;
import dev.whirl.numerics.StateSpace;
import dev.whirl.numerics.Vectors;
import java.util.Random;

/** One input of the board: a probe's axis or a film's patch, with its runout, filter, jitter, noise, faults and converter. */
final class Reader {
    private final Hardware.Inputs inputs;
    private final int pair;
    private final boolean spins;
    private final double direction;
    private final StateSpace filter;
    private final Converter converter;
    private final long[] dead;
    private final long[] stuck;
    private double[] state;
    private double[] next;
    private double value;
    private double before;
    private double reading;
    private boolean clipped;

    /** The pair is the index of the sensor's x among the loop's signals. */
    Reader(Program.Channel channel, int pair, Hardware hardware, Faults faults, double step) {
        inputs = hardware.inputs();
        this.pair = pair;
        spins = channel.part() instanceof StrainSensor;
        direction = 2 * Math.PI * channel.index() / (channel.part() instanceof StrainSensor film ? film.count() : 4);
        filter = antiAlias(hardware).sampled(step, 0);
        state = new double[filter.states()];
        next = new double[filter.states()];
        converter = Converter.of(inputs.rangeOf((Transducer) channel.part()), inputs.bits());
        dead = faults.spells(Fault.Type.DEAD_SENSOR, channel.part().name(), channel.index());
        stuck = faults.spells(Fault.Type.STUCK_SENSOR, channel.part().name(), channel.index());
    }

    /** The Butterworth low pass of the order n, as sections s² + 2·sin(π·(2k + 1)/2n)·s + 1; or a gain of 1 if there is no filter. */
    static StateSpace antiAlias(Hardware hardware) {
        Double corner = hardware.inputs().antiAlias();
        int order = hardware.inputs().antiAliasOrder();
        StateSpace filter = StateSpace.ofGain(1);
        for (int k = 0; corner != null && 2 * k < order; k++) {
            filter = filter.then(StateSpace.ofRatio(
                    corner,
                    new double[] {1},
                    2 * k + 1 == order
                            ? new double[] {1, 1}
                            : new double[] {1, 2 * Math.sin(Math.PI * (2 * k + 1) / (2 * order)), 1}));
        }
        return filter;
    }

    /** Passes the signal and the runout through the filter for one step of the integration. The shaft's angle is in rad. */
    void follow(double[] signals, double angle, boolean first) {
        double raw = spins
                ? signals[pair] * Math.cos(angle + direction) + signals[pair + 1] * Math.sin(angle + direction)
                : signals[direction == 0 ? pair : pair + 1];
        if (!spins && inputs.runout() != 0) {
            raw += inputs.runout() * Math.cos(inputs.runoutOrder() * (angle + inputs.runoutPhase() - direction));
        }
        if (first) {
            state = Vectors.times(filter.restingStates(), new double[] {raw});
        }
        before = first ? raw : value;
        value = Vectors.dot(filter.c()[0], state) + filter.d()[0][0] * raw;
        for (int i = 0; i < next.length; i++) {
            next[i] = Vectors.dot(filter.a()[i], state) + filter.b()[i][0] * raw;
        }
        double[] used = state;
        state = next;
        next = used;
    }

    /** The reading of a sample, in m or V. Jitter makes it late by some steps of the integration, over which the signal is taken as linear. */
    double read(long sample, double late, Random random) {
        double deviation = spins ? inputs.voltageNoise() : inputs.noise();
        double seen = value + late * (value - before) + (deviation == 0 ? 0 : deviation * random.nextGaussian());
        clipped = converter.clips(seen);
        if (!Faults.strikes(stuck, sample)) {
            reading = Faults.strikes(dead, sample) ? 0 : converter.convert(seen);
        }
        return reading;
    }

    boolean isClipped() {
        return clipped;
    }
}

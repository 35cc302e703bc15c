package dev.whirl.emulation.board;

import dev.whirl.control.ActuatorModel;
import dev.whirl.control.digital.Firmware;
import dev.whirl.control.digital.Program;
import dev.whirl.input.Controller;
import dev.whirl.input.Fault;
import dev.whirl.input.Hardware;
import dev.whirl.input.SmartSpring;
import dev.whirl.input.Transducer;
import dev.whirl.solvers.time.Actuation;
import dev.whirl.solvers.time.Plant;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;

/** A board in one run: it reads the sensors, lets the firmware answer, delays the answer and holds it for the amplifiers. */
public final class Board implements Actuation {
    /** An encoder gives the speed as its counts over this time. */
    private static final double SPEED_WINDOW = 0.01;

    private final Program program;
    private final Firmware firmware;
    private final Plant plant;
    private final List<ActuatorModel> actuators;
    private final List<SmartSpring> springs;
    private final long stepsPerSample;
    private final double period;
    private final Random random;
    private final long[] dropped;
    private final Reader[] readers;
    private final Amplifier[] amplifiers;

    /** The first amplifier of each actuator, and then of the Smart Springs. */
    private final int[] firstAmplifier;

    private final double[] inputs;
    private final double[] outputs;
    private final double[][] line;
    private final double[] trim;
    private final double[] voltages;
    private final double[] moments;
    private final boolean weighed;
    private final Map<String, Double> clipped = new LinkedHashMap<>();

    /** With weight, the integrators start out carrying it, as they do in the continuous run. */
    public Board(
            Program program, Firmware firmware, Plant plant, long stepsPerSample, List<Fault> broken, boolean weighed) {
        this.program = program;
        this.firmware = firmware;
        this.plant = plant;
        this.stepsPerSample = stepsPerSample;
        this.weighed = weighed;
        Hardware hardware = program.hardware();
        actuators = plant.loop().actuators();
        springs = plant.loop().model().rotor().parts(SmartSpring.class);
        period = 1 / hardware.sampleRate();
        random = new Random(hardware.seed());
        Faults faults = new Faults(broken, period);
        dropped = faults.spells(Fault.Type.DROPPED_SAMPLE, null, 0);
        List<String> sensors = plant.loop().sensors().stream()
                .map(sensor -> sensor.part().name())
                .toList();
        sensors.forEach(name -> clipped.put(name, 0.0));
        readers = program.inputs().stream()
                .filter(channel -> channel.part() instanceof Transducer)
                .map(channel -> new Reader(
                        channel, 2 * sensors.indexOf(channel.part().name()), hardware, faults, period / stepsPerSample))
                .toArray(Reader[]::new);
        amplifiers = program.outputs().stream()
                .map(channel -> new Amplifier(channel, hardware, faults))
                .toArray(Amplifier[]::new);
        firstAmplifier = IntStream.rangeClosed(0, amplifiers.length)
                .filter(i -> i == amplifiers.length || program.outputs().get(i).index() == 0)
                .toArray();
        inputs = new double[program.inputs().size()];
        outputs = new double[amplifiers.length];
        line = new double[hardware.delay() + 1][outputs.length];
        trim = new double[outputs.length];
        voltages = new double[2 * actuators.size()];
        moments = new double[voltages.length];
    }

    @Override
    public void begin(long index, double[] signals) {
        double time = index * period / stepsPerSample;
        double angle = plant.speeds().angle(time);
        for (Reader reader : readers) {
            reader.follow(signals, angle, index == 0);
        }
        if (index % stepsPerSample == 0) {
            sample(index / stepsPerSample, time);
        }
        for (Amplifier amplifier : amplifiers) {
            amplifier.begin();
        }
    }

    private void sample(long sample, double time) {
        double jitter = program.hardware().inputs().jitter();
        double late = jitter == 0 ? 0 : jitter * random.nextGaussian();
        String counted = null;
        for (int i = 0; i < readers.length; i++) {
            Program.Channel channel = program.inputs().get(i);
            inputs[i] =
                    program.encode(channel.signal(), readers[i].read(sample, late / period * stepsPerSample, random));
            if (readers[i].isClipped() && !channel.part().name().equals(counted)) {
                counted = channel.part().name();
                clipped.merge(counted, period, Double::sum);
            }
        }
        if (inputs.length > readers.length) {
            inputs[readers.length] =
                    program.encode(program.inputs().get(readers.length).signal(), measuredSpeed(time));
        }
        if (!Faults.strikes(dropped, sample)) {
            firmware.step((int) Math.round(Math.scalb(encoded(time + late) / (2 * Math.PI) % 1, 32)), inputs, outputs);
        }
        double[] newest = line[(int) (sample % line.length)];
        for (int i = 0; i < outputs.length; i++) {
            newest[i] = program.decode(program.outputs().get(i).signal(), outputs[i]) + trim[i];
        }
        if (sample == 0) {
            start(newest);
        }
        double[] due = line[(int) ((sample + 1) % line.length)];
        for (int i = 0; i < amplifiers.length; i++) {
            amplifiers[i].command(sample, due[i]);
        }
    }

    private void start(double[] first) {
        double[] continuous = plant.startingVoltages();
        for (int i = 0; weighed && i < actuators.size(); i++) {
            String name = actuators.get(i).part().name();
            boolean integrates = plant.loop().model().rotor().controllers().stream()
                    .anyMatch(controller -> controller instanceof Controller.Pid pid
                            && pid.ki() != 0
                            && pid.actuator().equals(name));
            for (int axis = 0; integrates && actuators.get(i) instanceof ActuatorModel.Coils && axis < 2; axis++) {
                int channel = firstAmplifier[i] + axis;
                trim[channel] = continuous[2 * i + axis] - first[channel];
                first[channel] += trim[channel];
            }
        }
        Arrays.setAll(line, i -> first.clone());
    }

    /** The middle of the encoder's step. */
    private double encoded(double time) {
        Integer counts = program.hardware().inputs().encoderCounts();
        double angle = time < 0 ? plant.speeds().from() * time : plant.speeds().angle(time);
        return counts == null ? angle : (Math.floor(angle / (2 * Math.PI) * counts) + 0.5) * 2 * Math.PI / counts;
    }

    private double measuredSpeed(double time) {
        return program.hardware().inputs().encoderCounts() == null
                ? plant.speeds().speed(time)
                : (encoded(time) - encoded(time - SPEED_WINDOW)) / SPEED_WINDOW;
    }

    @Override
    public void advance(double elapsed, double angle) {
        for (Amplifier amplifier : amplifiers) {
            amplifier.advance(elapsed);
        }
        for (int i = 0; i < actuators.size(); i++) {
            if (!(actuators.get(i) instanceof ActuatorModel.Sectors sectors)) {
                voltages[2 * i] = amplifiers[firstAmplifier[i]].asked();
                voltages[2 * i + 1] = amplifiers[firstAmplifier[i] + 1].asked();
                continue;
            }
            int count = sectors.part().count();
            Arrays.fill(moments, 2 * i, 2 * i + 2, 0);
            Arrays.fill(voltages, 2 * i, 2 * i + 2, 0);
            for (int k = 0; k < count; k++) {
                Amplifier amplifier = amplifiers[firstAmplifier[i] + k];
                for (int axis = 0; axis < 2; axis++) {
                    double share = Math.cos(angle + 2 * Math.PI * k / count - axis * Math.PI / 2);
                    moments[2 * i + axis] += sectors.momentPerVolt() * amplifier.level() * share;
                    voltages[2 * i + axis] += (count < 3 ? 1.0 : 2.0) / count * amplifier.asked() * share;
                }
            }
        }
    }

    @Override
    public void loads(double[] motions, double[] loads) {
        for (int i = 0; i < loads.length; i++) {
            loads[i] = actuators.get(i / 2) instanceof ActuatorModel.Coils
                    ? amplifiers[firstAmplifier[i / 2] + i % 2].force(motions[i])
                    : moments[i];
        }
    }

    @Override
    public double[] voltages() {
        return voltages;
    }

    @Override
    public boolean isLimited(int actuator) {
        for (int i = firstAmplifier[actuator]; i < firstAmplifier[actuator + 1]; i++) {
            if (amplifiers[i].isLimited()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public double normalForce(int spring) {
        return Math.max(0, amplifiers[firstAmplifier[actuators.size() + spring]].level())
                * Objects.requireNonNullElse(springs.get(spring).forcePerVolt(), 1.0);
    }

    /** For how long each sensor has been beyond its converter's range. */
    public Map<String, Double> clipped() {
        return Collections.unmodifiableMap(clipped);
    }
}

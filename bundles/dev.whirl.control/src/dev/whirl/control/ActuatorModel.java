package dev.whirl.control;

import dev.whirl.fe.Port;
import dev.whirl.fe.RotorModel;
import dev.whirl.fe.section.Section;
import dev.whirl.input.Actuator;
import java.util.Objects;

/** An actuator in the model. It turns a voltage vector into a load on its port. */
public sealed interface ActuatorModel {
    Actuator part();

    Port port();

    /** The load for one volt, averaged over a turn. */
    double gain();

    /** The load for a unit motion of its own port, with the voltage at zero. */
    double pull();

    /**
     * The load at an instant, with all limits.
     *
     * @param pair the index of this actuator's x in the arrays; its y follows
     * @param angle the shaft's angle
     */
    void load(double[] voltage, double[] motion, double angle, int pair, double[] load);

    /** The largest voltage asked of any of its amplifiers at an instant. */
    double demand(double[] voltage, double angle, int pair);

    /** One component of the load for small voltages, at an angle of the shaft. */
    default double linearLoad(double[] voltage, double angle, int index) {
        if (!part().pulsates()) {
            return gain() * voltage[index];
        }
        int pair = index - index % 2;
        return 2
                * gain()
                * (voltage[pair] * Math.cos(angle) + voltage[pair + 1] * Math.sin(angle))
                * (index == pair ? Math.cos(angle) : Math.sin(angle));
    }

    default double voltageLimit() {
        return Objects.requireNonNullElse(part().maxVoltage(), Double.POSITIVE_INFINITY);
    }

    default double limited(double voltage) {
        return Math.max(-voltageLimit(), Math.min(voltageLimit(), voltage));
    }

    static ActuatorModel of(Actuator actuator, RotorModel model) {
        if (actuator instanceof Actuator.Magnetic magnetic) {
            return new Coils(magnetic, Port.at(model.shaft().stationOf(actuator)), new Magnet(magnetic));
        }
        Actuator.Electrodes electrodes = (Actuator.Electrodes) actuator;
        double largest =
                Port.bending(model, electrodes.position(), electrodes.end(), Section::piezoMoment).taps().stream()
                        .mapToDouble(Port.Tap::tilt)
                        .max()
                        .orElseThrow();
        return new Sectors(
                electrodes,
                Port.bending(
                        model,
                        electrodes.position(),
                        electrodes.end(),
                        (tube, s) -> Section.piezoMoment(tube, s) / largest),
                2 * Math.sin(electrodes.arc() / 2) * largest);
    }

    /** A magnetic actuator. Its load is a force. */
    record Coils(Actuator.Magnetic part, Port port, Magnet magnet) implements ActuatorModel {
        @Override
        public double gain() {
            return magnet.forcePerCurrent() * part.amplifierGain();
        }

        @Override
        public double pull() {
            return magnet.pull();
        }

        @Override
        public void load(double[] voltage, double[] motion, double angle, int pair, double[] load) {
            for (int i = pair; i < pair + 2; i++) {
                load[i] = magnet.force(part.amplifierGain() * limited(voltage[i]), motion[i]);
            }
        }

        @Override
        public double demand(double[] voltage, double angle, int pair) {
            return Math.max(Math.abs(voltage[pair]), Math.abs(voltage[pair + 1]));
        }
    }

    /**
     * Electrodes. Each gets the component of the voltage along its own direction. The load is the bending moment where
     * the layer is strongest (Przybyłowicz 2005, eqs. 5.3 and 5.12).
     *
     * @param momentPerVolt that of one sector
     */
    record Sectors(Actuator.Electrodes part, Port port, double momentPerVolt) implements ActuatorModel {
        @Override
        public double gain() {
            return momentPerVolt * part.count() / 2;
        }

        @Override
        public double pull() {
            return 0;
        }

        private double direction(double angle, int sector) {
            return angle + 2 * Math.PI * sector / part.count();
        }

        @Override
        public void load(double[] voltage, double[] motion, double angle, int pair, double[] load) {
            load[pair] = 0;
            load[pair + 1] = 0;
            for (int sector = 0; sector < part.count(); sector++) {
                double cos = Math.cos(direction(angle, sector));
                double sin = Math.sin(direction(angle, sector));
                double moment = momentPerVolt * limited(voltage[pair] * cos + voltage[pair + 1] * sin);
                load[pair] += moment * cos;
                load[pair + 1] += moment * sin;
            }
        }

        @Override
        public double demand(double[] voltage, double angle, int pair) {
            double largest = 0;
            for (int sector = 0; sector < part.count(); sector++) {
                largest = Math.max(
                        largest,
                        Math.abs(voltage[pair] * Math.cos(direction(angle, sector))
                                + voltage[pair + 1] * Math.sin(direction(angle, sector))));
            }
            return largest;
        }
    }
}

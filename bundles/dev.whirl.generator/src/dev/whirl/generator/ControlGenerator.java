package dev.whirl.generator;

import dev.whirl.dsl.Words;
import dev.whirl.input.Actuator;
import dev.whirl.input.Analysis;
import dev.whirl.input.Code;
import dev.whirl.input.Controller;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Origin;
import dev.whirl.input.Part;
import dev.whirl.input.SmartSpring;
import dev.whirl.input.StrainSensor;
import dev.whirl.model.Clamping;
import dev.whirl.model.Electrodes;
import dev.whirl.model.Expression;
import dev.whirl.model.Filter;
import dev.whirl.model.LowPass;
import dev.whirl.model.Lqr;
import dev.whirl.model.MagneticActuator;
import dev.whirl.model.Notch;
import dev.whirl.model.Pid;
import dev.whirl.model.RotorFactory;
import dev.whirl.model.Setpoint;
import dev.whirl.model.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Builds strain sensors, actuators, Smart Springs and controllers. */
final class ControlGenerator {
    private static final int SECTORS = 3;
    private static final double NOTCH_WIDTH = 0.5;
    private static final double SENSOR_NOISE = 0.1;

    private final Context context;
    private final MaterialGenerator materials;

    ControlGenerator(Context context, MaterialGenerator materials) {
        this.context = context;
        this.materials = materials;
    }

    Part device(dev.whirl.model.Part part, double position) {
        String name = Context.name(part);
        Origin origin = context.origin(part);
        if (part instanceof MagneticActuator magnet) {
            return new Actuator.Magnetic(
                    name,
                    origin,
                    position,
                    context.si(magnet.getTurns()),
                    context.si(magnet.getPoleArea()),
                    context.si(magnet.getPoleAngle(), 0),
                    context.si(magnet.getGap()),
                    context.si(magnet.getBias()),
                    context.si(magnet.getAmplifierGain()),
                    context.optional(magnet.getMaxCurrent()),
                    context.optional(magnet.getMaxVoltage()));
        }
        if (part instanceof Electrodes electrodes) {
            return new Actuator.Electrodes(
                    name,
                    origin,
                    position,
                    context.si(electrodes.getEnd()),
                    context.count(electrodes.getCount(), SECTORS),
                    context.si(electrodes.getArc()),
                    context.optional(electrodes.getMaxVoltage()));
        }
        if (part instanceof dev.whirl.model.StrainSensor sensor) {
            return new StrainSensor(
                    name,
                    origin,
                    position,
                    context.si(sensor.getLength()),
                    context.count(sensor.getCount(), SECTORS),
                    context.optional(sensor.getSensitivity()),
                    sensor.getSensitivity() == null ? film(sensor) : null);
        }
        dev.whirl.model.SmartSpring spring = (dev.whirl.model.SmartSpring) part;
        double perVolt = context.si(spring.getForcePerVolt());
        ToDoubleFunction<Clamping> force =
                clamping -> context.si(clamping.getNormalForce(), perVolt * context.si(clamping.getVoltage()));
        List<SmartSpring.Setpoint> schedule = new ArrayList<>();
        for (Setpoint point : spring.getSetpoints()) {
            schedule.add(new SmartSpring.Setpoint(context.si(point.getSpeed()), force.applyAsDouble(point)));
        }
        return new SmartSpring(
                name,
                origin,
                position,
                context.si(spring.getStiffness()),
                context.si(spring.getMass()),
                context.si(spring.getDamping(), 0),
                context.si(spring.getStaticFriction()),
                context.si(spring.getDynamicFriction()),
                schedule.isEmpty()
                        ? List.of(new SmartSpring.Setpoint(0, force.applyAsDouble(spring)))
                        : List.copyOf(schedule),
                context.optional(spring.getForcePerVolt()),
                context.optional(spring.getMaxVoltage()));
    }

    private StrainSensor.Film film(dev.whirl.model.StrainSensor sensor) {
        dev.whirl.model.Material film =
                Objects.requireNonNullElseGet(sensor.getMaterial(), RotorFactory.eINSTANCE::createMaterial);
        return new StrainSensor.Film(
                materials.material(sensor.getMaterial(), sensor),
                context.si(film.getD32(), 0),
                context.si(film.getPermittivity(), 0),
                context.si(sensor.getThickness()),
                context.si(sensor.getArc()),
                context.si(sensor.getOrientation(), 0));
    }

    /** The controller, unless it names something that does not exist, which has been reported. */
    Optional<Controller> controller(dev.whirl.model.Controller controller) {
        String name = Context.name(controller);
        Origin origin = context.origin(controller);
        if (controller instanceof Pid pid) {
            if (!Context.isKnown(pid.getSensor()) || !Context.isKnown(pid.getActuator())) {
                return Optional.empty();
            }
            return Optional.of(new Controller.Pid(
                    name,
                    origin,
                    pid.getSensor().getName(),
                    pid.getActuator().getName(),
                    context.si(pid.getKp(), 0),
                    context.si(pid.getKi(), 0),
                    context.si(pid.getKd(), 0),
                    context.optional(pid.getDerivativeFilter()),
                    Analysis.Frame.valueOf(pid.getFrame().name()),
                    pid.getFilters().stream().map(filter -> filter(filter, pid)).toList()));
        }
        Lqr lqr = (Lqr) controller;
        if (lqr.getSensors().isEmpty()
                || lqr.getActuators().isEmpty()
                || !Stream.concat(lqr.getSensors().stream(), lqr.getActuators().stream())
                        .allMatch(Context::isKnown)) {
            return Optional.empty();
        }
        return Optional.of(new Controller.Lqr(
                name,
                origin,
                lqr.getSensors().stream().map(Context::name).toList(),
                lqr.getActuators().stream().map(Context::name).toList(),
                context.count(lqr.getModes(), 2),
                context.si(lqr.getSpeed(), 0),
                context.si(lqr.getMaxDisplacement()),
                context.si(lqr.getMaxVoltage()),
                context.si(lqr.getSensorNoise(), SENSOR_NOISE)));
    }

    private Controller.Filter filter(Filter filter, Pid pid) {
        String name = Context.name(pid) + "." + Words.kind(filter.eClass());
        BiFunction<List<Double>, List<Double>, Controller.Filter> ratio =
                (numerator, denominator) -> new Controller.Filter(
                        name, context.origin(filter), context.si(filter.getFrequency(), 1), numerator, denominator);
        if (filter instanceof Notch notch) {
            double width = positive(filter, "width", context.si(notch.getWidth(), NOTCH_WIDTH));
            return ratio.apply(List.of(1.0, context.si(notch.getDepth(), 0) * width, 1.0), List.of(1.0, width, 1.0));
        }
        if (filter instanceof LowPass lowPass) {
            return ratio.apply(
                    List.of(1.0),
                    lowPass.getDampingRatio() == null
                            ? List.of(1.0, 1.0)
                            : List.of(
                                    1.0,
                                    2 * positive(filter, "damping_ratio", context.si(lowPass.getDampingRatio())),
                                    1.0));
        }
        Function<List<Expression>, List<Double>> values = list -> list.isEmpty()
                ? List.of(Double.NaN)
                : list.stream().map(context::si).toList();
        return ratio.apply(
                values.apply(((Transfer) filter).getNumerator()), values.apply(((Transfer) filter).getDenominator()));
    }

    private double positive(Filter filter, String property, double value) {
        if (value <= 0) {
            context.error(
                    filter,
                    property,
                    Code.OUT_OF_RANGE,
                    property + " of " + Words.describe(filter) + " is " + DisplayUnits.number(value, 6)
                            + "; it must be above 0");
        }
        return value;
    }
}

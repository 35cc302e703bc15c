package dev.whirl.generator;

import dev.whirl.input.Origin;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.model.Clamp;
import dev.whirl.model.Disk;
import dev.whirl.model.Mount;
import dev.whirl.model.NameReference;
import dev.whirl.model.Pin;
import dev.whirl.model.PointMass;
import dev.whirl.model.RotorFactory;
import dev.whirl.model.Sensor;
import dev.whirl.model.Shaft;
import dev.whirl.model.Support;
import dev.whirl.model.Unbalance;
import java.util.List;
import java.util.Objects;

/** Builds a rotor and its parts. */
final class RotorGenerator {
    private final Context context;
    private final MaterialGenerator materials;
    private final ControlGenerator control;
    private final BearingGenerator bearings;

    RotorGenerator(Context context, MaterialGenerator materials) {
        this.context = context;
        this.materials = materials;
        control = new ControlGenerator(context, materials);
        bearings = new BearingGenerator(context);
    }

    Rotor rotor(dev.whirl.model.Rotor rotor) {
        Shaft shaft = Objects.requireNonNullElseGet(rotor.getShaft(), RotorFactory.eINSTANCE::createShaft);
        Rotor bare = new Rotor(
                Context.name(rotor),
                context.origin(rotor),
                Rotor.Beam.valueOf(shaft.getBeam().name()),
                new ShaftGenerator(context, materials).tubes(shaft),
                List.of(),
                List.of());
        return new Rotor(
                bare.name(),
                bare.origin(),
                bare.beam(),
                bare.tubes(),
                rotor.getParts().stream().map(part -> part(part, bare)).toList(),
                rotor.getControllers().stream()
                        .flatMap(controller -> control.controller(controller).stream())
                        .toList());
    }

    private Part part(dev.whirl.model.Part part, Rotor shaft) {
        String name = Context.name(part);
        Origin origin = context.origin(part);
        double position = context.si(part.getPosition());
        if (part instanceof Disk disk) {
            return disk(disk, position, shaft);
        }
        if (part instanceof PointMass point) {
            return new Part.Disk(name, origin, position, context.si(point.getMass()), 0, 0, null, 0, 0);
        }
        if (part instanceof Mount mount) {
            return bearings.mount(mount, position);
        }
        if (part instanceof dev.whirl.model.JournalBearing journal) {
            return bearings.journal(journal, position);
        }
        if (part instanceof Unbalance unbalance) {
            Part.Grade grade = unbalance.getGrade() == null
                    ? null
                    : new Part.Grade(
                            context.si(unbalance.getGrade()),
                            context.si(unbalance.getSpeed()),
                            context.si(unbalance.getShare(), 1));
            return new Part.Unbalance(
                    name,
                    origin,
                    position,
                    context.si(unbalance.getAmount(), grade == null ? Double.NaN : 0),
                    context.si(unbalance.getPhase(), 0),
                    grade);
        }
        if (part instanceof Pin) {
            return new Part.Pin(name, origin, position);
        }
        if (part instanceof Clamp) {
            return new Part.Clamp(name, origin, position);
        }
        if (part instanceof Sensor sensor) {
            Support on = sensor.getPosition() instanceof NameReference reference
                            && reference.getTarget() instanceof Support support
                    ? support
                    : null;
            return new Part.Sensor(
                    name,
                    origin,
                    position,
                    context.optional(sensor.getAngle()),
                    Context.nameIfKnown(on),
                    Context.nameIfKnown(sensor.getRelativeTo()));
        }
        return control.device(part, position);
    }

    private Part.Disk disk(Disk disk, double position, Rotor shaft) {
        Part.DiskShape shape = disk.getOuterDiameter() == null
                ? null
                : new Part.DiskShape(
                        context.si(disk.getOuterDiameter()),
                        context.si(disk.getInnerDiameter(), shaft.outerDiameterAt(position)),
                        context.si(disk.getWidth()));
        double density = materials.material(disk.getMaterial(), disk).density();
        double mass = context.si(disk.getMass(), shape == null || density < 0 ? Double.NaN : shape.volume() * density);
        return new Part.Disk(
                Context.name(disk),
                context.origin(disk),
                position,
                mass,
                context.si(disk.getDiametralInertia(), shape == null ? 0 : shape.diametralInertia(mass)),
                context.si(disk.getPolarInertia(), shape == null ? 0 : shape.polarInertia(mass)),
                shape,
                context.si(disk.getEccentricity(), 0),
                context.si(disk.getEccentricityPhase(), 0));
    }
}

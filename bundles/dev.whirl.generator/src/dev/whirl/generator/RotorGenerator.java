package dev.whirl.generator;

import static java.util.Objects.requireNonNull;

import dev.whirl.input.Coefficients;
import dev.whirl.input.Laminate;
import dev.whirl.input.Measure;
import dev.whirl.input.Origin;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.Taper;
import dev.whirl.input.Tube;
import dev.whirl.input.WallMaterial;
import dev.whirl.model.Bearing;
import dev.whirl.model.Clamp;
import dev.whirl.model.Disk;
import dev.whirl.model.Expression;
import dev.whirl.model.Layer;
import dev.whirl.model.Named;
import dev.whirl.model.Pin;
import dev.whirl.model.RotorFactory;
import dev.whirl.model.Sensor;
import dev.whirl.model.Shaft;
import dev.whirl.model.Unbalance;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds a rotor's tubes and parts. */
final class RotorGenerator {
    private final Context context;
    private final MaterialGenerator materials;
    private final ControlGenerator control;

    RotorGenerator(Context context, MaterialGenerator materials) {
        this.context = context;
        this.materials = materials;
        control = new ControlGenerator(context, materials);
    }

    Rotor rotor(dev.whirl.model.Rotor rotor) {
        Shaft shaft = Objects.requireNonNullElseGet(rotor.getShaft(), RotorFactory.eINSTANCE::createShaft);
        Rotor bare = new Rotor(
                Context.name(rotor),
                context.origin(rotor),
                Rotor.Beam.valueOf(shaft.getBeam().name()),
                shaft.getTubes().stream().map(this::tube).toList(),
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

    private Tube tube(dev.whirl.model.Tube tube) {
        Wall wall = new Wall(tube);
        if (tube.getLayers().isEmpty()) {
            wall.add(tube, tube.getMaterial(), null, tube.getOuterDiameter());
        }
        for (Layer layer : tube.getLayers()) {
            wall.add(layer, layer.getMaterial(), layer.getInnerDiameter(), layer.getOuterDiameter());
        }
        return new Tube(
                Context.name(tube),
                context.origin(tube),
                context.si(tube.getLength()),
                requireNonNull(wall.bore),
                List.copyOf(wall.layers),
                context.optional(tube.getShearFactor()),
                context.si(tube.getEccentricity(), 0),
                context.si(tube.getEccentricityPhase(), 0),
                context.count(tube.getElements()));
    }

    /** Builds a wall from the inside, and works out the diameters that a ply thickness implies. */
    private final class Wall {
        private final dev.whirl.model.Tube tube;
        private final List<Tube.Layer> layers = new ArrayList<>();
        private @Nullable Taper bore;

        Wall(dev.whirl.model.Tube tube) {
            this.tube = tube;
            bore = tube.getInnerDiameter() == null ? null : context.taper(tube.getInnerDiameter());
        }

        void add(
                Named source,
                dev.whirl.model.@Nullable WallMaterial named,
                dev.whirl.model.@Nullable Taper inner,
                dev.whirl.model.@Nullable Taper outer) {
            WallMaterial material = materials.wall(named, source);
            Double ply = material instanceof Laminate laminate ? laminate.plyThickness() : null;
            double across = ply == null || ply <= 0
                    ? Double.NaN
                    : 2 * ply * ((Laminate) material).plies().size();
            Taper below =
                    layers.isEmpty() ? bore : layers.get(layers.size() - 1).outerDiameter();
            if (below == null) {
                below = inner != null
                        ? context.taper(inner)
                        : ply != null ? boreUnder(source, context.taper(outer), across) : Taper.constant(0);
                bore = below;
            } else if (inner != null) {
                checkSeat(source, context.taper(inner), below);
            }
            layers.add(new Tube.Layer(
                    source.getName() != null ? source.getName() : Context.name(tube),
                    context.origin(source),
                    outer != null ? context.taper(outer) : below.plus(across),
                    material));
        }

        private Taper boreUnder(Named source, Taper outer, double across) {
            if (!(outer.smallest() < across)) {
                return outer.plus(-across);
            }
            context.error(
                    source,
                    "outer_diameter",
                    "plies-do-not-fit",
                    "the plies of '" + tube.getName() + "' make a wall of " + size(across / 2)
                            + ", more than its outer radius of " + size(outer.smallest() / 2));
            return Taper.constant(Double.NaN);
        }

        private void checkSeat(Named layer, Taper inner, Taper below) {
            Taper gap = inner.minus(below);
            double end = Math.abs(gap.start()) >= Math.abs(gap.end()) ? 0 : 1;
            if (Math.abs(gap.at(end)) > 1e-6 * below.largest()) {
                context.error(
                        layer,
                        "inner_diameter",
                        "layers-overlap",
                        "layers of '" + tube.getName() + "' " + (gap.at(end) < 0 ? "overlap" : "leave a gap")
                                + ": this inner_diameter is " + size(inner.at(end))
                                + ", but the surface below it is at " + size(below.at(end)));
            }
        }
    }

    private String size(double value) {
        return context.units().format(Measure.SIZE, value);
    }

    private Part part(dev.whirl.model.Part part, Rotor shaft) {
        String name = Context.name(part);
        Origin origin = context.origin(part);
        double position = context.si(part.getPosition());
        if (part instanceof Disk disk) {
            return disk(disk, position, shaft);
        }
        if (part instanceof Bearing bearing) {
            return new Part.Bearing(
                    name,
                    origin,
                    position,
                    coefficients(
                            bearing.getStiffness(),
                            bearing.getKxx(),
                            bearing.getKxy(),
                            bearing.getKyx(),
                            bearing.getKyy()),
                    coefficients(
                            bearing.getDamping(),
                            bearing.getCxx(),
                            bearing.getCxy(),
                            bearing.getCyx(),
                            bearing.getCyy()));
        }
        if (part instanceof Unbalance unbalance) {
            return new Part.Unbalance(
                    name, origin, position, context.si(unbalance.getAmount()), context.si(unbalance.getPhase(), 0));
        }
        if (part instanceof Pin) {
            return new Part.Pin(name, origin, position);
        }
        if (part instanceof Clamp) {
            return new Part.Clamp(name, origin, position);
        }
        return part instanceof Sensor ? new Part.Sensor(name, origin, position) : control.device(part, position);
    }

    private Coefficients coefficients(Expression both, Expression xx, Expression xy, Expression yx, Expression yy) {
        double direct = context.si(both, 0);
        return new Coefficients(context.si(xx, direct), context.si(xy, 0), context.si(yx, 0), context.si(yy, direct));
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

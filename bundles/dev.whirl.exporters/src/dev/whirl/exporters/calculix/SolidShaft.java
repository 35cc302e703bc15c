package dev.whirl.exporters.calculix;

import static java.util.Objects.requireNonNull;

import dev.whirl.input.Coupling;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.Taper;
import dev.whirl.input.Tube;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bodies of a shaft, their joints, and the stations through which parts act on them. */
final class SolidShaft {
    private static final int SECTORS = 8;

    /**
     * A speed of sound in m/s. A sleeve with a lower one only adds mass, and as a solid its own modes would hide the
     * shaft's.
     */
    private static final double LIMP = 100;

    private final Deck deck;
    private final Rotor rotor;
    private final SolidOmissions omissions;
    private final int fineness;
    private final double tolerance;
    private final double[] partPositions;
    private final NavigableMap<Double, AxisPoint> stations = new TreeMap<>();
    private final List<Body> bodies = new ArrayList<>();

    /** Writes the shaft, with a station at each end and at each of some positions. */
    SolidShaft(Deck deck, Rotor rotor, double[] positions, SolidOmissions omissions, int fineness) {
        this.deck = deck;
        this.rotor = rotor;
        this.omissions = omissions;
        this.fineness = fineness;
        tolerance = Rotor.POSITION_TOLERANCE * rotor.length();
        partPositions = Arrays.stream(positions).sorted().toArray();
        double start = 0;
        Face previous = null;
        for (int i = 0; i < rotor.tubes().size(); i++) {
            Tube tube = rotor.tubes().get(i);
            Coupling coupling = tube.coupling();
            if (coupling == null) {
                previous = writeTube(i, start, previous);
            } else {
                if (previous != null) {
                    previous.averageInto(deck, station(start));
                }
                previous = null;
                new Lumps(deck).coupling(tube.name(), coupling, station(start), station(start + tube.length()));
            }
            start += tube.length();
        }
        if (previous != null) {
            previous.averageInto(deck, station(start));
        }
    }

    /** Writes a tube and its sleeves, and returns its right face. */
    private Face writeTube(int index, double start, @Nullable Face previous) {
        Tube tube = rotor.tubes().get(index);
        double[] planes = planes(index, start);
        Body body = body(tube.name(), bands(index), planes, previous);
        join(previous, Face.of(body, 0), start, tube);
        for (int plane = 1; plane < body.slices(); plane++) {
            if (hasPart(planes[plane]) || !tube.sleeves().isEmpty()) {
                Face.of(body, plane).averageInto(deck, station(planes[plane]));
            }
        }
        tube.sleeves().forEach(sleeve -> writeSleeve(sleeve, planes));
        return Face.of(body, body.slices());
    }

    /** A sleeve may stand off its tube or overlap it, so the two share only their mean motion at each plane. */
    private void writeSleeve(Tube.Sleeve sleeve, double[] planes) {
        List<AxisPoint> along = Arrays.stream(planes).mapToObj(this::station).toList();
        if (sleeve.material().young() < LIMP * LIMP * sleeve.material().density()) {
            omissions.changed(
                    sleeve.material(),
                    "'" + sleeve.material().name()
                            + "' is too soft to hold its shape; the solid model has only the mass and inertia of its"
                            + " sleeves");
            new Lumps(deck).sleeve(sleeve, along);
            return;
        }
        Tube tube = sleeve.asTube(planes[planes.length - 1] - planes[0]);
        Body body = body(sleeve.name(), Band.of(tube.innerDiameter(), tube.layers(), fineness), planes, null);
        for (int plane = 0; plane < planes.length; plane++) {
            Face.of(body, plane).averageInto(deck, along.get(plane));
        }
    }

    List<Body> bodies() {
        return bodies;
    }

    Collection<AxisPoint> stations() {
        return stations.values();
    }

    /** The station at a position. It is made if there is none yet. */
    AxisPoint station(double position) {
        return hasStation(position)
                ? requireNonNull(stations.ceilingEntry(position - tolerance)).getValue()
                : stations.computeIfAbsent(position, unused -> AxisPoint.at(deck, position));
    }

    private boolean hasStation(double position) {
        return !stations.subMap(position - tolerance, true, position + tolerance, true)
                .isEmpty();
    }

    private boolean hasPart(double position) {
        return Arrays.stream(partPositions).anyMatch(part -> Math.abs(part - position) <= tolerance);
    }

    private Body body(String name, List<Band> bands, double[] planes, @Nullable Face before) {
        Body body = new Body(deck, bands, planes, SECTORS * fineness);
        if (before != null) {
            body.startAt(before);
        }
        body.write(name, omissions);
        bodies.add(body);
        return body;
    }

    private double[] planes(int index, double start) {
        Tube tube = rotor.tubes().get(index);
        double end = start + tube.length();
        DoubleStream.Builder breaks = DoubleStream.builder().add(start);
        double last = start;
        for (double position : partPositions) {
            if (position > last + tolerance && position < end - tolerance) {
                breaks.add(position);
                last = position;
            }
        }
        DoublePredicate steep = position -> (position == start && isStep(index))
                || (position == end && isStep(index + 1))
                || rotor.parts(Part.Clamp.class).stream()
                        .anyMatch(clamp -> Math.abs(clamp.position() - position) <= tolerance);
        return Planes.of(rotor, tube, breaks.add(end).build().toArray(), steep, fineness);
    }

    /** Whether a tube starts with other diameters than the one before it ends with. */
    private boolean isStep(int index) {
        if (index == 0 || index == rotor.tubes().size()) {
            return false;
        }
        Tube left = rotor.tubes().get(index - 1);
        Tube right = rotor.tubes().get(index);
        return Math.abs(left.outerDiameter().end() - right.outerDiameter().start())
                        + Math.abs(left.innerDiameter().end()
                                - right.innerDiameter().start())
                > 1e-3 * left.outerDiameter().end();
    }

    /** A tube's bands, cut where the walls of its neighbours begin and end. */
    private List<Band> bands(int index) {
        Tube tube = rotor.tubes().get(index);
        Stream<Band> bands = Band.of(tube.innerDiameter(), tube.layers(), fineness).stream();
        for (int end = 0; end <= 1; end++) {
            int neighbour = index - 1 + 2 * end;
            if (neighbour >= 0
                    && neighbour < rotor.tubes().size()
                    && rotor.tubes().get(neighbour).coupling() == null) {
                Tube other = rotor.tubes().get(neighbour);
                for (Taper diameter : List.of(other.innerDiameter(), other.outerDiameter())) {
                    double s = end;
                    bands = bands.flatMap(band -> band.cutAt(diameter.at(1 - s) / 2, s));
                }
            }
        }
        return bands.toList();
    }

    /** Bonds two tubes where their walls touch. The finer face follows the coarser. */
    private void join(@Nullable Face left, Face right, double position, Tube tube) {
        if (left == null) {
            right.averageInto(deck, station(position));
            return;
        }
        Face fromLeft = left.within(right);
        Face fromRight = right.within(left);
        if (fromLeft.bands().length == 0 || fromRight.bands().length == 0) {
            omissions.wallsApart(tube);
            left.averageInto(deck, station(position));
            right.averageInto(deck, station(position));
            return;
        }
        boolean leftIsFiner = fromLeft.bands().length > fromRight.bands().length;
        Face master = leftIsFiner ? fromRight : fromLeft;
        deck.comment("The joint at the left end of '" + tube.name() + "'");
        (leftIsFiner ? fromLeft : fromRight).bondTo(deck, master);
        if (hasPart(position) || !tube.sleeves().isEmpty() || hasStation(position)) {
            master.averageInto(deck, station(position));
        }
    }
}

package dev.whirl.exchange.calculix;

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

    private final Deck deck;
    private final Rotor rotor;
    private final Omissions omissions;
    private final int fineness;
    private final double tolerance;
    private final double[] partPositions;
    private final NavigableMap<Double, Station> stations = new TreeMap<>();
    private final List<Body> bodies = new ArrayList<>();

    /** Writes the shaft, with a station at each end and at each of some positions. */
    SolidShaft(Deck deck, Rotor rotor, double[] positions, Omissions omissions, int fineness) {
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
            double[] planes = planes(i, start);
            Body body = body(tube.name(), bands(i), planes, previous);
            join(previous, Face.of(body, 0), start, tube);
            for (int plane = 1; plane < body.slices(); plane++) {
                if (hasPart(planes[plane])) {
                    Face.of(body, plane).averageInto(deck, station(planes[plane]));
                }
            }
            previous = Face.of(body, body.slices());
            start += tube.length();
        }
        if (previous != null) {
            previous.averageInto(deck, station(start));
        }
    }

    List<Body> bodies() {
        return bodies;
    }

    Collection<Station> stations() {
        return stations.values();
    }

    /** The station at a position. It is made if there is none yet. */
    Station station(double position) {
        return stations.subMap(position - tolerance, true, position + tolerance, true).values().stream()
                .findFirst()
                .orElseGet(() -> stations.computeIfAbsent(position, unused -> Station.at(deck, position)));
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
            if (neighbour >= 0 && neighbour < rotor.tubes().size()) {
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
        if (hasPart(position)) {
            master.averageInto(deck, station(position));
        }
    }
}

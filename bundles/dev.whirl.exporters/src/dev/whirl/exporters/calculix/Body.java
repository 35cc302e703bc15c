package dev.whirl.exporters.calculix;

import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Grading;
import dev.whirl.input.Laminate;
import dev.whirl.input.Tube;
import dev.whirl.input.WallMaterial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A tube or a sleeve as bricks of 20 nodes. Those on the axis of a solid one are collapsed to wedges.
 *
 * <p>A node has a ring from the inside, a spoke from x towards y and a level from the left. All three count half
 * elements, so a corner has even indices, and the middle of an edge has one odd index.
 */
final class Body {
    /** The ring, spoke and level of each of a brick's nodes, in CalculiX's order. */
    private static final int[][] BRICK = {
        {0, 0, 0}, {2, 0, 0}, {2, 2, 0}, {0, 2, 0}, {0, 0, 2}, {2, 0, 2}, {2, 2, 2}, {0, 2, 2}, {1, 0, 0}, {2, 1, 0},
        {1, 2, 0}, {0, 1, 0}, {1, 0, 2}, {2, 1, 2}, {1, 2, 2}, {0, 1, 2}, {0, 0, 1}, {2, 0, 1}, {2, 2, 1}, {0, 2, 1}
    };

    private record Place(int ring, int spoke, int level) {}

    private final Deck deck;
    private final List<Band> bands;
    private final double[] planes;
    private final int sectors;
    private final Map<Place, Integer> nodes = new HashMap<>();

    /**
     * Prepares a mesh.
     *
     * @param planes the positions of the elements' ends
     * @param sectors the elements round the axis, a multiple of 4
     */
    Body(Deck deck, List<Band> bands, double[] planes, int sectors) {
        this.deck = deck;
        this.bands = bands;
        this.planes = planes;
        this.sectors = sectors;
    }

    List<Band> bands() {
        return bands;
    }

    int sectors() {
        return sectors;
    }

    /** The number of elements along the body. */
    int slices() {
        return planes.length - 1;
    }

    double position(int level) {
        return (planes[level / 2] + planes[(level + 1) / 2]) / 2;
    }

    double share(int level) {
        return (position(level) - planes[0]) / length();
    }

    private double length() {
        return planes[slices()] - planes[0];
    }

    double radius(int ring, int level) {
        int band = Math.min(ring / 2, bands.size() - 1);
        return bands.get(band).radius(ring / 2.0 - band, share(level));
    }

    double angle(int spoke) {
        return Math.PI * spoke / sectors;
    }

    int node(int ring, int spoke, int level) {
        double radius = radius(ring, level);
        return nodes.computeIfAbsent(
                new Place(ring, radius == 0 ? 0 : spoke % (2 * sectors), level),
                place -> deck.node(
                        radius * Math.cos(angle(place.spoke)), radius * Math.sin(angle(place.spoke)), position(level)));
    }

    /**
     * Shares the node on the axis with the face before this body, if both are solid. An equation cannot join those two:
     * CalculiX assembles a collapsed brick wrongly if its repeated node is eliminated.
     */
    void startAt(Face before) {
        if (before.inner() == 0 && radius(0, 0) == 0) {
            nodes.put(new Place(0, 0, 0), before.body().node(0, 0, before.level()));
        }
    }

    Solid solid(int band, int slice) {
        Band here = bands.get(band);
        return isAxiallyGraded(here)
                ? Solid.of(here, share(2 * slice), share(2 * slice + 2), length())
                : Solid.of(here, 0, 1, length());
    }

    private static boolean isAxiallyGraded(Band band) {
        return band.layer().material() instanceof Grading grading && grading.direction() == Grading.Direction.AXIAL;
    }

    /** Writes the elements, in one set for each ply, layer or step of a grading. */
    void write(String name, SolidOmissions omissions) {
        record Key(Tube.Layer layer, int ply, Solid solid) {}
        Map<Key, List<Place>> sets = new LinkedHashMap<>();
        for (int band = 0; band < bands.size(); band++) {
            for (int slice = 0; slice < slices(); slice++) {
                sets.computeIfAbsent(
                                new Key(bands.get(band).layer(), bands.get(band).ply(), solid(band, slice)),
                                unused -> new ArrayList<>())
                        .add(new Place(2 * band, 0, 2 * slice));
            }
        }
        sets.forEach((key, rings) -> {
            WallMaterial material = key.layer.material();
            boolean ply = material instanceof Laminate;
            String set = deck.label(name + (ply ? "_ply" + (key.ply + 1) : ""));
            deck.comment("'" + name + "' of '" + material.name() + "'"
                    + (ply
                            ? ", ply " + (key.ply + 1) + " at "
                                    + DisplayUnits.number(Math.toDegrees(key.solid.angle()), 6) + " deg"
                            : ""));
            deck.line("*ELEMENT, TYPE=C3D20R, ELSET=" + set);
            rings.forEach(this::writeRing);
            key.solid.write(deck, set);
            omissions.check(key.solid);
        });
    }

    private void writeRing(Place first) {
        for (int sector = 0; sector < sectors; sector++) {
            int spoke = 2 * sector;
            deck.element(Arrays.stream(BRICK)
                    .mapToInt(at -> node(first.ring + at[0], spoke + at[1], first.level + at[2]))
                    .toArray());
        }
    }

    /**
     * Holds the mean twist and the mean axial motion of one circle of nodes in each slice. Both means are zero in any
     * bending mode, so this changes none, and takes the torsional and axial modes out of the list.
     */
    void holdTwistAndStretch() {
        int ring = 2 * bands.size();
        for (int level = 1; level < 2 * slices(); level += 2) {
            List<Deck.Share> stretch = new ArrayList<>();
            List<Deck.Share> twist = new ArrayList<>();
            for (int spoke = 0; spoke < 2 * sectors; spoke += 2) {
                int node = node(ring, spoke, level);
                stretch.add(new Deck.Share(node, Deck.Z, 1));
                twist.add(new Deck.Share(node, Deck.Y, Math.cos(angle(spoke))));
                twist.add(new Deck.Share(node, Deck.X, -Math.sin(angle(spoke))));
            }
            twist.removeIf(share -> Math.abs(share.factor()) < 1e-12);
            deck.equation(stretch);
            deck.equation(twist);
        }
    }
}

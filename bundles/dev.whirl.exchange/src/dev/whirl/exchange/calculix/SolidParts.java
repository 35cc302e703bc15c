package dev.whirl.exchange.calculix;

import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import java.util.List;

/** Puts a rotor's disks and supports on the stations of its solid shaft. */
final class SolidParts {
    private final Deck deck;
    private final Lumps lumps;
    private final SolidShaft shaft;

    private SolidParts(Deck deck, SolidShaft shaft) {
        this.deck = deck;
        this.shaft = shaft;
        lumps = new Lumps(deck);
    }

    /** The parts that need a station. */
    static List<Part> carried(Rotor rotor) {
        return rotor.parts().stream()
                .filter(part ->
                        part instanceof Part.Disk || part instanceof Part.Support || part instanceof Part.Sensor)
                .toList();
    }

    static void write(Deck deck, SolidShaft shaft, Rotor rotor, double speed, Omissions omissions) {
        SolidParts parts = new SolidParts(deck, shaft);
        carried(rotor).forEach(parts::write);
        List<Part.Bearing> bearings = rotor.parts(Part.Bearing.class);
        omissions.leftOut(bearings, bearing -> !bearing.damping().isZero(), "the damping of");
        omissions.leftOut(
                bearings, bearing -> bearing.stiffness().skewPart() != 0, "the skew part of the cross-coupling of");
    }

    private void write(Part part) {
        Station station = shaft.station(part.position());
        deck.comment("'" + part.name() + "' moves with node " + station.displacement() + " and tilts with node "
                + station.tilt());
        if (part instanceof Part.Disk disk) {
            lumps.mass(disk.name(), disk.mass(), station.displacement());
            lumps.mass(disk.name() + "_tilt", disk.diametralInertia(), station.tilt());
        } else if (part instanceof Part.Bearing bearing) {
            lumps.spring(
                    bearing.name(),
                    bearing.stiffness(),
                    station.position(),
                    Lumps.between(station.displacement(), null));
        } else if (part instanceof Part.Pin || part instanceof Part.Clamp) {
            deck.hold(station.displacement(), Deck.X, Deck.Y);
            if (part instanceof Part.Clamp) {
                deck.hold(station.tilt(), Deck.X, Deck.Y);
            }
        }
    }
}

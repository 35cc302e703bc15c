package dev.whirl.fe;

import dev.whirl.numerics.BlockMatrix;
import dev.whirl.numerics.Numbering;
import dev.whirl.numerics.Pairing;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.Term;
import dev.whirl.numerics.Vectors;
import java.util.List;
import java.util.stream.IntStream;

/** One rotor's stretching and twisting by themselves: M·q'' + K·q = 0, with the matrices of its {@link Rod}. */
public final class RodModel {
    private final Rod rod;
    /** The index of each of the rod's own unknowns. */
    private final int[] places;

    private final Pairing pairing;
    private final BlockMatrix stiffness = new BlockMatrix();
    private final BlockMatrix axialMass = new BlockMatrix();
    private final BlockMatrix polarInertia = new BlockMatrix();

    public RodModel(Mesh mesh) {
        rod = new Rod(mesh);
        Numbering numbering = new Numbering();
        places = rod.addTo(numbering);
        Numbering.Order order = numbering.order();
        order.renumber(places);
        pairing = order.pairing();
        stiffness.addAll(rod.stiffness(), places);
        axialMass.addAll(rod.axialMass(), places);
        polarInertia.addAll(rod.polarInertia(), places);
    }

    /** How many modes the model has, the rigid ones included. */
    public int modes() {
        return rod.inertUnknowns();
    }

    /** How many modes have no frequency. */
    public int rigidMotions() {
        return rod.freePieces().size();
    }

    public Pencil pencil() {
        return new Pencil(
                pairing, List.of(Term.of(stiffness, 0, 1), Term.of(axialMass, 2, 1), Term.of(polarInertia, 2, 1)));
    }

    /** The share of a motion's kinetic energy that is that of twisting. */
    public double twistShare(double[] motion) {
        double twisting = Vectors.dot(motion, polarInertia.times(motion));
        return twisting / (twisting + Vectors.dot(motion, axialMass.times(motion)));
    }

    /** The positions of the elements' ends, in m. */
    public double[] stations() {
        return rod.stations();
    }

    /** A motion's twist in rad, or its axial displacement in m, at the stations. */
    public double[] shape(double[] motion, boolean twist) {
        return IntStream.range(0, stations().length)
                .map(station -> rod.unknown(station, twist))
                .mapToDouble(own -> own == BlockMatrix.FIXED ? 0 : motion[places[own]])
                .toArray();
    }
}

package dev.whirl.exporters.calculix;

import dev.whirl.exporters.Coverage;
import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import java.util.ArrayList;
import java.util.List;

/** Writes a rotor as a solid model whose step finds the undamped lateral modes at rest. */
public final class CalculixExport {
    /** Beyond so many nodes CalculiX needs gigabytes and many minutes. */
    private static final int MANY_NODES = 150_000;

    private CalculixExport() {}

    /**
     * The text of the input file.
     *
     * @param speed the speed at which the bearings' coefficients are taken
     * @param modes how many modes CalculiX is to find
     * @param fineness 1 for the usual mesh; n has n times the elements along and round the shaft, and about n times
     *     as many through a wall that has few plies
     */
    public static String write(Rotor rotor, double speed, int modes, int fineness, Coverage coverage) {
        SolidOmissions omissions = new SolidOmissions(coverage);
        omissions.check(rotor, speed);
        Deck deck = new Deck();
        deck.comment("The axes of a ply's constants: radial, hoop and axial");
        deck.line("*ORIENTATION, NAME=WALL, SYSTEM=CYLINDRICAL\n0., 0., 0., 0., 0., 1.");
        SolidShaft shaft = new SolidShaft(
                deck,
                rotor,
                SolidParts.carried(rotor).stream().mapToDouble(Part::position).toArray(),
                omissions,
                fineness);
        List<Integer> watched = new SolidParts(deck, shaft, rotor, speed, coverage).write();

        deck.comment("These equations hold the mean twist and stretch. They change no bending mode. Before you apply a"
                + " torque or an axial load, replace them by your own supports.");
        shaft.bodies().forEach(Body::holdTwistAndStretch);
        deck.comment("End of the equations for twist and stretch");

        deck.comment("The displacement and the tilt of each station. They are zero in a shell mode of the wall.");
        deck.line("*NSET, NSET=STATIONS");
        deck.integers(watched);
        deck.line("*STEP\n*FREQUENCY\n" + modes + ", 1.E-6\n*NODE PRINT, NSET=STATIONS\nU\n*NODE FILE\nU\n*END STEP");

        List<Diagnostic> found = new ArrayList<>(omissions.warnings());
        found.addAll(coverage.rest(Coverage.elementsOf(rotor)));
        StringBuilder heading = new StringBuilder(Deck.commentOf("The rotor '" + rotor.name()
                + "' as a solid, written by Whirl. The units are m, kg, s and N, and z runs along the shaft."));
        found.forEach(warning ->
                heading.append(Deck.commentOf("Warning: " + warning.message().replace("³", "^3"))));
        if (deck.nodes() > MANY_NODES) {
            found.add(Diagnostic.warning(
                    Code.LARGE_EXPORT,
                    "the solid model has " + deck.nodes() + " nodes; CalculiX will need gigabytes and many minutes",
                    rotor));
        }
        found.forEach(coverage::warn);
        return heading + deck.text();
    }
}

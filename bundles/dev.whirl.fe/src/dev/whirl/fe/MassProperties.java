package dev.whirl.fe;

import dev.whirl.fe.section.Section;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.Tube;
import dev.whirl.numerics.Quadrature;

/** A rotor's mass, the position of its centre of gravity, and its polar inertia. */
public record MassProperties(double mass, double centre, double polarInertia) {
    private static final Quadrature POLYNOMIAL = Quadrature.gauss(3);
    private static final Quadrature GRADED = Quadrature.clustered(8);

    public static MassProperties of(Rotor rotor) {
        double mass = 0;
        double moment = 0;
        double polar = 0;
        double start = 0;
        for (Tube tube : rotor.tubes()) {
            Quadrature rule = tube.isAxiallyGraded() ? GRADED : POLYNOMIAL;
            for (int i = 0; i < rule.size(); i++) {
                Section section = Section.of(tube, rule.point(i));
                double dz = rule.weight(i) * tube.length();
                mass += section.mass() * dz;
                moment += section.mass() * dz * (start + rule.point(i) * tube.length());
                polar += 2 * section.rotaryInertia() * dz;
            }
            start += tube.length();
        }
        for (Part.Disk disk : rotor.parts(Part.Disk.class)) {
            mass += disk.mass();
            moment += disk.mass() * disk.position();
            polar += disk.polarInertia();
        }
        return new MassProperties(mass, moment / mass, polar);
    }
}

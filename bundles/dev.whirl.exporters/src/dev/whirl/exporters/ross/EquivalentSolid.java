package dev.whirl.exporters.ross;

import dev.whirl.fe.section.Rigidity;
import dev.whirl.fe.section.Section;
import dev.whirl.input.Tube;

/**
 * The isotropic material that gives a tube of the same diameters its mass, bending stiffness and shear stiffness, under
 * Cowper's factor.
 *
 * @param shearMatches false where no isotropic tube is as stiff in shear, so that this one is only the nearest
 */
record EquivalentSolid(double density, double young, double shear, boolean shearMatches) {
    /** Cowper's κG levels off as G grows, and is within a few per cent of its limit at this G/E. */
    private static final double HIGHEST_SHEAR = 100;

    /** At a share s of the tube's length. The tube has no sleeves. */
    static EquivalentSolid of(Tube tube, double s) {
        double outer = tube.outerDiameter().at(s);
        double inner = tube.innerDiameter().at(s);
        double area = Math.PI / 4 * (outer * outer - inner * inner);
        Section section = Section.of(tube, s);
        Rigidity rigidity = section.elastic();
        double young = rigidity.freeBending() / (area * (outer * outer + inner * inner) / 16);
        // A coupling of bending and shear softens both by the same share.
        double wanted = rigidity.shear() * rigidity.freeBending() / rigidity.bending() / area;
        // Cowper's factor is 1/κ = 1 + 2q + (1 + 8q)/3 · G/E, which is solved here for κG = wanted.
        double q = Math.pow(outer * inner / (outer * outer + inner * inner), 2);
        double shear = wanted * (1 + 2 * q) / (1 - wanted * (1 + 8 * q) / 3 / young);
        boolean matches = shear > 0 && shear <= HIGHEST_SHEAR * young;
        return new EquivalentSolid(section.mass() / area, young, matches ? shear : HIGHEST_SHEAR * young, matches);
    }
}

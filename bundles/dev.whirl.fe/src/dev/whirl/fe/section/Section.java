package dev.whirl.fe.section;

import dev.whirl.input.Lamina;
import dev.whirl.input.Material;
import dev.whirl.input.Tube;

/**
 * What a beam needs to know of a cross-section.
 *
 * @param mass the mass per length
 * @param rotaryInertia the diametral inertia per length, which is half the polar one
 * @param viscous the Kelvin-Voigt constants, which multiply rates of strain in the spinning shaft
 * @param hysteretic the imaginary part of the stiffness under the loss factors
 */
public record Section(double mass, double rotaryInertia, Rigidity elastic, Rigidity viscous, Rigidity hysteretic) {
    /** The section at a share s of a tube's length. */
    public static Section of(Tube tube, double s) {
        Wall wall = new Wall(tube, s);
        if (tube.laminates().isEmpty()) {
            return new Section(
                    wall.mass(),
                    wall.rotaryInertia(),
                    wall.isotropic(material -> 1),
                    wall.isotropic(Material::retardation),
                    wall.isotropic(Material::lossFactor));
        }
        LaminatedWall laminated =
                new LaminatedWall(wall.plies(), tube.laminates().get(0).theory(), tube.shearFactor());
        return new Section(
                wall.mass(),
                wall.rotaryInertia(),
                laminated.elastic(),
                laminated.damping(Lamina::retardation),
                laminated.damping(Lamina::lossFactor));
    }

    /** The bending moment for one volt across each piezoelectric layer, per unit of 2·sin(arc/2) of the electrode. */
    public static double piezoMoment(Tube tube, double s) {
        return new Wall(tube, s).piezoMoment();
    }
}

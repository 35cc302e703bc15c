package dev.whirl.fe;

import dev.whirl.input.Part;
import dev.whirl.input.Tube;
import dev.whirl.numerics.Block;
import dev.whirl.numerics.BlockMatrix;

/**
 * The matrices of one shaft with its disks and the masses of its pedestals, in the unknowns of the whole machine. None depends on the speed.
 * Twisting and stretching, where the shaft has them, are in the mass and the elastic stiffness alone: they are undamped.
 *
 * @param polarInertia on the tilts
 * @param viscous the Kelvin-Voigt damping, which spins with the shaft
 * @param hysteretic the loss factors times their stiffness
 * @param proportional the damping in proportion to mass and stiffness, which does not spin
 * @param tension the stiffness that axial tension adds
 * @param compression the stiffness that axial compression takes away
 */
record ShaftMatrices(
        Shaft shaft,
        BlockMatrix mass,
        BlockMatrix polarInertia,
        BlockMatrix elastic,
        BlockMatrix viscous,
        BlockMatrix hysteretic,
        BlockMatrix proportional,
        BlockMatrix tension,
        BlockMatrix compression) {
    static ShaftMatrices of(Shaft shaft) {
        ShaftMatrices sums = new ShaftMatrices(
                shaft,
                shaft.assemble(ShaftElement::mass),
                shaft.assemble(ShaftElement::polarInertia),
                shaft.assemble(ShaftElement::stiffness),
                shaft.assemble(ShaftElement::viscous),
                shaft.assemble(ShaftElement::hysteretic),
                new BlockMatrix(),
                new BlockMatrix(),
                new BlockMatrix());
        Unknowns unknowns = shaft.unknowns();
        for (Part.Disk disk : shaft.rotor().parts(Part.Disk.class)) {
            int node = unknowns.nodeAt(disk.position());
            sums.mass.add(unknowns.displacement(node), isotropic(disk.mass()));
            sums.mass.add(unknowns.tilt(node), isotropic(disk.diametralInertia()));
            sums.polarInertia.add(unknowns.tilt(node), isotropic(disk.polarInertia()));
        }
        for (Part.Pedestal pedestal : shaft.rotor().parts(Part.Pedestal.class)) {
            sums.mass.add(unknowns.pedestal(pedestal.name()), isotropic(pedestal.mass()));
        }
        shaft.addWeighted(ShaftElement::mass, Tube::massDamping, sums.proportional);
        shaft.addWeighted(ShaftElement::stiffness, Tube::stiffnessDamping, sums.proportional);
        shaft.addWeighted(ShaftElement::geometric, tube -> Math.max(0, tube.axialForce()), sums.tension);
        shaft.addWeighted(ShaftElement::geometric, tube -> Math.max(0, -tube.axialForce()), sums.compression);
        Rod rod = unknowns.rod();
        if (rod != null) {
            sums.elastic.addAll(rod.stiffness(), unknowns.ofRod());
            sums.mass.addAll(rod.axialMass(), unknowns.ofRod());
            sums.mass.addAll(rod.polarInertia(), unknowns.ofRod());
        }
        return sums;
    }

    private static Block isotropic(double value) {
        return Block.of(value, 0, 0, value);
    }
}

package dev.whirl.input.check;

import dev.whirl.input.Element;
import dev.whirl.input.Measure;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Checks the parts on a shaft. */
final class PartChecks {
    private final Findings findings;
    private final Rotor rotor;

    PartChecks(Findings findings, Rotor rotor) {
        this.findings = findings;
        this.rotor = rotor;
    }

    void check() {
        findings.distinctNames(rotor.parts());
        double tolerance = Rotor.POSITION_TOLERANCE * rotor.length();
        for (Part part : rotor.parts()) {
            onShaft(part, part.stations());
            if (part instanceof Part.Disk disk) {
                disk(disk);
            } else if (part instanceof Part.Bearing bearing) {
                bearing(bearing);
            } else if (part instanceof Part.Unbalance unbalance) {
                findings.notNegative(unbalance, "amount", Measure.UNBALANCE, unbalance.amount());
            }
        }
        List<Part.Support> rigid = rotor.parts(Part.Support.class).stream()
                .filter(support -> !(support instanceof Part.Bearing))
                .sorted(Comparator.comparingDouble(Part::position))
                .toList();
        for (int i = 1; i < rigid.size(); i++) {
            if (rigid.get(i).position() - rigid.get(i - 1).position() <= tolerance) {
                findings.error(
                        rigid.get(i),
                        "at",
                        "same-place",
                        "'" + rigid.get(i).name() + "' and '" + rigid.get(i - 1).name()
                                + "' both hold the shaft rigidly at "
                                + findings.show(Measure.POSITION, rigid.get(i).position()) + "; keep one");
            }
        }
    }

    /** The positions of something, the first being its own, must lie on the shaft. */
    void onShaft(Element element, double... positions) {
        if (rotor.tubes().isEmpty() || !rotor.tubes().stream().allMatch(tube -> tube.length() > 0)) {
            return;
        }
        double length = rotor.length();
        double tolerance = Rotor.POSITION_TOLERANCE * length;
        Arrays.stream(positions)
                .filter(position -> position < -tolerance || position > length + tolerance)
                .findFirst()
                .ifPresent(position -> findings.error(
                        element,
                        "at",
                        "off-shaft",
                        "'" + element.name() + (position == positions[0] ? "' is at " : "' reaches to ")
                                + findings.show(Measure.POSITION, position) + ", off the shaft, which runs from 0 to "
                                + findings.show(Measure.POSITION, length)));
    }

    private void disk(Part.Disk disk) {
        findings.notNegative(disk, "eccentricity", Measure.SIZE, disk.eccentricity());
        Part.DiskShape shape = disk.shape();
        if (shape != null && !shape(disk, shape)) {
            return;
        }
        if (!findings.notNegative(disk, "mass", Measure.MASS, disk.mass())) {
            return;
        }
        boolean diametral = findings.notNegative(disk, "diametral_inertia", Measure.INERTIA, disk.diametralInertia());
        // The margin allows for rounded data of a thin disk, which lies on the limit.
        if (findings.notNegative(disk, "polar_inertia", Measure.INERTIA, disk.polarInertia())
                && diametral
                && disk.polarInertia() > 2.02 * disk.diametralInertia()) {
            findings.warning(
                    disk,
                    "polar_inertia",
                    "unlikely-value",
                    "polar_inertia of '" + disk.name() + "' is " + findings.show(Measure.INERTIA, disk.polarInertia())
                            + ", but no body has more than twice its diametral_inertia, "
                            + findings.show(Measure.INERTIA, 2 * disk.diametralInertia()));
        }
    }

    private boolean shape(Part.Disk disk, Part.DiskShape shape) {
        boolean sound = findings.positive(disk, "width", Measure.SIZE, shape.width());
        sound &= findings.notNegative(disk, "inner_diameter", Measure.SIZE, shape.innerDiameter());
        if (shape.outerDiameter() <= shape.innerDiameter()) {
            findings.error(
                    disk,
                    "outer_diameter",
                    "bore-too-wide",
                    "outer_diameter of '" + disk.name() + "' is " + findings.show(Measure.SIZE, shape.outerDiameter())
                            + "; it must be above its bore of " + findings.show(Measure.SIZE, shape.innerDiameter()));
            return false;
        }
        return sound;
    }

    private void bearing(Part.Bearing bearing) {
        if (bearing.stiffness().isZero() && bearing.damping().isZero()) {
            findings.warning(
                    bearing,
                    null,
                    "unlikely-value",
                    "bearing '" + bearing.name() + "' has neither stiffness nor damping, so it does nothing");
        }
        direct(bearing, "kxx", Measure.STIFFNESS, bearing.stiffness().xx());
        direct(bearing, "kyy", Measure.STIFFNESS, bearing.stiffness().yy());
        direct(bearing, "cxx", Measure.DAMPING, bearing.damping().xx());
        direct(bearing, "cyy", Measure.DAMPING, bearing.damping().yy());
        double stiffest = bearing.stiffness().strongest();
        if (stiffest > 0 && stiffest < 100) {
            findings.warning(
                    bearing,
                    "stiffness",
                    "unlikely-value",
                    "stiffness of '" + bearing.name() + "' is " + findings.show(Measure.STIFFNESS, stiffest)
                            + ", below the " + findings.show(Measure.STIFFNESS, 100)
                            + " of a very soft suspension; check its unit");
        }
        if ((bearing.stiffness().xx() == 0) != (bearing.stiffness().yy() == 0)) {
            findings.warning(
                    bearing,
                    null,
                    "unlikely-value",
                    "bearing '" + bearing.name() + "' has no stiffness in "
                            + (bearing.stiffness().xx() == 0 ? "x" : "y") + "; 'stiffness' sets both directions");
        }
    }

    private void direct(Part.Bearing bearing, String property, Measure measure, double value) {
        if (value < 0) {
            findings.warning(
                    bearing,
                    property,
                    "unlikely-value",
                    property + " of '" + bearing.name() + "' is " + findings.show(measure, value)
                            + ", below zero; positive coefficients oppose the motion");
        }
    }
}

package dev.whirl.fe;

import dev.whirl.bearings.BearingCoefficients;
import dev.whirl.input.Coefficients;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.Tube;
import dev.whirl.numerics.Block;
import dev.whirl.numerics.BlockMatrix;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.SolverException;
import dev.whirl.numerics.Subspace;
import dev.whirl.numerics.Term;
import dev.whirl.numerics.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The finite-element model of a rotor: M·q'' + (C + ΩG)·q' + (K + ΩN)·q = f in the stationary frame, where G is
 * gyroscopic and N is the circulatory stiffness of the internal damping.
 */
public final class RotorModel {
    /** The modes of a shaft on so many take minutes, since the time grows with the cube of their number. */
    private static final int MOST_MOUNTS = 400;

    private final Mesh mesh;
    private final Shaft shaft;
    private final BlockMatrix mass;
    private final BlockMatrix polarInertia;
    private final BlockMatrix elastic;
    private final BlockMatrix viscous;
    private final BlockMatrix hysteretic;
    private final BlockMatrix proportional = new BlockMatrix();
    private final BlockMatrix tension = new BlockMatrix();
    private final BlockMatrix compression = new BlockMatrix();
    private final Bearings bearings;
    private double frequencyScale;

    public RotorModel(Mesh mesh) {
        this.mesh = mesh;
        shaft = new Shaft(mesh);
        mass = shaft.assemble(ShaftElement::mass);
        polarInertia = shaft.assemble(ShaftElement::polarInertia);
        elastic = shaft.assemble(ShaftElement::stiffness);
        viscous = shaft.assemble(ShaftElement::viscous);
        hysteretic = shaft.assemble(ShaftElement::hysteretic);
        Unknowns unknowns = shaft.unknowns();
        for (Part.Disk disk : rotor().parts(Part.Disk.class)) {
            int node = unknowns.nodeAt(disk.position());
            mass.add(unknowns.displacement(node), Bearings.isotropic(disk.mass()));
            mass.add(unknowns.tilt(node), Bearings.isotropic(disk.diametralInertia()));
            polarInertia.add(unknowns.tilt(node), Bearings.isotropic(disk.polarInertia()));
        }
        for (Part.Pedestal pedestal : rotor().parts(Part.Pedestal.class)) {
            mass.add(unknowns.pedestal(pedestal.name()), Bearings.isotropic(pedestal.mass()));
        }
        shaft.addWeighted(ShaftElement::mass, Tube::massDamping, proportional);
        shaft.addWeighted(ShaftElement::stiffness, Tube::stiffnessDamping, proportional);
        shaft.addWeighted(ShaftElement::geometric, tube -> Math.max(0, tube.axialForce()), tension);
        shaft.addWeighted(ShaftElement::geometric, tube -> Math.max(0, -tube.axialForce()), compression);
        bearings = new Bearings(rotor(), unknowns);
    }

    public Rotor rotor() {
        return mesh.rotor();
    }

    public Mesh mesh() {
        return mesh;
    }

    public Shaft shaft() {
        return shaft;
    }

    /** The number of unknowns. */
    public int size() {
        return shaft.unknowns().size();
    }

    public BlockMatrix mass() {
        return mass;
    }

    /** The polar inertia on the tilts. Turned by a right angle, it is the gyroscopic matrix. */
    public BlockMatrix polarInertia() {
        return polarInertia;
    }

    /** The shaft's own stiffness, without bearings. */
    public BlockMatrix elastic() {
        return elastic;
    }

    /** The shaft's Kelvin-Voigt damping. */
    public BlockMatrix viscous() {
        return viscous;
    }

    public boolean hasHysteresis() {
        return !hysteretic.isEmpty();
    }

    /** The equations of motion at a speed. */
    public Pencil pencil(double speed, Hysteresis hysteresis) {
        List<Term> terms = new ArrayList<>(List.of(
                Term.of(mass, 2, 1),
                Term.skew(polarInertia, 1, -speed),
                Term.of(viscous, 1, 1),
                Term.skew(viscous, 0, -speed),
                Term.of(proportional, 1, 1),
                Term.of(tension, 0, 1),
                Term.of(compression, 0, -1),
                Term.of(elastic, 0, 1)));
        terms.addAll(hysteresis.terms(hysteretic));
        terms.addAll(bearings.terms(speed));
        return new Pencil(size(), terms);
    }

    /**
     * The equations of motion in time, while the speed changes. The drive's torque acts about the fixed axis, so the
     * gyroscopic moment is the rate of change of Ω·G·q.
     *
     * @param whirl the frequency of the forward whirl for which the hysteretic loss is replaced by an equal viscous one
     */
    public Pencil pencilInTime(double speed, double acceleration, double whirl) {
        // Near the critical speed that whirl hardly strains the shaft, and the viscous constant must stay finite.
        double strainFrequency = Math.max(Math.abs(whirl - speed), 0.1 * whirl);
        List<Term> terms = new ArrayList<>(pencil(speed, Hysteresis.NONE).terms());
        terms.addAll(List.of(
                Term.skew(polarInertia, 0, -acceleration),
                Term.of(hysteretic, 1, 1 / strainFrequency),
                Term.skew(hysteretic, 0, -speed / strainFrequency)));
        return new Pencil(size(), terms);
    }

    /** A bound on the inertia forces of any whirl up to a frequency, the gyroscopic ones and those of compression included. */
    public Pencil inertia(double frequency, double speed) {
        return new Pencil(
                size(),
                List.of(
                        Term.of(mass, 0, frequency * frequency),
                        Term.of(polarInertia, 0, frequency * speed),
                        Term.of(compression, 0, 1)));
    }

    /**
     * A frequency of the order of the lowest bending mode, or of the bounce on the bearings where that is lower. It
     * scales the eigenproblem, and changes no result.
     */
    public double frequencyScale() {
        if (frequencyScale == 0) {
            frequencyScale = estimateFrequency();
        }
        return frequencyScale;
    }

    private double estimateFrequency() {
        double total = MassProperties.of(rotor()).mass();
        if (total == 0) {
            throw new SolverException("rotor '" + rotor().name() + "' has no mass");
        }
        double compliance = mesh.spans().stream()
                .filter(span -> span.tube().coupling() == null)
                .mapToDouble(span -> span.length() / span.middle().elastic().freeBending())
                .sum();
        double bending = 7 / rotor().length() / Math.sqrt(compliance * total);
        double bounce = Math.sqrt(rotor().parts(Part.Flexible.class).stream()
                        .mapToDouble(bearing ->
                                Math.max(0, Bearings.stiffest(bearing).strongest()))
                        .sum()
                / total);
        return bounce > 0 ? Math.max(bending / 100, Math.min(bending, bounce)) : bending;
    }

    /** An empty basis for the rotor's motion. The shift makes the reference stiffness of a free rotor definite. */
    public Subspace emptyBasis(double shift) {
        return new Subspace(new Pencil(
                size(),
                List.of(
                        Term.of(elastic, 0, 1),
                        Term.of(bearings.weakestStiffness(), 0, 1),
                        Term.of(mass, 0, shift * shift))));
    }

    /**
     * A first basis. It holds the rigid motions exactly, and the deflection under a force at each bearing, through which
     * damping and cross-coupling of any strength act.
     */
    public Subspace startingBasis(double shift) {
        int mounts = rotor().mounts().size();
        if (mounts > MOST_MOUNTS) {
            throw new SolverException("'" + rotor().name() + "' has " + mounts
                    + " bearings, seals and supports, and the limit is " + MOST_MOUNTS);
        }
        Subspace basis = emptyBasis(shift);
        // Each brings its own deflection and a mode of its span, in x and in y.
        basis.allow(4 * mounts);
        if (rigidBodyModes(List.of(), Bearings::softest) > 0) {
            rigidMotions().forEach(basis::add);
        }
        for (Part.Pedestal pedestal : rotor().parts(Part.Pedestal.class)) {
            basis.addDeflection(Port.onPedestal(pedestal.name(), 1).vector(this, 0));
        }
        for (Part.Flexible bearing : rotor().parts(Part.Flexible.class)) {
            basis.addDeflection(Port.at(shaft.stationOf(bearing)).vector(this, 0));
        }
        return basis;
    }

    /** The rotor at rest, without damping, and with each bearing as stiff in all directions as in its weakest. */
    public Pencil conservativePencil() {
        return new Pencil(
                size(),
                List.of(
                        Term.of(mass, 2, 1),
                        Term.of(elastic, 0, 1),
                        Term.of(tension, 0, 1),
                        Term.of(bearings.weakestStiffness(), 0, 1)));
    }

    /** The shaft's static stiffness under its axial forces times a factor, on bearings that are isotropic springs. */
    public Pencil stiffness(double loadFactor, ToDoubleFunction<Part.Flexible> springs) {
        return new Pencil(
                size(),
                List.of(
                        Term.of(elastic, 0, 1),
                        Term.of(tension, 0, loadFactor),
                        Term.of(compression, 0, -loadFactor),
                        Term.of(bearings.springs(springs), 0, 1)));
    }

    /**
     * A lower bound on the forces that take energy from a whirl faster than the spin, ω·C − |N|, in the units of a stiffness.
     *
     * @param bearingShare each bearing's ω·c − |q|, with its least damping c and its cross-coupled stiffness q
     */
    public Pencil dissipation(double frequency, double speed, ToDoubleFunction<Part.Flexible> bearingShare) {
        return new Pencil(
                size(),
                List.of(
                        Term.of(proportional, 0, frequency),
                        Term.of(viscous, 0, frequency - speed),
                        Term.of(hysteretic, 0, 1),
                        Term.of(bearings.springs(bearingShare), 0, 1)));
    }

    /** Whether a thrust, or a bearing with a negative coefficient at this speed, pushes the rotor further where it is displaced. */
    public boolean isSoftenedAt(double speed) {
        return !compression.isEmpty()
                || rotor().mounts().stream()
                        .map(mount -> BearingCoefficients.of(mount).at(speed))
                        .anyMatch(row -> row.stiffness().weakest() < 0
                                || row.damping().weakest() < 0
                                || row.mass().weakest() < 0);
    }

    /** Whether some motion may move no mass. */
    public boolean hasMasslessParts() {
        return mesh.spans().stream()
                        .anyMatch(span ->
                                span.tube().coupling() != null || span.middle().mass() == 0)
                || rotor().parts(Part.Pedestal.class).stream().anyMatch(pedestal -> pedestal.mass() == 0);
    }

    /** The undamped rotor in forward whirl at its own speed: its stiffness, and its mass less its polar inertia. */
    public Pencil synchronousPencil() {
        List<Term> terms = new ArrayList<>(conservativePencil().terms());
        terms.addAll(List.of(Term.of(polarInertia, 2, -1), Term.of(compression, 0, -1)));
        return new Pencil(size(), terms);
    }

    /** An estimate of how far the automatic mesh puts a mode's frequency off: θ⁴/1440 for an element that spans the phase θ, weighted by its kinetic energy. */
    public double meshError(ComplexVector mode, double frequency, double speed) {
        double error = 0;
        int element = 0;
        for (Mesh.Span span : mesh.spans()) {
            double weight = Math.pow(span.phasePerElement(frequency, speed), 4) / 1440;
            for (int i = 0; i < span.elements(); i++, element++) {
                int[] indices = shaft.unknowns().ofElement(element);
                Block block = shaft.elements().get(element).mass();
                error += weight * (block.energy(indices, mode.re()) + block.energy(indices, mode.im()));
            }
        }
        return error / (Vectors.dot(mode.re(), mass.times(mode.re())) + Vectors.dot(mode.im(), mass.times(mode.im())));
    }

    /** Whether a coupling leaves a part of the shaft free to move by itself. */
    public boolean isJointed() {
        return rotor().tubes().stream()
                .anyMatch(tube -> tube.coupling() != null && tube.coupling().isLoose());
    }

    /** The number of ways in which the rotor can move without meeting a support or one of some other parts: 4 when it is free. */
    public int rigidBodyModes(List<? extends Part> alsoHeldBy) {
        return rigidBodyModes(alsoHeldBy, Bearings::stiffest);
    }

    /** Likewise at one speed, where a table may have no stiffness. */
    public int rigidBodyModes(List<? extends Part> alsoHeldBy, double speed) {
        return rigidBodyModes(
                alsoHeldBy, bearing -> BearingCoefficients.of(bearing).at(speed).stiffness());
    }

    private int rigidBodyModes(List<? extends Part> alsoHeldBy, Function<Part.Flexible, Coefficients> stiffness) {
        if (!rotor().parts(Part.Clamp.class).isEmpty()) {
            return 0;
        }
        // The rank of the constraints on the rigid motions (x, y, and their slopes).
        List<double[]> rows = new ArrayList<>(List.of(new double[][] {new double[4]}));
        for (Part support : Stream.concat(rotor().parts(Part.Support.class).stream(), alsoHeldBy.stream())
                .toList()) {
            Coefficients k =
                    support instanceof Part.Flexible bearing ? holding(bearing, stiffness) : Coefficients.isotropic(1);
            double z = shaft.stationOf(support) / rotor().length();
            for (double[] row : new double[][] {{k.xx(), k.xy()}, {k.yx(), k.yy()}}) {
                double norm = Math.hypot(row[0], row[1]);
                if (norm > 0) {
                    rows.add(new double[] {row[0] / norm, row[1] / norm, z * row[0] / norm, z * row[1] / norm});
                }
            }
        }
        return 4 - new SingularValueDecomposition(new Array2DRowRealMatrix(rows.toArray(double[][]::new))).getRank();
    }

    /** A bearing's stiffness, or none if what it stands on floats. */
    private Coefficients holding(Part.Flexible bearing, Function<Part.Flexible, Coefficients> stiffness) {
        String below = bearing.support();
        return below != null
                        && holding(((Part.Pedestal) rotor().part(below).orElseThrow()).mount(), stiffness)
                                .isZero()
                ? Coefficients.ZERO
                : stiffness.apply(bearing);
    }

    /** The rigid motions in x that the pins allow. */
    private List<double[]> rigidMotions() {
        List<Part.Pin> pins = rotor().parts(Part.Pin.class);
        return pins.isEmpty()
                ? List.of(rigidMotion(1, 0), rigidMotion(0, 1))
                : List.of(rigidMotion(-shaft.stationOf(pins.get(0)), 1));
    }

    private double[] rigidMotion(double offset, double slope) {
        Unknowns unknowns = shaft.unknowns();
        double[] motion = new double[size()];
        for (int node = 0; node < unknowns.nodes(); node++) {
            new Interpolation(unknowns.displacement(node), 1).push(offset + slope * unknowns.position(node), 0, motion);
            new Interpolation(unknowns.tilt(node), 1).push(slope, 0, motion);
        }
        return motion;
    }
}

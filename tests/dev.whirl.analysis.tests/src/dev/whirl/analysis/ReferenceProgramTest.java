package dev.whirl.analysis;

import static dev.whirl.testing.Runs.RPM;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.testing.Project;
import dev.whirl.testing.reference.Crossing;
import dev.whirl.testing.reference.Design;
import dev.whirl.testing.reference.Design.Beam;
import dev.whirl.testing.reference.Design.Bearing;
import dev.whirl.testing.reference.Design.Coupling;
import dev.whirl.testing.reference.Design.Disk;
import dev.whirl.testing.reference.Design.Hold;
import dev.whirl.testing.reference.Design.Material;
import dev.whirl.testing.reference.Design.Span;
import dev.whirl.testing.reference.Design.Tube;
import dev.whirl.testing.reference.Forced;
import dev.whirl.testing.reference.Law;
import dev.whirl.testing.reference.Phasor;
import dev.whirl.testing.reference.Reference;
import dev.whirl.testing.reference.Reference.Effort;
import dev.whirl.testing.reference.Reference.Verdict;
import dev.whirl.testing.reference.Root;
import dev.whirl.testing.reference.Root.Listing;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the reference of the random rotors to closed forms, so that it does not rest on agreeing with Whirl. */
class ReferenceProgramTest {
    private static final double YOUNG = 2.1e11;
    private static final double DENSITY = 7850;
    private static final double DIAMETER = 0.06;
    private static final double AREA = Math.PI / 4 * DIAMETER * DIAMETER;
    private static final double INERTIA = AREA * DIAMETER * DIAMETER / 16;

    /** The first frequency of the pinned Euler-Bernoulli shaft, which is 1 m long. */
    private static final double FIRST = Math.PI * Math.PI * Math.sqrt(YOUNG * INERTIA / (DENSITY * AREA));

    /** A hundredth of the difference that counts as a mismatch. */
    private static final double CLOSE = 2e-5;

    private static Design pinned(Beam beam, Material material, List<Disk> disks) {
        Tube half = new Tube(0.5, DIAMETER, DIAMETER, 0, material, 0, 0, 0);
        return new Design(
                beam,
                List.of(half, half),
                disks,
                List.of(),
                List.of(new Hold("left", 0, false), new Hold("right", 2, false)),
                List.of());
    }

    private static Material steel(double density, double retardation, double lossFactor) {
        return new Material(YOUNG, 0.3, density, retardation, lossFactor);
    }

    private static Reference thorough(Design design) {
        return new Reference(design, 5 * FIRST, Effort.THOROUGH);
    }

    private static List<Root> modes(Design design, double speed) {
        return thorough(design).modes(speed).stream()
                .filter(root -> root.listing() == Listing.REQUIRED)
                .toList();
    }

    @Test
    void itUsesNothingOfWhirl() {
        List<Path> sources = Project.files("tests/dev.whirl.testing/src/dev/whirl/testing/reference", ".java");
        assertFalse(sources.isEmpty());
        for (Path source : sources) {
            assertEquals(
                    List.of(),
                    Project.read(source)
                            .lines()
                            .filter(line -> line.matches(
                                    "import (?!java\\.|org\\.jspecify\\.|dev\\.whirl\\.testing\\.reference\\.).*"))
                            .toList(),
                    source.toString());
        }
    }

    @Test
    void aSpinningTimoshenkoShaftMeetsItsFrequencyEquation() {
        double speed = 3000;
        double shear = 6 * 1.3 / (7 + 6 * 0.3) * YOUNG / 2.6 * AREA;
        List<Root> modes = modes(pinned(Beam.TIMOSHENKO, steel(DENSITY, 0, 0), List.of()), speed);
        for (int i = 0; i < 4; i++) {
            double wave = (i / 2 + 1) * Math.PI;
            double whirl = modes.get(i).frequency() * (i % 2 == 0 ? -1 : 1);
            double tilting = YOUNG * INERTIA * wave * wave - DENSITY * INERTIA * whirl * (whirl - 2 * speed);
            double square = wave * wave / (1 / tilting + 1 / shear) / (DENSITY * AREA);
            assertEquals(1, Math.abs(whirl) / Math.sqrt(square), CLOSE);
        }
    }

    @Test
    void aRayleighShaftHasItsCriticalSpeeds() {
        List<Crossing> found =
                Crossing.all(thorough(pinned(Beam.RAYLEIGH, steel(DENSITY, 0, 0), List.of())), 0, 2 * FIRST);
        double rotary = Math.PI * Math.PI * INERTIA / AREA;
        assertArrayEquals(
                new double[] {FIRST / Math.sqrt(1 + 3 * rotary), FIRST / Math.sqrt(1 - rotary)},
                found.stream().mapToDouble(Crossing::speed).toArray(),
                CLOSE * FIRST);
    }

    @Test
    void internalDampingOfEitherKindDrivesTheWhirlAboveTheCriticalSpeed() {
        for (Material material : List.of(steel(DENSITY, 2e-4, 0), steel(DENSITY, 0, 0.01))) {
            Reference reference = thorough(pinned(Beam.EULER_BERNOULLI, material, List.of()));
            assertEquals(Verdict.STABLE, reference.verdict(0.999 * FIRST));
            assertEquals(Verdict.UNSTABLE, reference.verdict(1.001 * FIRST));
        }
    }

    @Test
    void aShaftBucklesAtEulersLoadWithOrWithoutMassOrLoss() {
        double euler = Math.PI * Math.PI * YOUNG * INERTIA;
        for (Material material : List.of(steel(DENSITY, 0, 0), steel(DENSITY, 0, 0.01), steel(0, 0, 0))) {
            Design design = pinned(Beam.EULER_BERNOULLI, material, List.of());
            assertEquals(
                    Verdict.STABLE, thorough(design.withTension(-0.999 * euler)).verdict(0));
            assertEquals(
                    Verdict.UNSTABLE,
                    thorough(design.withTension(-1.001 * euler)).verdict(0));
        }
    }

    @Test
    void jeffcottsRotorSagsAndWhirls() {
        double stiffness = 48 * YOUNG * INERTIA;
        Disk disk = new Disk(1, 50, 0, 0, new Phasor(1e-3, 0));
        Reference reference = thorough(pinned(Beam.EULER_BERNOULLI, steel(0, 0, 0), List.of(disk)));
        Forced sag = Forced.byWeight(reference.model(), 10);
        assertEquals(1, sag.at(1).y().re() / (-500 / stiffness), CLOSE);
        assertEquals(1, sag.forces().get("left").y().re() / 250, CLOSE);
        assertEquals(1, Forced.byUnbalance(reference.model(), 100).at(1).x().re() / (10 / (stiffness - 50e4)), CLOSE);
    }

    /** The frequencies are those of a third program, with dense matrices, which are known to four digits. */
    @Test
    void modesOnTheBearingsOfADampedCouplingAreNotCreep() {
        Material steel = steel(DENSITY, 0, 0);
        List<Span> spans = List.of(
                new Tube(0.45, 0.07, 0.07, 0, steel, 0, 0, 0),
                new Tube(0.05, 0.07, 0.07, 0, steel, 0, 0, 0),
                new Coupling(0.04, 1e9, 0, 0, 20, 0),
                new Tube(0.3, 0.07, 0.07, 0, steel, 0, 0, 0));
        Law law = Law.Table.constant(1e6, 0, 0, 1e6, 800, 0, 0, 800);
        List<Bearing> bearings = IntStream.of(0, 1, 4)
                .mapToObj(station -> new Bearing("b" + station, station, law, false, List.of()))
                .toList();
        Design train = new Design(Beam.TIMOSHENKO, spans, List.of(), bearings, List.of(), List.of());
        assertArrayEquals(
                new double[] {302.3, 315.1, 464.0, 467.6, 538.5, 569.1},
                modes(train, 3000 * RPM).stream()
                        .limit(6)
                        .mapToDouble(Root::frequency)
                        .toArray(),
                0.1);
    }

    /** A short bearing at an eccentricity ratio of a half, in the closed form of its load and its direct stiffnesses. */
    @Test
    void aFilmHasOcvirksCoefficients() {
        double e = 0.5;
        double gap = 1 - e * e;
        double sum = Math.PI * Math.PI * gap + 16 * e * e;
        double load = 0.02 * 300 * 0.025 * 8e-6 / 25e-10 * e * Math.sqrt(sum) / (4 * gap * gap);
        double[] film = new Law.Film(0.05, 0.02, 5e-5, 0.02, load).at(300);
        double unit = 4 * load / 5e-5 / Math.pow(sum, 1.5);
        assertEquals(Math.PI * Math.PI * (2 - e * e) + 16 * e * e, film[0] / unit, CLOSE);
        assertEquals(Math.PI * Math.PI * (1 + 2 * e * e) + 32 * e * e * (1 + e * e) / gap, film[3] / unit, CLOSE);
        assertTrue(film[1] > 0 && film[2] < 0, "the film drives forward whirl");
    }
}

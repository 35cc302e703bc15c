package dev.whirl.testing.trials;

import static dev.whirl.testing.trials.Dice.round;

import dev.whirl.testing.reference.Design;
import dev.whirl.testing.reference.Design.Beam;
import dev.whirl.testing.reference.Design.Bearing;
import dev.whirl.testing.reference.Design.Disk;
import dev.whirl.testing.reference.Design.Hold;
import dev.whirl.testing.reference.Design.Magnet;
import dev.whirl.testing.reference.Design.Pid;
import dev.whirl.testing.reference.Design.Span;
import dev.whirl.testing.reference.Design.Support;
import dev.whirl.testing.reference.Law;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Draws what carries a rotor: bearings, films, pins and magnets, and a seal. */
final class BearingDraw {
    private final long seed;
    private final Set<Kind> kinds;
    private final Scales scales;
    private final int lastStation;
    private final List<Bearing> bearings = new ArrayList<>();
    private final List<Hold> holds = new ArrayList<>();
    private final List<Magnet> magnets = new ArrayList<>();
    private int seats;

    /** The shaft's stiffness and diameter, the rotor's mass, and the highest speed. */
    record Scales(double stiffness, double mass, double diameter, double speed) {}

    BearingDraw(long seed, Set<Kind> kinds, Scales scales, int lastStation) {
        this.seed = seed;
        this.kinds = kinds;
        this.scales = scales;
        this.lastStation = lastStation;
    }

    Design design(Beam beam, List<Span> spans, List<Disk> disks) {
        return new Design(beam, spans, disks, bearings, holds, magnets);
    }

    /** Whether the present seat has a kind. The first always has it, unless another kind has taken that seat. */
    private boolean has(Kind kind) {
        return kinds.contains(kind)
                && (seats == 1 + kind.ordinal() % 2 || dice(kind.name()).chance(0.6));
    }

    private Dice dice(String purpose) {
        return new Dice(seed, purpose + " at seat " + seats);
    }

    /** Puts something under a station. */
    void carry(int station) {
        seats++;
        String name = "b" + seats;
        Dice dice = dice("bearing");
        double stiffness = dice.times(scales.stiffness, 0.2, 30);
        if (has(Kind.NEARLY_FREE)) {
            stiffness = dice("soft").times(scales.stiffness, 1e-4, 1e-2);
        } else if (has(Kind.STIFF_BEARINGS)) {
            stiffness = dice("stiff").times(scales.stiffness, 1e3, 1e6);
        }
        if (has(Kind.PINNED)) {
            holds.add(new Hold(name, station, dice.chance(0.3)));
        } else if (has(Kind.MAGNETS)) {
            magnets.add(magnet(name, station, Math.min(stiffness, 10 * scales.stiffness)));
        } else {
            bearings.add(new Bearing(
                    name,
                    station,
                    has(Kind.OIL_FILM) ? film() : law(stiffness),
                    false,
                    has(Kind.SUPPORTS) ? List.of(support()) : List.of()));
        }
    }

    /** The damping that is critical for half the rotor on a spring. */
    private double critical(double stiffness) {
        return Math.sqrt(2 * stiffness * scales.mass);
    }

    private Law law(double stiffness) {
        Dice dice = dice("coefficients");
        double damping = dice.times(critical(Math.min(stiffness, 30 * scales.stiffness)), 0.005, 0.4);
        if (has(Kind.HEAVILY_DAMPED)) {
            damping = dice("heavy").times(critical(stiffness), 0.5, 30);
        } else if (kinds.contains(Kind.UNDAMPED)) {
            damping = 0;
        }
        boolean anisotropic = has(Kind.ANISOTROPIC);
        double kyy = anisotropic ? dice.times(stiffness, 0.2, 5) : stiffness;
        double cyy = anisotropic ? dice.times(damping, 0.3, 3) : damping;
        double kxy = anisotropic && dice.chance(0.4) ? round(Math.sqrt(stiffness * kyy) * dice.between(-0.6, 0.6)) : 0;
        Law.Table constant = Law.Table.constant(stiffness, kxy, kxy, kyy, damping, 0, 0, cyy);
        boolean negative = has(Kind.NEGATIVE_DAMPING);
        return negative || has(Kind.TABLES) ? table(constant.at(0), negative) : constant;
    }

    /** Uneven rows, some close together, with one dip or bump, and cross-coupling that grows with the speed. */
    private Law table(double[] base, boolean negative) {
        Dice dice = dice("table");
        double[] knots = new double[dice.whole(2, 8)];
        for (int i = 1; i < knots.length; i++) {
            knots[i] = knots[i - 1]
                    + (dice.chance(0.3) && i > 1 && i < knots.length - 1
                            ? dice.times(1, 0.01, 0.1)
                            : dice.between(0.5, 1.5));
        }
        double stretch = scales.speed * dice.between(0.95, 1.6) / knots[knots.length - 1];
        Arrays.setAll(knots, i -> Math.rint(1000 * stretch * knots[i]) / 1000);
        int odd = dice.whole(1, knots.length - 1);
        double swirl = dice.chance(0.4) ? dice.between(0.1, 0.6) : 0;
        double[][] rows = new double[knots.length][];
        for (int i = 0; i < knots.length; i++) {
            boolean inner = i == odd && i < knots.length - 1;
            double stiffer = inner ? dice.times(1, 0.1, 4) : dice.times(1, 0.7, 1.5);
            double damper = inner ? dice.times(1, 0.05, 2) : dice.times(1, 0.7, 1.5);
            double[] row = base.clone();
            Arrays.setAll(row, n -> base[n] * (n < 4 ? stiffer : damper));
            double skew = swirl * knots[i] * Math.min(base[4], base[7]);
            row[1] += skew;
            row[2] -= skew;
            if (negative && i == odd) {
                row[4] = -dice("negative").times(base[4] > 0 ? base[4] : 0.01 * critical(base[0]), 0.05, 3);
                row[7] = dice("negative").chance(0.5) ? row[4] : row[7];
            }
            rows[i] = Arrays.stream(row).map(Dice::round).toArray();
        }
        return new Law.Table(knots, rows);
    }

    private Law film() {
        Dice dice = dice("film");
        double diameter = scales.diameter;
        return new Law.Film(
                diameter,
                dice.times(diameter, 0.25, 0.5),
                dice.times(diameter, 6e-4, 2e-3),
                dice.times(1, 0.005, 0.08),
                dice.times(scales.mass * 5, 0.7, 1.5));
    }

    private Support support() {
        Dice dice = dice("support");
        double mass = dice.times(scales.mass, 0.03, 3);
        double stiffness = dice.times(scales.stiffness, 0.5, 100);
        double kyy = kinds.contains(Kind.ANISOTROPIC) ? dice.times(stiffness, 0.3, 3) : stiffness;
        double damping = kinds.contains(Kind.UNDAMPED) ? 0 : dice.times(2 * Math.sqrt(stiffness * mass), 0.005, 0.3);
        return new Support(mass, Law.Table.constant(stiffness, 0, 0, kyy, damping, 0, 0, damping));
    }

    /** A loop that gives about a stiffness. Its lags, its notch or a sensor beside the magnet may make it unstable. */
    private Magnet magnet(String name, int station, double stiffness) {
        Dice dice = dice("magnet");
        double pullPerArea = new Magnet(name, station, station, 1, new Pid(0, 0, 0, 0, 0)).pull();
        double area = dice.times(stiffness / pullPerArea, 0.1, 2);
        double gain = area * pullPerArea * Magnet.GAP / Magnet.BIAS;
        double frequency = Math.sqrt(2 * Math.min(stiffness, scales.stiffness) / scales.mass);
        double kp = round(((dice.chance(0.05) ? -0.05 : 1) * stiffness + area * pullPerArea) / gain);
        int sensor = dice.chance(0.12) ? station + (station == lastStation ? -1 : 1) : station;
        // An integrator that reads what a pin or another integrator holds would leave the sag undetermined.
        Pid pid = new Pid(
                kp,
                dice.chance(0.5) && sensor == station ? dice.times(kp * frequency, 1e-3, 0.05) : 0,
                dice.times(critical(stiffness) / gain, 0.1, 1),
                dice.chance(0.7) || sensor != station ? dice.times(frequency, 5, 200) : 0,
                dice.chance(0.12) ? dice.times(frequency, 2, 20) : 0);
        return new Magnet(name, station, sensor, area, pid);
    }

    /** A seal whose cross-coupling is constant or grows with the speed. */
    void addSeal(int station) {
        if (!kinds.contains(Kind.SEAL)) {
            return;
        }
        Dice dice = new Dice(seed, "seal");
        double skew = dice.times(scales.stiffness, 0.003, 0.5);
        double damping = dice.times(critical(scales.stiffness), 0.003, 0.1);
        double added = dice.chance(0.4) ? dice.times(scales.mass, 0.01, 0.2) : 0;
        double[] top = {0, skew, -skew, 0, damping, 0, 0, damping, added, 0, 0, added};
        double[] rest = {0, 0, 0, 0, damping, 0, 0, damping, added, 0, 0, added};
        Law law = dice.chance(0.3)
                ? Law.Table.constant(top)
                : new Law.Table(new double[] {0, scales.speed}, new double[][] {rest, top});
        bearings.add(new Bearing("ring", station, law, true, List.of()));
    }
}

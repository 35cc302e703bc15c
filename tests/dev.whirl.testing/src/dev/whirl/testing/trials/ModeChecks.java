package dev.whirl.testing.trials;

import dev.whirl.results.CampbellResult;
import dev.whirl.results.CampbellResult.CriticalSpeed;
import dev.whirl.results.ModalResult;
import dev.whirl.results.Mode;
import dev.whirl.results.Whirl;
import dev.whirl.testing.reference.Crossing;
import dev.whirl.testing.reference.Phasor;
import dev.whirl.testing.reference.Reference;
import dev.whirl.testing.reference.Reference.Effort;
import dev.whirl.testing.reference.Root;
import dev.whirl.testing.reference.Root.Listing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Compares whole lists of modes and of critical speeds, in both directions. */
final class ModeChecks {
    /** The distance between two roots over their size: the 0.1 % that Whirl promises, and as much for the reference. */
    static final double ROOT = 2e-3;

    /** A light damping would hide in that, so the real parts must also agree to this share, or to the next of the root. */
    private static final double DECAY = 0.02;

    private static final double LEAST_DECAY = 1e-4;

    /** A branch that the error of a root moves along the line by more than this share of the speed only grazes it. */
    private static final double GRAZING = 0.05;

    /** Orbits that sweep this share of a circle's area leave no doubt about their whirl. */
    private static final double ROUND = 0.9;

    private ModeChecks() {}

    static Phasor root(double frequency, double logDec) {
        return new Phasor(-logDec * frequency / (2 * Math.PI), frequency);
    }

    static boolean agree(Phasor a, Phasor b) {
        return a.minus(b).abs() <= ROOT * b.abs()
                && Math.abs(a.re() - b.re()) <= DECAY * Math.abs(b.re()) + LEAST_DECAY * b.abs();
    }

    static List<Phasor> roots(ModalResult result) {
        return result.modes().stream()
                .map(mode -> root(mode.frequency(), mode.logDec()))
                .toList();
    }

    static List<Finding> modal(Specimen specimen, ModalResult result, Effort effort) {
        List<Phasor> listed = roots(result);
        double largest = listed.stream().mapToDouble(Phasor::abs).reduce(specimen.to(), Math::max);
        Reference reference = new Reference(specimen.design(), largest, effort);
        List<Root> right = reference.modes(specimen.speed());
        // A full list ends at its last mode. A short one claims that there is no other, as far as the reference
        // resolves.
        double end = listed.size() < specimen.modes()
                ? 3 * largest
                : listed.get(listed.size() - 1).im();
        List<Root> required = right.stream()
                .filter(root -> root.listing() == Listing.REQUIRED
                        && root.frequency() + ROOT * root.value().abs() < end)
                .toList();
        List<Root> allowed = right.stream()
                .filter(root -> root.listing() != Listing.FORBIDDEN)
                .toList();
        List<Finding> findings = new ArrayList<>();
        for (Root root : unmatched(required, listed, (wanted, given) -> agree(given, wanted.value()))) {
            findings.add(Finding.silent(
                    "modal/missing",
                    "the mode %s is not among %s",
                    show(root.value()),
                    listed.stream().map(ModeChecks::show).toList()));
        }
        for (Phasor extra : unmatched(listed, allowed, (given, root) -> agree(given, root.value()))) {
            findings.add(Finding.silent(
                    "modal/extra", "%s is listed; the nearest root is %s", show(extra), nearest(right, extra)));
        }
        for (Mode mode : result.modes()) {
            Phasor given = root(mode.frequency(), mode.logDec());
            List<Root> near =
                    right.stream().filter(root -> agree(given, root.value())).toList();
            // The shapes of a repeated root can be combined to any whirl.
            if (near.size() == 1 && mode.whirl() != Whirl.MIXED) {
                double whirl = reference.whirl(specimen.speed(), near.get(0));
                if (mode.whirl() == (whirl > 0 ? Whirl.BACKWARD : Whirl.FORWARD) && Math.abs(whirl) > ROUND) {
                    findings.add(Finding.silent(
                            "modal/whirl", "%s is called %s, but its whirl is %.3f", show(given), mode.whirl(), whirl));
                }
            }
        }
        return findings;
    }

    /** Each branch of the diagram is a root of its own at the middle one of the listed speeds. */
    static List<Finding> branches(Specimen specimen, CampbellResult result, Effort effort) {
        int middle = result.speeds().length / 2;
        double speed = result.speeds()[middle];
        List<Phasor> listed = result.branches().stream()
                .map(branch -> root(branch.frequency()[middle], branch.logDec()[middle]))
                .filter(root -> !Double.isNaN(root.im()))
                .toList();
        double largest = listed.stream().mapToDouble(Phasor::abs).reduce(specimen.to(), Math::max);
        List<Root> right = new Reference(specimen.design(), largest, effort).modes(speed);
        return unmatched(
                        listed,
                        right,
                        (given, root) -> root.listing() != Listing.FORBIDDEN && agree(given, root.value()))
                .stream()
                .map(extra -> Finding.silent(
                        "campbell/branch",
                        "at %.6g a branch is at %s; the nearest root is %s",
                        speed,
                        show(extra),
                        nearest(right, extra)))
                .toList();
    }

    static List<Finding> criticalSpeeds(Specimen specimen, CampbellResult result, Reference reference) {
        List<Phasor> listed = roots(result);
        List<Crossing> required = Crossing.all(reference, specimen.from(), specimen.to()).stream()
                .filter(crossing -> crossing.root().listing() == Listing.REQUIRED
                        && window(crossing) < GRAZING * crossing.speed()
                        && crossing.speed() - window(crossing) > specimen.from()
                        && crossing.speed() + window(crossing) < specimen.to())
                .toList();
        List<Finding> findings = new ArrayList<>();
        for (Crossing crossing : unmatched(required, listed, ModeChecks::agree)) {
            findings.add(Finding.silent(
                    "campbell/missing",
                    "the critical speed %s is not among %s",
                    show(crossing.root().value()),
                    listed.stream().map(ModeChecks::show).toList()));
        }
        for (Phasor given : unmatched(listed, required, (root, crossing) -> agree(crossing, root))) {
            List<Root> near = reference.synchronous(given.im(), given.abs());
            long roots = near.stream()
                    .filter(root -> root.listing() != Listing.FORBIDDEN && agree(given, root.value()))
                    .count();
            if (roots
                    < Math.max(
                            1,
                            listed.stream()
                                    .filter(other -> other.minus(given).abs() < 1e-6 * given.abs())
                                    .count())) {
                findings.add(Finding.silent(
                        "campbell/extra", "%s is listed; the nearest root is %s", show(given), nearest(near, given)));
            }
        }
        return findings;
    }

    static List<Phasor> roots(CampbellResult result) {
        List<Phasor> roots = new ArrayList<>();
        for (CriticalSpeed critical : result.criticalSpeeds()) {
            roots.add(root(critical.speed(), critical.logDec()));
        }
        return roots;
    }

    /** How far the error of a root moves its crossing. */
    private static double window(Crossing crossing) {
        return ROOT
                * crossing.root().value().abs()
                / Math.min(1, Math.abs(1 - crossing.rate().im()));
    }

    private static boolean agree(Crossing crossing, Phasor given) {
        double shift = given.im() - crossing.speed();
        return Math.abs(shift) <= window(crossing)
                && agree(given, crossing.root().value().plus(crossing.rate().times(shift)));
    }

    /** What is left of one list when as many as can be have a partner of their own in another. */
    static <A, B> List<A> unmatched(List<A> these, List<B> those, BiPredicate<A, B> fits) {
        int[] partner = new int[those.size()];
        Arrays.fill(partner, -1);
        return IntStream.range(0, these.size())
                .filter(i ->
                        !pair(i, (a, b) -> fits.test(these.get(a), those.get(b)), partner, new boolean[partner.length]))
                .mapToObj(these::get)
                .toList();
    }

    private static boolean pair(int one, BiPredicate<Integer, Integer> fits, int[] partner, boolean[] tried) {
        for (int j = 0; j < partner.length; j++) {
            if (!tried[j] && fits.test(one, j)) {
                tried[j] = true;
                if (partner[j] < 0 || pair(partner[j], fits, partner, tried)) {
                    partner[j] = one;
                    return true;
                }
            }
        }
        return false;
    }

    private static String nearest(List<Root> roots, Phasor value) {
        return roots.stream()
                .min(Comparator.comparingDouble(
                        root -> root.value().minus(value).abs()))
                .map(root -> show(root.value()) + ", " + root.listing())
                .orElse("none");
    }

    static String show(Phasor root) {
        return String.format(Locale.ROOT, "%.5g%+.6gi", root.re(), root.im());
    }
}

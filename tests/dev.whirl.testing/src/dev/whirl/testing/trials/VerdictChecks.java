package dev.whirl.testing.trials;

import static dev.whirl.testing.trials.Trial.warns;

import dev.whirl.results.AcceptanceResult;
import dev.whirl.results.Result;
import dev.whirl.results.StabilityResult;
import dev.whirl.results.StrengthResult;
import dev.whirl.testing.reference.Phasor;
import dev.whirl.testing.reference.Reference;
import dev.whirl.testing.reference.Reference.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Compares thresholds, and what each analysis says of stability. */
final class VerdictChecks {
    /** The share by which the error of the roots may move a threshold. */
    static final double THRESHOLD = 5e-3;

    private VerdictChecks() {}

    /** The first speed of a scan at which the rotor is unstable, and stays so if the speed is off by the tolerance. */
    private static OptionalDouble unstableSpeed(Reference reference, double from, double to) {
        return Arrays.stream(reference.scan(from, to))
                .filter(speed -> reference.verdict(speed) == Verdict.UNSTABLE)
                .filter(speed -> (speed < to || reference.verdict(speed * (1 - THRESHOLD)) == Verdict.UNSTABLE)
                        && (speed > from || reference.verdict(speed * (1 + THRESHOLD)) == Verdict.UNSTABLE))
                .findFirst();
    }

    private static boolean isStable(Reference reference, DoubleStream speeds) {
        return speeds.allMatch(speed -> reference.verdict(speed) == Verdict.STABLE);
    }

    private static DoubleStream around(double speed) {
        return DoubleStream.of(0.02, 0.2, 1, 0, -1).map(share -> speed * (1 + share * THRESHOLD));
    }

    static List<Finding> threshold(Specimen specimen, StabilityResult result, Reference reference) {
        Double threshold = result.threshold();
        List<Finding> findings = new ArrayList<>();
        double stableTo = threshold == null ? specimen.to() : threshold * (1 - THRESHOLD);
        if (threshold == null || stableTo > specimen.from()) {
            // The scan of the whole range is shared with the other analyses.
            DoubleStream.concat(
                            unstableSpeed(reference, specimen.from(), specimen.to()).stream()
                                    .filter(speed -> speed <= stableTo),
                            DoubleStream.of(stableTo)
                                    .filter(speed -> threshold != null && reference.verdict(speed) == Verdict.UNSTABLE))
                    .findFirst()
                    .ifPresent(speed -> findings.add(missed(
                            "stability",
                            "the threshold is " + threshold,
                            result,
                            reference,
                            speed,
                            result.checkedUpTo())));
        }
        // A threshold of zero stands for any speed above it.
        if (threshold != null
                && isStable(
                        reference,
                        DoubleStream.concat(around(threshold), DoubleStream.of(threshold + 1e-4 * specimen.to())))) {
            findings.add(Finding.silent(
                    "stability/false-alarm",
                    "the threshold is %.6g, by a mode at %.6g, but the least damped root there is %s",
                    threshold,
                    result.mode() == null ? 0 : result.mode().frequency(),
                    ModeChecks.show(reference.leastDamped(threshold))));
        }
        return findings;
    }

    private static Finding missed(
            String analysis, String claim, Result result, Reference reference, double speed, double watched) {
        Phasor root = reference.leastDamped(speed);
        return Finding.silent(
                        analysis + "/missed-instability",
                        "%s, but at %.6g the root %s grows",
                        claim,
                        speed,
                        ModeChecks.show(root))
                .warnedIf(warns(result, "free-rotor")
                        || (warns(result, "unchecked-modes") && Math.abs(root.im()) > watched));
    }

    /**
     * The verdict of any other analysis over its speeds.
     *
     * @param hints more speeds at which to look before an alarm is called false
     */
    static List<Finding> verdict(
            String analysis, Result result, Reference reference, double from, double to, double[] hints) {
        if (!warns(result, "unstable")) {
            return unstableSpeed(reference, from, to).stream()
                    .mapToObj(speed -> missed(analysis, "there is no warning", result, reference, speed, to))
                    .toList();
        }
        List<Finding> findings = new ArrayList<>();
        if (!result.warnings().get(0).code().toString().equals("unstable")) {
            findings.add(Finding.silent(
                    analysis + "/unstable-not-first",
                    "the first warning is %s",
                    result.warnings().get(0).code().toString()));
        }
        if (result instanceof StrengthResult strength && strength.safetyFactor() != 0) {
            findings.add(
                    Finding.silent("strength/unstable-but-safe", "the safety factor is %.4g", strength.safetyFactor()));
        }
        if (result instanceof AcceptanceResult acceptance && acceptance.passed()) {
            findings.add(Finding.silent("acceptance/unstable-but-passed", "it passes"));
        }
        DoubleStream near = DoubleStream.concat(DoubleStream.of(to, from), Arrays.stream(hints))
                .flatMap(VerdictChecks::around);
        if (isStable(
                reference,
                DoubleStream.concat(
                        DoubleStream.of(to), DoubleStream.concat(Arrays.stream(reference.scan(from, to)), near)))) {
            findings.add(Finding.silent(
                    analysis + "/false-alarm",
                    "no root grows, but: %s",
                    result.warnings().stream()
                            .filter(warning -> warning.code().toString().equals("unstable"))
                            .findFirst()
                            .orElseThrow()
                            .message()));
        }
        return findings;
    }
}

package dev.whirl.testing.trials;

import static dev.whirl.testing.trials.Trial.warns;

import dev.whirl.results.AcceptanceResult;
import dev.whirl.results.CampbellResult;
import dev.whirl.results.ModalResult;
import dev.whirl.results.ResponseResult;
import dev.whirl.results.Result;
import dev.whirl.results.StabilityResult;
import dev.whirl.results.StaticResult;
import dev.whirl.results.StrengthResult;
import dev.whirl.testing.reference.Phasor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Compares Whirl's results for two ways of writing one rotor. */
final class TwinChecks {
    private final String topic;
    private final List<Finding> findings = new ArrayList<>();

    private TwinChecks(String topic) {
        this.topic = topic;
    }

    static List<Finding> compare(String topic, Specimen specimen, Result plain, Result twin) {
        TwinChecks checks = new TwinChecks(topic);
        checks.same("the warning of instability", warns(plain, "unstable"), warns(twin, "unstable"));
        if (plain instanceof ModalResult a && twin instanceof ModalResult b) {
            List<Phasor> roots = ModeChecks.roots(a);
            checks.same("the number of modes", roots.size(), Math.min(b.modes().size(), specimen.modes()));
            // Of two modes with one frequency, either may be the last of a list.
            checks.within(
                    roots,
                    ModeChecks.roots(b),
                    0,
                    roots.isEmpty() ? 0 : roots.get(roots.size() - 1).im());
        } else if (plain instanceof CampbellResult a && twin instanceof CampbellResult b) {
            checks.within(ModeChecks.roots(a), ModeChecks.roots(b), specimen.from(), specimen.to());
            checks.within(ModeChecks.roots(b), ModeChecks.roots(a), specimen.from(), specimen.to());
        } else if (plain instanceof StabilityResult a && twin instanceof StabilityResult b) {
            checks.near(
                    "the threshold",
                    Objects.requireNonNullElse(a.threshold(), specimen.to()),
                    Objects.requireNonNullElse(b.threshold(), specimen.to()),
                    VerdictChecks.THRESHOLD);
        } else if (plain instanceof ResponseResult a && twin instanceof ResponseResult b) {
            checks.same(
                    "the warning of an undamped resonance",
                    warns(a, "undamped-resonance"),
                    warns(b, "undamped-resonance"));
            if (!warns(a, "undamped-resonance") && !warns(a, "unstable")) {
                checks.near("the largest motion", motion(a), motion(b), LoadChecks.PEAK);
                checks.near("the largest force", force(a), force(b), LoadChecks.PEAK);
            }
        } else if (plain instanceof StaticResult a && twin instanceof StaticResult b) {
            checks.near("the sag", a.maxDeflection(), b.maxDeflection(), LoadChecks.AMPLITUDE);
            checks.near("the largest moment", a.maxMoment(), b.maxMoment(), LoadChecks.AMPLITUDE);
        } else if (plain instanceof StrengthResult a && twin instanceof StrengthResult b) {
            checks.near("the safety factor", a.safetyFactor(), b.safetyFactor(), LoadChecks.PEAK);
        } else if (plain instanceof AcceptanceResult a && twin instanceof AcceptanceResult b) {
            checks.same("the verdict", a.passed(), b.passed());
        }
        return checks.findings;
    }

    private static double motion(ResponseResult result) {
        return result.sensors().values().stream()
                .mapToDouble(LoadChecks::largest)
                .max()
                .orElse(0);
    }

    private static double force(ResponseResult result) {
        return result.supports().values().stream()
                .mapToDouble(ResponseResult.Force::peak)
                .max()
                .orElse(0);
    }

    /** Each root whose frequency is clearly inside a range has a partner in the other list. */
    private void within(List<Phasor> these, List<Phasor> those, double from, double to) {
        List<Phasor> inside = these.stream()
                .filter(root -> Math.min(root.im() - from, to - root.im()) > ModeChecks.ROOT * root.abs())
                .toList();
        for (Phasor root : ModeChecks.unmatched(inside, those, ModeChecks::agree)) {
            findings.add(Finding.silent(
                    topic,
                    "%s is not among %s",
                    ModeChecks.show(root),
                    those.stream().map(ModeChecks::show).toList()));
        }
    }

    private void same(String what, Object plain, Object twin) {
        if (!plain.equals(twin)) {
            findings.add(Finding.silent(topic, "%s changes from %s to %s", what, plain, twin));
        }
    }

    private void near(String what, double plain, double twin, double share) {
        if (!(Math.abs(plain - twin) <= share * Math.abs(plain))) {
            same(what, plain, twin);
        }
    }
}

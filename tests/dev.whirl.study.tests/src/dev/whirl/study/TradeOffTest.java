package dev.whirl.study;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirl.study.result.StudyResult;
import dev.whirl.testing.Runs;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The examples' curves against the values of an independent finite-element program. */
class TradeOffTest {
    private static List<Map<String, Double>> points(String text, String name) throws IOException {
        return Studies.run(StudyResult.Sweep.class, text, name).points();
    }

    @Test
    void spilloverPartsTheWholeShaftFromOneMode() throws IOException {
        List<Map<String, Double>> points =
                points(Runs.example("piezo-trade", "from 0 s to 0.04 s points 17", "among [0.01 s, 0.03 s]"), "gains");
        assertArrayEquals(
                new double[] {155.98, 188.80, 246.04, 218.40, 307.89, 156.7},
                Studies.column(points, "whole_shaft"),
                0.5);
        assertEquals(474.8, points.get(5).get("one_mode"), 0.5);
    }

    @Test
    void theCriticalSpeedFollowsThePlyAngle() throws IOException {
        double[] first = Studies.column(points(Runs.example("ply-angle-trade"), "angle"), "first");
        assertArrayEquals(
                new double[] {3942, 2453, 1408},
                new double[] {first[0] / Runs.RPM, first[6] / Runs.RPM, first[18] / Runs.RPM},
                3);
    }

    /** The mass is the closed form of the rule of mixtures, in which aluminium's share is 1/(n + 1). */
    @Test
    void theBladeGrowsHeavierWithItsExponent() throws IOException {
        List<Map<String, Double>> points = points(Runs.example("blade-trade"), "exponents");
        assertEquals(46.7987, points.get(3).get("first") / Runs.HZ, 0.01);
        double aluminium = 2710 * Math.PI / 4 * 0.0254 * 0.0254 * 0.896;
        double alumina = 2 * points.get(3).get("mass") - aluminium;
        points.forEach(
                point -> assertEquals(alumina + (aluminium - alumina) / (point.get("n") + 1), point.get("mass"), 1e-4));
    }

    @Test
    void theBestNormalForceIsBetween250And300Newtons() throws IOException {
        assertEquals(
                275,
                requireNonNull(Studies.run(StudyResult.Optimum.class, Runs.example("clamping-trade"), "best_force")
                                .best())
                        .get("clamping"),
                25);
    }

    /** Against a sweep of every design. */
    @Test
    void noLighterLaminateMeetsTheRequirements() throws IOException {
        String all =
                "sweep all { vary pairs from 3 to 10 step 1 vary axial_plies from 1 to 8 step 1 vary theta among [30"
                        + " deg, 45 deg, 60 deg] record mass = map.mass require map.critical_speed(1) > 6000 rpm require"
                        + " loads.safety_factor >= 2 require loads.buckling >= 2 }";
        StudyResult.Sweep sweep = Studies.run(StudyResult.Sweep.class, Runs.example("lightest-laminate") + all, "all");
        double lightest = IntStream.range(0, 192)
                .filter(sweep.passes()::get)
                .mapToDouble(i -> sweep.points().get(i).get("mass"))
                .min()
                .orElseThrow();
        assertEquals(
                lightest,
                Studies.run(
                                StudyResult.Optimum.class,
                                Runs.example("lightest-laminate", "  minimize", "  designs = 150  minimize"),
                                "lightest")
                        .objective(),
                1e-12);
    }
}

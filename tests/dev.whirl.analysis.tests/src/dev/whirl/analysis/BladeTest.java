package dev.whirl.analysis;

import static dev.whirl.testing.Runs.HZ;
import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.input.Blade;
import dev.whirl.input.json.Keys;
import dev.whirl.results.BladeModalResult;
import dev.whirl.results.FanPlotResult;
import dev.whirl.testing.Runs;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BladeTest {
    private static BladeModalResult mazzei(String material, String query) {
        return Runs.run(
                BladeModalResult.class,
                "m",
                Runs.example("graded-blade", "material = alsic", "material = " + material) + "modal m of arm { " + query
                        + " }");
    }

    private static double[] hertz(BladeModalResult result) {
        return result.modes().stream()
                .mapToDouble(mode -> mode.frequency() / HZ)
                .toArray();
    }

    /** From an independent finite-element program, to 0.02 %. */
    @ParameterizedTest
    @CsvSource({
        "al, lag, 0, 22.6555, 141.979, 397.547",
        "al, lag, 100, 24.1366, 147.201, 403.314",
        "al, flap, 100, 28.9115, 148.059, 403.628",
        "alsic, lag, 0, 28.5132, 197.645, 568.636",
        "alsic, lag, 100, 29.5867, 201.555, 572.972",
        "alumina_al, lag, 0, 45.9076, 243.689, 643.259",
        "alumina_al, lag, 100, 46.7987, 246.564, 646.390",
        "zirconia_al, lag, 0, 28.0922, 150.785, 403.355",
        "zirconia_al, lag, 100, 29.4226, 154.934, 407.929",
        "steel_al, lag, 0, 30.9857, 158.234, 416.384",
        "steel_al, lag, 100, 32.2347, 161.986, 420.522"
    })
    void convergedFrequencies(String material, String bending, int speed, double first, double second, double third) {
        for (String terms : List.of("", "terms = 20")) {
            BladeModalResult result =
                    mazzei(material, "modes = 3  bending = " + bending + "  speed = " + speed + " rad/s " + terms);
            assertClose(new double[] {first, second, third}, hertz(result), 2e-4);
            assertEquals(List.of(), result.warnings());
        }
    }

    /** Mazzei (2011), tables 3 to 10: the first three modes for 2 to 7 terms, to 0.6 %. Table 6's 210.56 is 201.56. */
    @ParameterizedTest
    @CsvSource({
        "al, 0, 22.76 224.28/22.66 143.26 761.26/22.66 142.77 408.17/22.66 141.98 407.49/22.66 141.98 397.67/22.66"
                + " 141.98 397.67",
        "al, 100, 24.36 227.66/24.14 148.36 763.87/24.14 147.88 413.51/24.14 147.21 412.90/24.14 147.21 403.44/24.14"
                + " 147.21 403.42",
        "alsic, 0, 29.23 357.26/28.52 203.73 1246.84/28.52 197.94 595.36/28.52 197.65 576.84/28.52 197.65 569.12/28.52"
                + " 197.65 568.71",
        "alsic, 100, 30.47 359.44/29.61 207.46 1248.47/29.59 201.82 599.16/29.59 201.56 581.05/29.59 201.56"
                + " 573.41/29.59 201.56 573.41",
        "alumina_al, 0, 45.93 296.82/45.89 246.71 895.68/45.89 243.91 672.16/45.89 243.54 648.38/45.89 243.41"
                + " 644.14/45.89 243.41 642.28",
        "alumina_al, 100, 46.80 299.24/46.78 249.47 897.77/46.78 246.76 675.07/46.78 246.41 651.41/46.78 246.29"
                + " 647.24/46.78 246.28 645.36",
        "zirconia_al, 0, 28.09 214.59/28.08 151.42 698.12/28.07 151.41 412.89/28.07 150.52 412.40/28.07 150.49"
                + " 402.70/28.07 150.49 402.50",
        "zirconia_al, 100, 29.45 217.64/29.41 155.48 700.54/29.40 155.47 417.17/29.40 154.68 416.68/29.40 154.65"
                + " 407.25/29.40 154.65 407.07"
    })
    void mazzeiTables(String material, int speed, String table) {
        int terms = 2;
        for (String row : table.split("/")) {
            double[] printed = Arrays.stream(row.split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertClose(
                    printed,
                    hertz(mazzei(
                            material, "modes = 3  bending = lag  speed = " + speed + " rad/s  terms = " + terms++)),
                    0.006);
        }
    }

    @Test
    void tooFewTermsAreFlagged() {
        assertEquals(
                List.of("mesh-not-converged"),
                Runs.codes(mazzei("al", "modes = 3  bending = lag  terms = 3").warnings()));
    }

    /** Closed form: the first root of 1 + cos b·cosh b + μb(cos b·sinh b - sin b·cosh b), for a tip mass μ times the blade's. */
    @Test
    void aRectangularBladeWithATipMassBendsEachWay() {
        double mass = 7850 * 0.04 * 0.01;
        BladeModalResult result = Runs.run(
                BladeModalResult.class,
                "blade b { length = 1 m  width = 40 mm  thickness = 10 mm  material = steel  tip_mass = " + mass
                        + " kg } modal m of b { modes = 2 }");
        double root = new BrentSolver(1e-12)
                .solve(
                        100,
                        b -> 1
                                + Math.cos(b) * Math.cosh(b)
                                + b * (Math.cos(b) * Math.sinh(b) - Math.sin(b) * Math.cosh(b)),
                        1,
                        1.8);
        double flap = root * root * Math.sqrt(210e9 * 1e-4 / 12 / 7850);
        assertClose(new double[] {flap / HZ, 4 * flap / HZ}, hertz(result), 1e-6);
        assertEquals(
                List.of(Blade.Bending.FLAP, Blade.Bending.LAG),
                result.modes().stream().map(BladeModalResult.BladeMode::bending).toList());
        assertClose(2 * mass, result.mass(), 1e-12);
    }

    /** Closed form: Kirchhoff's wedge has ω = 5.315·√(EI/ρA)/L² with the section of its root. */
    @Test
    void aTaperedBladeApproachesKirchhoffsWedge() {
        BladeModalResult result = Runs.run(
                BladeModalResult.class,
                "blade b { length = 1 m  width = 40 mm  thickness = 10 mm to 0.0001 mm  material = steel } modal m of"
                        + " b { modes = 1  bending = flap }");
        assertClose(
                5.315 * Math.sqrt(210e9 * 1e-4 / 12 / 7850),
                result.modes().get(0).frequency(),
                1e-4);
    }

    /** Closed form: at rest a loss factor η gives every mode the log decrement πη. */
    @Test
    void theMaterialDampsABlade() {
        BladeModalResult result = Runs.run(
                BladeModalResult.class,
                "material m { young = 70 GPa  poisson = 0.3  density = 2700 kg/m^3  loss_factor = 0.01 } blade b {"
                        + " length = 1 m  diameter = 20 mm  material = m } modal m of b");
        result.modes().forEach(mode -> assertClose(0.01 * Math.PI, mode.logDec(), 1e-9));
    }

    @Test
    void eachCrossingOfTheFanPlotIsAModeOnItsEngineOrder() {
        FanPlotResult fan = Runs.run(FanPlotResult.class, "fan", Runs.example("graded-blade"));
        assertTrue(fan.criticalSpeeds().size() > 6);
        for (FanPlotResult.Crossing crossing : fan.criticalSpeeds()) {
            BladeModalResult there = mazzei(
                    "alsic",
                    "modes = 4  speed = " + crossing.speed() + " rad/s  bending = " + Keys.of(crossing.bending()));
            assertClose(
                    crossing.order() * crossing.speed(),
                    there.modes().get(crossing.mode() - 1).frequency(),
                    1e-5);
        }
    }
}

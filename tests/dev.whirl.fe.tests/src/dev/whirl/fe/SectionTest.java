package dev.whirl.fe;

import static dev.whirl.testing.Tolerances.assertClose;

import dev.whirl.fe.section.Rigidity;
import dev.whirl.fe.section.Section;
import dev.whirl.input.Tube;
import dev.whirl.testing.Runs;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectionTest {
    private static Tube tube(String materials, double inner, double outer) {
        return Runs.rotor(materials + " rotor r { shaft { tube t { length = 1 m  inner_diameter = " + inner
                        + " mm  outer_diameter = " + outer + " mm  material = w } } }")
                .tubes()
                .get(0);
    }

    /** The lower root of the Timoshenko dispersion relation, with coupling. */
    private static double beamFrequency(Section section, double k) {
        Rigidity r = section.elastic();
        double k11 = r.shear() * k * k;
        double k12 = -r.shear() * k + r.coupling() * k * k;
        double k22 = r.bending() * k * k + r.shear() - 2 * r.coupling() * k;
        double b = k11 / section.mass() + k22 / section.rotaryInertia();
        double c = (k11 * k22 - k12 * k12) / (section.mass() * section.rotaryInertia());
        return Math.sqrt(2 * c / (b + Math.sqrt(b * b - 4 * c)));
    }

    /** The half wavelength is 20 diameters. 1 % is what a beam theory can be asked for; see docs/validation.md. */
    @ParameterizedTest
    @CsvSource({
        "[0]10, 98",
        "[30]10, 98",
        "[15]10, 98",
        "[±30]5, 98",
        "[±45]5, 98",
        "[90/45/-45/0_6/90], 98",
        "[0]10, 60",
        "[30]10, 60",
        "[±30]5, 60",
        "[0/-45/45/90]s, 60",
        "[0/90]2s, 60",
        "[±45]5, 60"
    })
    void thickWallAgreesWithThreeDimensionalElasticity(String plies, double bore) {
        Tube tube = tube("stack w { lamina = graphite_epoxy  plies = " + plies + " }", bore, 100);
        double k = Math.PI / 2;
        DoubleUnaryOperator beam = wavenumber -> beamFrequency(Section.of(tube, 0), wavenumber);
        double[] solid = DoubleStream.of(k, -k)
                .map(wavenumber -> ElasticTube.frequency(tube, wavenumber))
                .sorted()
                .toArray();
        assertClose(solid, DoubleStream.of(k, -k).map(beam).sorted().toArray(), 0.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 10, 50, 90, 99.5})
    void isotropicPliesGiveTheIsotropicTubeAtAnyWall(double bore) {
        Rigidity plies = Section.of(
                        tube(
                                "lamina l { e1 = 208 GPa  e2 = 208 GPa  g12 = 80 GPa  g23 = 80 GPa  nu12 = 0.3 "
                                        + " density = 7800 kg/m^3 } stack w { lamina = l  plies = [0/30/75] }",
                                bore,
                                100),
                        0)
                .elastic();
        // Cowper (1966), the hollow circle.
        double m2 = bore * bore / 1e4;
        double factor = 6 * 1.3 * (1 + m2) * (1 + m2) / (8.8 * (1 + m2) * (1 + m2) + 23.6 * m2);
        double area = Math.PI / 4 * (1 - m2) * 0.01;
        Rigidity metal = Section.of(
                        tube("material w { young = 208 GPa  poisson = 0.3  density = 7800 kg/m^3 }", bore, 100), 0)
                .elastic();
        for (Rigidity rigidity : List.of(plies, metal)) {
            assertClose(208e9 * Math.PI / 64 * (1 - m2 * m2) * 1e-4, rigidity.bending(), 1e-9);
            assertClose(factor * 80e9 * area, rigidity.shear(), 5e-4);
        }
    }

    /** Closed form: the integral of (r0 + t·s)³·sⁿ is a sum of four powers. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 1, 2.5, 10, 50})
    void gradedIntegralsAreAccurateForAnyExponent(double n) {
        String phases =
                "material a { young = 3 GPa  poisson = 0.3  density = 1200 kg/m^3 } material b { young = 380 GPa "
                        + " poisson = 0.3  density = 3690 kg/m^3 }";
        for (boolean outward : new boolean[] {true, false}) {
            Section section = Section.of(
                    tube(
                            phases + " grading w { from = a  to = b  exponent = " + n + "  direction = "
                                    + (outward ? "outward" : "inward") + " }",
                            20,
                            60),
                    0);
            double r = outward ? 0.01 : 0.03;
            double t = outward ? 0.02 : -0.02;
            double third = 0.02
                    * (r * r * r / (n + 1) + 3 * r * r * t / (n + 2) + 3 * r * t * t / (n + 3) + t * t * t / (n + 4));
            assertClose(
                    Math.PI * (3e9 * (Math.pow(0.03, 4) - 1e-8) / 4 + 377e9 * third),
                    section.elastic().bending(),
                    1e-7);
            assertClose(Math.PI * (1200 * 8e-4 + 2 * 2490 * 0.02 * (r / (n + 1) + t / (n + 2))), section.mass(), 1e-7);
        }
    }

    /** Closed form: under a pure moment a ply along or across the axis strains one modulus alone. */
    @ParameterizedTest
    @CsvSource({"0, 0.001", "90, 0.02"})
    void aLaminaIsDampedByDirection(int angle, double lossFactor) {
        Section section = Section.of(
                tube(
                        "lamina l { e1 = 139 GPa  e2 = 11 GPa  g12 = 6 GPa  g23 = 4 GPa  nu12 = 0.3  density = 1578"
                                + " kg/m^3  retardation = 1e-5 s  loss_factor1 = 0.001  loss_factor2 = 0.02  loss_factor12"
                                + " = 0.03 } stack w { lamina = l  plies = ["
                                + angle + "]4  theory = vam }",
                        98,
                        100),
                0);
        assertClose(
                lossFactor, section.hysteretic().bending() / section.elastic().bending(), 1e-6);
        assertClose(0.03, section.hysteretic().shear() / section.elastic().shear(), 1e-6);
        assertClose(1e-5, section.viscous().bending() / section.elastic().bending(), 1e-6);
    }

    @Test
    void aMetalLinerAndAGradedLayerUnderAxialPliesAddTheirBendingStiffnesses() {
        String layers =
                "material a { young = 70 GPa  poisson = 0.313  density = 2700 kg/m^3 } material b { young = 200 GPa "
                        + " poisson = 0.313  density = 7800 kg/m^3 } grading g { from = a  to = b  exponent = 0.3 "
                        + " direction = outward } stack s { lamina = graphite_epoxy  plies = [0]4 } rotor r { shaft { tube"
                        + " t { length = 1 m  inner_diameter = 20 mm  layer { outer_diameter = 30 mm  material = a } layer"
                        + " { outer_diameter = 40 mm  material = g } %s } } }";
        double metal = Section.of(Runs.rotor(layers.formatted("")).tubes().get(0), 0)
                .elastic()
                .bending();
        double whole = Section.of(
                        Runs.rotor(layers.formatted("layer { outer_diameter = 50 mm  material = s }"))
                                .tubes()
                                .get(0),
                        0)
                .elastic()
                .bending();
        assertClose(metal + 139e9 * Math.PI / 64 * (Math.pow(0.05, 4) - Math.pow(0.04, 4)), whole, 1e-5);
    }
}

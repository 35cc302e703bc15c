package dev.whirl.analysis;

import dev.whirl.fe.GearMesh;
import dev.whirl.fe.Link;
import dev.whirl.fe.Member;
import dev.whirl.fe.Mesh;
import dev.whirl.fe.RotorModel;
import dev.whirl.fe.Station;
import dev.whirl.input.Coefficients;
import dev.whirl.input.Origin;
import dev.whirl.input.Part;
import dev.whirl.testing.Runs;
import java.util.List;

/** Machines of two shafts. */
final class Trains {
    private Trains() {}

    static Member member(String text, int elements, double speedRatio) {
        return new Member(Mesh.of(Runs.rotor(text), elements), speedRatio);
    }

    static Origin origin(Member member) {
        return member.mesh().rotor().origin();
    }

    static RotorModel geared(Member first, Member second, GearMesh teeth, double stiffness, double damping) {
        return new RotorModel(List.of(first, second), List.of(teeth.link("teeth", origin(first), stiffness, damping)));
    }

    static Link bush(Member from, double fromZ, Member to, double toZ, Coefficients stiffness, double damping) {
        return Link.radial(
                new Station(from.name(), fromZ),
                new Station(to.name(), toZ),
                new Part.Bearing("bush", origin(from), fromZ, stiffness, Coefficients.isotropic(damping)),
                from.speedRatio() - to.speedRatio());
    }

    /** The two spools of Friswell et al. (2010), example 6.6.1, with 1e-4 kg·m on the first disk of each. */
    static RotorModel spools(double ratio, double damping, int elements) {
        String material = "material alloy { young = 207 GPa  poisson = 0.3  density = 8300 kg/m^3 }\n";
        Member inner = member(material + """
                rotor inner {
                  shaft { tube t { length = 0.508 m  outer_diameter = 30 mm  material = alloy } }
                  disk a at 0.076 m { mass = 10.5 kg  diametral_inertia = 0.043 kg*m^2  polar_inertia = 0.086 kg*m^2 }
                  disk b at 0.457 m { mass = 7 kg  diametral_inertia = 0.034 kg*m^2  polar_inertia = 0.068 kg*m^2 }
                  bearing left at 0 m { kxx = 26e6 N/m  kyy = 52e6 N/m  damping = %1$s N*s/m }
                  bearing right at 0.508 m { kxx = 18e6 N/m  kyy = 36e6 N/m  damping = %1$s N*s/m }
                  sensor seat at 0.406 m
                  unbalance u at a { amount = 1e-4 kg*m }
                }
                """.formatted(damping), elements, 1);
        Member outer = member(material + """
                rotor outer {
                  shaft { tube t { length = 0.254 m  outer_diameter = 60 mm  inner_diameter = 50 mm  material = alloy } }
                  disk a at 0.051 m { mass = 7 kg  diametral_inertia = 0.021 kg*m^2  polar_inertia = 0.042 kg*m^2 }
                  disk b at 0.204 m { mass = 3.5 kg  diametral_inertia = 0.013 kg*m^2  polar_inertia = 0.026 kg*m^2 }
                  bearing left at 0 m { kxx = 18e6 N/m  kyy = 36e6 N/m  damping = %s N*s/m }
                  unbalance u at a { amount = 1e-4 kg*m }
                }
                """.formatted(damping), elements, ratio);
        return new RotorModel(
                List.of(inner, outer), List.of(bush(inner, 0.406, outer, 0.254, Coefficients.isotropic(9e6), damping)));
    }

    /** The spur-geared turbo-alternator of Rao, Shiau and Chang (1998), with an unbalance on the wheel and on the turbine's disk. */
    static RotorModel turboAlternator(int elements) {
        String material =
                "material alloy { young = 207 GPa  poisson = %s  density = 7800 kg/m^3 }\n".formatted(207 / 159.0 - 1);
        Member generator = member(material + """
                rotor generator {
                  shaft {
                    tube thick { length = 4.34 m  outer_diameter = 0.30 m  material = alloy }
                    tube thin { length = 1.46 m  outer_diameter = 0.22 m  material = alloy }
                  }
                  disk a at 0.1 m { mass = 525.7 kg  diametral_inertia = 16.1 kg*m^2  polar_inertia = 32.2 kg*m^2 }
                  disk b at 4.34 m { mass = 116.04 kg  diametral_inertia = 3.115 kg*m^2  polar_inertia = 6.23 kg*m^2 }
                  disk wheel at 5.8 m { mass = 726.4 kg  diametral_inertia = 56.95 kg*m^2  polar_inertia = 113.9 kg*m^2 }
                  bearing left at 0 m { kxx = 183.9e6 N/m  kyy = 200.4e6 N/m  damping = 3000 N*s/m }
                  bearing right at 5.5 m { kxx = 183.9e6 N/m  kyy = 200.4e6 N/m  damping = 3000 N*s/m }
                  unbalance u at wheel { amount = 0.01 kg*m }
                }
                """, elements, 1);
        Member turbine = member(material + """
                rotor turbine {
                  shaft { tube t { length = 5.4 m  outer_diameter = 0.15 m  material = alloy } }
                  disk pinion at 0 m { mass = 5 kg  diametral_inertia = 0.002 kg*m^2  polar_inertia = 0.004 kg*m^2 }
                  disk d at 5.3 m { mass = 7.45 kg  diametral_inertia = 0.0745 kg*m^2  polar_inertia = 0.149 kg*m^2 }
                  bearing left at 0.3 m { kxx = 10.1e6 N/m  kyy = 41.6e6 N/m  damping = 3000 N*s/m }
                  bearing right at 5.4 m { kxx = 10.1e6 N/m  kyy = 41.6e6 N/m  damping = 3000 N*s/m }
                  unbalance u at d { amount = 0.001 kg*m }
                }
                """, elements, -328.0 / 23);
        double pressure = Math.toRadians(22.5);
        GearMesh teeth = new GearMesh(
                new Station("generator", 5.8),
                0.5086 / Math.cos(pressure),
                new Station("turbine", 0),
                0.03567 / Math.cos(pressure),
                0,
                pressure,
                0,
                1);
        return geared(generator, turbine, teeth, 1e8, 0);
    }

    /** One shaft of a small gearbox, with its gear at 0.1 m. */
    static Member gearShaft(boolean pinion, String material, String bearings, int elements) {
        return member(
                """
                material alloy { young = 210 GPa  poisson = 0.3  %s }
                rotor %s {
                  shaft { tube t { length = 0.3 m  outer_diameter = %d mm  material = alloy } }
                  disk gear at 0.1 m { mass = %s kg  diametral_inertia = %s kg*m^2  polar_inertia = %s kg*m^2 }
                  %s
                }
                """.formatted(
                                material,
                                pinion ? "fast" : "slow",
                                pinion ? 40 : 50,
                                pinion ? 2 : 8,
                                pinion ? 0.0015 : 0.021,
                                pinion ? 0.0025 : 0.04,
                                bearings),
                elements,
                pinion ? 1 : -0.5);
    }

    /** The teeth between the two {@link #gearShaft}s, with angles in degrees. */
    static GearMesh teeth(double direction, double helix, int flank) {
        return new GearMesh(
                new Station("fast", 0.1),
                0.05,
                new Station("slow", 0.1),
                0.1,
                Math.toRadians(direction),
                Math.toRadians(20),
                Math.toRadians(helix),
                flank);
    }

    /** Those two on stiff, undamped bearings. */
    static RotorModel gearbox(GearMesh teeth, int elements) {
        String bearings = """
                bearing left at 0 m { stiffness = 2e8 N/m  kzz = 1e8 N/m }
                bearing right at 0.3 m { stiffness = 2e8 N/m }
                """;
        String material = "density = 7800 kg/m^3";
        return geared(
                gearShaft(true, material, bearings, elements),
                gearShaft(false, material, bearings, elements),
                teeth,
                3e8,
                0);
    }
}

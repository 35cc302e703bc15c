package dev.whirl.testing;

import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Seeded rotors with every feature that makes eigenvalues hard: heavy damping, cross-coupling, twins, no supports. */
public final class RandomRotors {
    private final Random random;
    private final StringBuilder text = new StringBuilder();

    private RandomRotors(long seed) {
        random = new Random(seed * 7919);
    }

    /** A rotor named "r". Each tube has the given extra properties. */
    public static String rotor(long seed, String tubeProperties) {
        return new RandomRotors(seed).write(tubeProperties);
    }

    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private String write(String tubeProperties) {
        line(
                "material metal { young = %.1f GPa  poisson = 0.3  density = 7800 kg/m^3  retardation = %.2e s }",
                between(70, 210), random.nextInt(3) == 0 ? between(1e-6, 5e-5) : 0);
        line("stack skew { lamina = graphite_epoxy  plies = [%d/0/%d]2 }", random.nextInt(90), random.nextInt(90));
        line(
                "rotor r { shaft { beam = %s",
                List.of("timoshenko", "timoshenko", "rayleigh", "euler_bernoulli")
                        .get(random.nextInt(4)));
        double length = 0;
        for (int i = random.nextInt(3); i >= 0; i--) {
            double tube = Math.rint(between(200, 700));
            double diameter = between(30, 80);
            length += tube;
            line(
                    "tube t%d { length = %.0f mm  inner_diameter = %.1f mm  outer_diameter = %.1f mm to %.1f mm "
                            + " material = %s  %s }",
                    i,
                    tube,
                    diameter * random.nextInt(3) / 3,
                    diameter,
                    diameter * (random.nextInt(4) == 0 ? 1.3 : 1),
                    random.nextInt(4) == 0 ? "skew" : "metal",
                    tubeProperties);
        }
        line("}");
        for (int i = random.nextInt(3); i > 0; i--) {
            line(
                    "disk d%d at %.1f mm { outer_diameter = %.0f mm  width = 30 mm  material = steel }",
                    i, length * random.nextInt(11) / 10, between(150, 400));
        }
        int kind = random.nextInt(8);
        if (kind == 1) {
            line("clamp root at 0 m");
        }
        if (kind == 2) {
            line("pin left at 0 m  pin right at %.0f mm", length);
        }
        for (int i = kind == 0 ? -1 : kind < 3 ? 0 : 1 + random.nextInt(2); i >= 0; i--) {
            bearing(i, length * (i == 2 ? 0.4 : i == 1 ? 1 : 0.1));
        }
        line("}");
        return text.toString();
    }

    private void bearing(int index, double position) {
        double k = between(1e5, 1e9);
        double c = random.nextInt(4) == 0 ? 0 : between(10, 1e5);
        double other = random.nextBoolean() ? 1 : between(0.3, 3);
        double cross = random.nextInt(3) == 0 ? between(0.01, 0.5) : 0;
        line(
                "bearing b%d at %.1f mm { kxx = %.3e N/m  kyy = %.3e N/m  kxy = %.3e N/m  kyx = %.3e N/m  cxx = %.3e"
                        + " N*s/m  cyy = %.3e N*s/m  cxy = %.3e N*s/m }",
                index, position, k, k * other, k * cross, -k * cross * other, c, c * other, c * cross);
    }

    /** The same rotor with a magnetic actuator under a PID law, whose sensor may or may not sit at it. */
    public static String controlled(long seed, String tubeProperties) {
        RandomRotors rotor = new RandomRotors(seed);
        rotor.text.setLength(rotor.write(tubeProperties).length() - 2);
        rotor.line("magnetic_actuator coil at 150 mm { turns = 200  pole_area = 4 cm^2  gap = 1 mm  bias = 2 A "
                + " amplifier_gain = 1 A/V }");
        rotor.line("sensor gap at %d mm", rotor.random.nextBoolean() ? 150 : 190);
        rotor.line(
                "pid loop { sensor = gap  actuator = coil  kp = %.0f V/m  kd = %.1f V*s/m  %s } }",
                rotor.between(2500, 5e4),
                rotor.between(1, 1000),
                List.of(
                                "",
                                "derivative_filter = 3 kHz",
                                "ki = 1e5 V/(m*s)  notch { frequency = 400 Hz }",
                                "low_pass { frequency = 5 kHz  damping_ratio = 0.7 } frame = rotating")
                        .get(rotor.random.nextInt(4)));
        return rotor.text.toString();
    }
}

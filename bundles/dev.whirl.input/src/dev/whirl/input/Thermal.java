package dev.whirl.input;

import dev.whirl.input.json.Omissible;
import dev.whirl.input.json.Si;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What temperature does to a material or a lamina. A coefficient that is not known is null.
 *
 * @param expansion the mean coefficient of expansion; for a lamina, along its fibres
 * @param expansionAcross a lamina's across its fibres
 * @param conductivity for a lamina, through its thickness
 * @param factors at rising temperatures, or none if the properties do not change
 */
public record Thermal(
        @Si("1_k") @Nullable Double expansion,
        @Omissible @Si("1_k") @Nullable Double expansionAcross,
        @Si("w_m_k") @Nullable Double conductivity,
        @Omissible List<Factors> factors) {

    /** 20 °C in kelvins, at which a material has the values that it states. */
    public static final double ROOM = 293.15;

    public static final Thermal UNKNOWN = new Thermal(null, null, null, List.of());

    /**
     * The properties at one temperature, as shares of the stated ones.
     *
     * @param along that of Young's modulus, or of e1
     * @param across that of e2
     * @param shear that of the shear moduli
     * @param strength that of all strengths and S-N amplitudes, or null if it is not known; 1 is then taken
     */
    public record Factors(
            @Si("k") double temperature,
            double along,
            double across,
            double shear,
            @Nullable Double strength) {
        public double strengthOrOne() {
            return strength == null ? 1 : strength;
        }
    }

    public static Thermal orUnknown(@Nullable Thermal thermal) {
        return thermal == null ? UNKNOWN : thermal;
    }

    /** Whether this equals {@link #UNKNOWN}. The first call of a record's own comparison would slow the start of a command. */
    public boolean isUnknown() {
        return expansion == null && expansionAcross == null && conductivity == null && factors.isEmpty();
    }

    /** Linear between the temperatures of the table, in K, and held beyond them. */
    Factors at(double temperature) {
        if (factors.isEmpty()) {
            return new Factors(temperature, 1, 1, 1, null);
        }
        int next = 0;
        while (next < factors.size() - 1 && factors.get(next).temperature < temperature) {
            next++;
        }
        Factors after = factors.get(next);
        Factors before = factors.get(Math.max(0, next - 1));
        double share = next == 0
                ? 0
                : Math.min(1, (temperature - before.temperature) / (after.temperature - before.temperature));
        ToDoubleFunction<ToDoubleFunction<Factors>> between =
                value -> (1 - share) * value.applyAsDouble(before) + share * value.applyAsDouble(after);
        return new Factors(
                temperature,
                between.applyAsDouble(Factors::along),
                between.applyAsDouble(Factors::across),
                between.applyAsDouble(Factors::shear),
                between.applyAsDouble(Factors::strengthOrOne));
    }

    /** That of a material that is already at its temperature. */
    Thermal withoutFactors() {
        return new Thermal(expansion, expansionAcross, conductivity, List.of());
    }

    /** The linear mixture of two materials' coefficients. */
    static @Nullable Thermal mixed(@Nullable Thermal from, @Nullable Thermal to, double share) {
        return from == null || to == null
                ? null
                : new Thermal(
                        mixed(from.expansion, to.expansion, share),
                        null,
                        mixed(from.conductivity, to.conductivity, share),
                        List.of());
    }

    private static @Nullable Double mixed(@Nullable Double from, @Nullable Double to, double share) {
        return from == null || to == null ? null : Double.valueOf((1 - share) * from + share * to);
    }
}

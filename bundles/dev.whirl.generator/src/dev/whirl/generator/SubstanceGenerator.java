package dev.whirl.generator;

import dev.whirl.input.Code;
import dev.whirl.input.Endurance;
import dev.whirl.input.Fibre;
import dev.whirl.input.Material;
import dev.whirl.input.Measure;
import dev.whirl.input.SnCurve;
import dev.whirl.input.Thermal;
import dev.whirl.input.TubeTemperature;
import dev.whirl.model.Expression;
import dev.whirl.model.Lamina;
import dev.whirl.model.MeanStress;
import dev.whirl.model.Moduli;
import dev.whirl.model.SnPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the S-N curves and the thermal data of materials and laminae, and a ply's constants from its fibre and its matrix. */
final class SubstanceGenerator {
    /** The densest packing of equal round fibres is 90.7 %. */
    private static final double DENSEST = 0.907;

    private final Context context;

    SubstanceGenerator(Context context) {
        this.context = context;
    }

    @Nullable
    Endurance endurance(dev.whirl.model.Material material) {
        return material.getSnPoints().isEmpty()
                ? null
                : new Endurance(
                        curve(material.getSnPoints(), SnPoint::getAmplitude),
                        null,
                        null,
                        context.si(material.getUltimate()),
                        rule(material.getMeanStress()));
    }

    @Nullable
    Endurance endurance(Lamina lamina) {
        List<SnPoint> points = lamina.getSnPoints();
        return points.isEmpty()
                ? null
                : new Endurance(
                        curve(points, SnPoint::getAmplitude1),
                        curve(points, SnPoint::getAmplitude2),
                        curve(points, SnPoint::getAmplitude12),
                        0,
                        Endurance.MeanStress.GOODMAN);
    }

    private static Endurance.MeanStress rule(MeanStress written) {
        return Endurance.MeanStress.valueOf(written.name());
    }

    private SnCurve curve(List<SnPoint> points, Function<SnPoint, @Nullable Expression> amplitude) {
        return new SnCurve(points.stream()
                .map(point -> new SnCurve.Point(context.si(point.getCycles()), context.si(amplitude.apply(point))))
                .sorted(Comparator.comparingDouble(SnCurve.Point::cycles))
                .toList());
    }

    /** The moduli are those that the material states, in Pa. A row without a shear modulus keeps Poisson's ratio. */
    @Nullable
    Thermal thermal(dev.whirl.model.Material material, double young, double shear) {
        return known(new Thermal(
                context.optional(material.getExpansion()),
                null,
                context.optional(material.getConductivity()),
                table(material.getModuli(), row -> {
                    double along = context.si(row.getYoung(), young) / young;
                    return factors(row, along, along, context.si(row.getShear(), along * shear) / shear);
                })));
    }

    /** The constants are those that the lamina states, or that its fibre and its matrix give. */
    @Nullable
    Thermal thermal(Lamina lamina, Fibre ply) {
        return known(new Thermal(
                expansion(lamina.getExpansion1(), ply.expansion1()),
                expansion(lamina.getExpansion2(), ply.expansion2()),
                context.optional(lamina.getConductivity()),
                table(
                        lamina.getModuli(),
                        row -> factors(
                                row,
                                context.si(row.getE1(), ply.e1()) / ply.e1(),
                                context.si(row.getE2(), ply.e2()) / ply.e2(),
                                context.si(row.getG12(), ply.g12()) / ply.g12()))));
    }

    private static @Nullable Double expansion(@Nullable Expression written, double value) {
        return written == null && Double.isNaN(value) ? null : Double.valueOf(value);
    }

    private static @Nullable Thermal known(Thermal thermal) {
        return thermal.isUnknown() ? null : thermal;
    }

    private Thermal.Factors factors(Moduli row, double along, double across, double shear) {
        return new Thermal.Factors(
                context.si(row.getTemperature()), along, across, shear, context.optional(row.getStrengthFactor()));
    }

    /** The stated values make the row of 20 °C, unless one is written. */
    private static List<Thermal.Factors> table(List<Moduli> rows, Function<Moduli, Thermal.Factors> factors) {
        List<Thermal.Factors> table = new ArrayList<>(rows.stream().map(factors).toList());
        if (!table.isEmpty()
                && table.stream()
                        .noneMatch(row -> Math.abs(row.temperature() - Thermal.ROOM) < TubeTemperature.TOLERANCE)) {
            table.add(new Thermal.Factors(Thermal.ROOM, 1, 1, 1, 1.0));
        }
        table.sort(Comparator.comparingDouble(Thermal.Factors::temperature));
        return List.copyOf(table);
    }

    /** A lamina's constants. Each that it does not state comes from its fibre and its matrix, or is NaN. */
    Fibre constants(Lamina lamina, Material matrix) {
        double unknown = Double.NaN;
        Fibre mixed = new Fibre(unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown);
        double fraction = context.si(lamina.getFibreFraction());
        if (fraction <= 0 || fraction > DENSEST) {
            context.error(
                    lamina,
                    "fibre_fraction",
                    Code.OUT_OF_RANGE,
                    "fibre_fraction of '" + lamina.getName() + "' is "
                            + context.units().format(Measure.PERCENT, fraction)
                            + "; it must be above 0 % and at most 90.7 %, at which round fibres touch");
        } else if (Context.isKnown(lamina.getFibre()) && matrix.young() > 0 && matrix.shear() > 0) {
            mixed = fibre(lamina.getFibre()).in(matrix, fraction);
        }
        return new Fibre(
                context.si(lamina.getE1(), mixed.e1()),
                context.si(lamina.getE2(), mixed.e2()),
                context.si(lamina.getG12(), mixed.g12()),
                context.si(lamina.getG23(), mixed.g23()),
                context.si(lamina.getNu12(), mixed.nu12()),
                context.si(lamina.getDensity(), mixed.density()),
                context.si(lamina.getExpansion1(), mixed.expansion1()),
                context.si(lamina.getExpansion2(), mixed.expansion2()));
    }

    private Fibre fibre(dev.whirl.model.Fibre fibre) {
        return new Fibre(
                positive(fibre, "e1", fibre.getE1()),
                positive(fibre, "e2", fibre.getE2()),
                positive(fibre, "g12", fibre.getG12()),
                positive(fibre, "g23", fibre.getG23()),
                context.si(fibre.getNu12()),
                positive(fibre, "density", fibre.getDensity()),
                context.si(fibre.getExpansion1()),
                context.si(fibre.getExpansion2()));
    }

    private double positive(dev.whirl.model.Fibre fibre, String property, @Nullable Expression expression) {
        double value = context.si(expression);
        if (value <= 0) {
            context.error(
                    fibre, property, Code.OUT_OF_RANGE, property + " of '" + fibre.getName() + "' must be above 0");
        }
        return value > 0 ? value : Double.NaN;
    }
}

package dev.whirl.importers.ross;

import dev.whirl.importers.nodal.ShaftSpan;
import dev.whirl.importers.nodal.UnevenLayers;
import dev.whirl.input.Losses;
import dev.whirl.input.Rotor;
import dev.whirl.input.Taper;
import dev.whirl.tables.FormatException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Turns the shaft elements between two nodes into a span. */
final class RossShaft {
    private RossShaft() {}

    private record Layer(Fields source, ShaftSpan.Body body) {}

    static ShaftSpan span(List<Fields> elements, Losses losses) throws FormatException {
        List<Layer> layers = new ArrayList<>();
        for (Fields element : elements) {
            if (element.kind().startsWith("Coupling")) {
                if (elements.size() > 1) {
                    throw element.error("a coupling cannot share its nodes with another element");
                }
                return coupling(element, losses);
            }
            layers.add(new Layer(element, body(element, losses)));
        }
        layers.sort(Comparator.comparing(Layer::body, ShaftSpan.Body.OUTWARD));
        Fields core = layers.get(0).source;
        double length = core.positive("L");
        Rotor.Beam beam = beam(core, losses);
        double alpha = core.number("alpha", 0);
        double beta = core.number("beta", 0);
        double axialForce = 0;
        for (Fields element : elements) {
            axialForce += element.number("axial_force", 0);
            if (beam(element, losses) != beam
                    || element.number("alpha", 0) != alpha
                    || element.number("beta", 0) != beta) {
                losses.add(
                        element.label(),
                        "a layer takes the switches, alpha and beta of the innermost one, not its own");
            }
            if (element.number("torque", 0) != 0) {
                losses.add(element.label(), "the torque, and its effect on bending, is not carried over");
            }
        }
        List<UnevenLayers.Layer> uneven = new ArrayList<>();
        for (Layer layer : layers) {
            uneven.add(new UnevenLayers.Layer(layer.source.label(), layer.body, layer.source.positive("L")));
        }
        return UnevenLayers.span(
                new ShaftSpan.Layers(length, List.of(), beam, axialForce, alpha, beta), uneven, losses);
    }

    /** The mass that ROSS gives an element. */
    static double mass(Fields element) throws FormatException {
        return element.kind().startsWith("Coupling")
                ? element.number("m_l") + element.number("m_r")
                : body(element, new Losses()).mass(element.positive("L"));
    }

    private static Rotor.Beam beam(Fields element, Losses losses) throws FormatException {
        boolean shear = element.flag("shear_effects");
        boolean rotary = element.flag("rotary_inertia");
        boolean gyroscopic = element.flag("gyroscopic");
        if (!shear && !rotary && !gyroscopic) {
            return Rotor.Beam.EULER_BERNOULLI;
        }
        if (!rotary) {
            losses.add(
                    element.label(),
                    "rotary_inertia is off, but is on here: only a beam with none of the three effects lacks it");
        }
        if (!gyroscopic) {
            losses.add(
                    element.label(),
                    "gyroscopic is off, but is on here: only a beam with none of the three effects lacks it");
        }
        return shear ? Rotor.Beam.TIMOSHENKO : Rotor.Beam.RAYLEIGH;
    }

    private static ShaftSpan.Body body(Fields element, Losses losses) throws FormatException {
        double bore = element.number(element.spelling("idl", "i_d_l", "i_d"));
        double outside = element.positive(element.spelling("odl", "o_d_l", "o_d"));
        Taper inner = new Taper(bore, element.number(element.spelling("idr", "i_d_r"), bore));
        Taper outer = new Taper(outside, element.number(element.spelling("odr", "o_d_r"), outside));
        ShaftSpan.Solid solid = solid(element.table("material"), losses);
        String method = element.text("shear_method_calc", "cowper").toLowerCase(Locale.ROOT);
        Double factor = null;
        if (element.flag("shear_effects") && !method.equals("cowper")) {
            if (!method.equals("hutchinson")) {
                throw element.error("shear_method_calc is '" + method + "'; ROSS has cowper and hutchinson");
            }
            factor = hutchinson(inner.at(0.5) / outer.at(0.5), solid.young() / (2 * solid.shear()) - 1);
            if (!(factor > 0 && factor <= 1)) {
                losses.add(
                        element.label(),
                        "Hutchinson's factor is not between 0 and 1 for this material, so Cowper's is used");
                factor = null;
            }
        }
        return new ShaftSpan.Body(inner, outer, solid, factor).checked(element.place());
    }

    /** The value that ROSS uses under this name, so that the model stays the same. Its numerator has 1 + ν once. */
    private static double hutchinson(double boreRatio, double nu) {
        double weight = Math.pow(2 * boreRatio / (1 + boreRatio * boreRatio), 2);
        return 6 * (1 + nu) / (7 + 12 * nu + 4 * nu * nu + weight * (5 + 6 * nu + 2 * nu * nu));
    }

    private static ShaftSpan.Solid solid(Fields material, Losses losses) throws FormatException {
        boolean poisson = material.has("Poisson");
        double young = material.has("E") || !poisson
                ? material.positive("E")
                : 2 * material.positive("G_s") * (1 + material.number("Poisson"));
        double shear = material.has("G_s") || !poisson
                ? material.positive("G_s")
                : young / (2 + 2 * material.number("Poisson"));
        if (!Double.isFinite(shear)) {
            throw material.error("Poisson must be above -1");
        }
        ShaftSpan.Solid solid =
                new ShaftSpan.Solid(material.text("name", "material"), young, shear, material.number("rho"), 0, 0);
        material.unread().forEach(key -> losses.add(solid.label(), key + " is not carried over"));
        return solid;
    }

    private static ShaftSpan coupling(Fields element, Losses losses) throws FormatException {
        if (element.number("ct_z", 0) != 0 || element.number("cr_z", 0) != 0) {
            losses.add(element.label(), "the axial and torsional damping, ct_z and cr_z, is not carried over");
        }
        ShaftSpan.Coupling coupling = new ShaftSpan.Coupling(
                element.label(),
                element.has("L") ? element.positive("L") : 0.2,
                element.number("o_d", 0),
                hub(element, "_l"),
                hub(element, "_r"),
                lateral(element, "kt", losses),
                lateral(element, "kr", losses),
                element.number("kr_z", 0),
                element.number("kt_z", 0),
                lateral(element, "ct", losses),
                lateral(element, "cr", losses));
        if (coupling.radialStiffness() != 0 || coupling.radialDamping() != 0) {
            losses.add(
                    element.label(),
                    "here a coupling's radial force has a lever to each end, which ROSS leaves out, so lateral results"
                            + " differ; a very short length gives ROSS's");
        }
        return coupling;
    }

    /** ROSS takes a hub without a diametral inertia for a thin disk. */
    private static ShaftSpan.Hub hub(Fields element, String side) throws FormatException {
        double polar = element.number("Ip" + side);
        double diametral = element.number("Id" + side, 0);
        return new ShaftSpan.Hub(element.number("m" + side), diametral == 0 ? polar / 2 : diametral, polar);
    }

    private static double lateral(Fields element, String key, Losses losses) throws FormatException {
        double x = element.number(key + "_x", 0);
        double y = element.number(key + "_y", 0);
        if (x != y) {
            losses.add(
                    element.label(),
                    key + "_x and " + key + "_y differ; a coupling is round here, and takes their mean");
        }
        return (x + y) / 2;
    }
}

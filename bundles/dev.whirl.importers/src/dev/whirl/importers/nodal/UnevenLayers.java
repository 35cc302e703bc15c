package dev.whirl.importers.nodal;

import dev.whirl.input.Losses;
import dev.whirl.input.Taper;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Builds a span from layers that have lengths of their own, and keeps the mass of each. */
public final class UnevenLayers {
    /** Lengths that agree to the digits that are written are the same. */
    private static final double SAME_LENGTH = 1e-6;

    private UnevenLayers() {}

    public record Layer(String label, ShaftSpan.Body body, double length) {}

    /**
     * A shorter layer sits in the middle, where its mass is shared equally by the two nodes, as in the source.
     *
     * @param span the length and the properties, without bodies
     * @param layers from the axis outward; the first is as long as the span
     */
    public static ShaftSpan span(ShaftSpan.Layers span, List<Layer> layers, Losses losses) {
        List<Layer> fitted = new ArrayList<>();
        TreeSet<Double> steps = new TreeSet<>(List.of(0.0, 1.0));
        for (Layer layer : layers) {
            double share = layer.length / span.length();
            if (share < 1 - SAME_LENGTH) {
                losses.add(
                        layer.label,
                        "a layer that is shorter than its element keeps its length and mass, in the middle of the"
                                + " element; it stiffens only that part, and no longer joins the two nodes");
                step(steps, (1 - share) / 2);
                step(steps, (1 + share) / 2);
                fitted.add(layer);
            } else if (share > 1 + SAME_LENGTH) {
                losses.add(
                        layer.label,
                        "a layer that is longer than its element is cut to that length, and keeps its mass by a higher"
                                + " density");
                fitted.add(new Layer(layer.label, denser(layer.body, share), span.length()));
            } else {
                fitted.add(new Layer(layer.label, layer.body, span.length()));
            }
        }
        List<ShaftSpan> pieces = new ArrayList<>();
        double from = 0;
        for (double to : steps.tailSet(0.0, false)) {
            pieces.add(piece(span, fitted, from, to));
            from = to;
        }
        return pieces.size() == 1 ? pieces.get(0) : new ShaftSpan.Stepped(span.length(), pieces);
    }

    private static void step(NavigableSet<Double> steps, double at) {
        if (steps.subSet(at - SAME_LENGTH / 4, at + SAME_LENGTH / 4).isEmpty()) {
            steps.add(at);
        }
    }

    /** The stretch between two shares of the span's length. */
    private static ShaftSpan piece(ShaftSpan.Layers span, List<Layer> layers, double from, double to) {
        List<ShaftSpan.Body> bodies = new ArrayList<>();
        for (Layer layer : layers) {
            double share = layer.length / span.length();
            if (Math.abs((from + to) / 2 - 0.5) < share / 2) {
                double start = (from - (1 - share) / 2) / share;
                double end = (to - (1 - share) / 2) / share;
                ShaftSpan.Body body = layer.body;
                bodies.add(
                        to - from == 1
                                ? body
                                : new ShaftSpan.Body(
                                        part(body.inner(), start, end),
                                        part(body.outer(), start, end),
                                        body.material(),
                                        body.shearFactor()));
            }
        }
        return new ShaftSpan.Layers(
                span.length() * (to - from),
                bodies,
                span.beam(),
                span.axialForce(),
                span.massDamping(),
                span.stiffnessDamping());
    }

    private static Taper part(Taper diameter, double start, double end) {
        return new Taper(diameter.at(Math.max(0, start)), diameter.at(Math.min(1, end)));
    }

    private static ShaftSpan.Body denser(ShaftSpan.Body body, double factor) {
        ShaftSpan.Solid solid = body.material();
        return new ShaftSpan.Body(
                body.inner(),
                body.outer(),
                new ShaftSpan.Solid(
                        solid.label() + "_denser",
                        solid.young(),
                        solid.shear(),
                        solid.density() * factor,
                        solid.retardation(),
                        solid.lossFactor()),
                body.shearFactor());
    }
}

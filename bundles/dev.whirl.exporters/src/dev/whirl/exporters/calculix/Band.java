package dev.whirl.exporters.calculix;

import dev.whirl.input.Grading;
import dev.whirl.input.Laminate;
import dev.whirl.input.Taper;
import dev.whirl.input.Tube;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One ring of elements in a wall: a ply, or a slice of a ply or of a layer.
 *
 * @param from the inner face, as a share of the layer's thickness
 * @param ply the index in a stack, and 0 in other materials
 */
record Band(Taper innerDiameter, Tube.Layer layer, double from, double to, int ply) {
    /** Radii that differ by less than this share are the same to the mesh. */
    static final double SAME_RADIUS = 1e-5;

    private static final int GRADED_BANDS = 10;

    /** Four bands span a radius. */
    private static final int BANDS_PER_RADIUS = 4;

    /** The bands of a wall, from the inside. There are two or more, so that reduced integration leaves no mechanism. */
    static List<Band> of(Taper bore, List<Tube.Layer> layers, int fineness) {
        List<Band> bands = new ArrayList<>();
        Taper inner = bore;
        for (Tube.Layer layer : layers) {
            int plies =
                    layer.material() instanceof Laminate stack ? stack.plies().size() : 1;
            double depth = 1 - inner.at(0.5) / layer.outerDiameter().at(0.5);
            double wanted =
                    layer.material() instanceof Grading grading && grading.direction() != Grading.Direction.AXIAL
                            ? GRADED_BANDS
                            : Math.max(2, BANDS_PER_RADIUS * depth);
            int perPly = (int) Math.ceil(fineness * wanted / plies);
            double count = plies * perPly;
            for (int i = 0; i < plies * perPly; i++) {
                bands.add(new Band(inner, layer, i / count, (i + 1) / count, i / perPly));
            }
            inner = layer.outerDiameter();
        }
        return bands;
    }

    /** The radius at a share t of this band's thickness and a share s of the tube's length. */
    double radius(double t, double s) {
        double share = from + t * (to - from);
        return ((1 - share) * innerDiameter.at(s)
                        + share * layer.outerDiameter().at(s))
                / 2;
    }

    /** The share of this band's thickness at which a radius lies. */
    double shareAt(double radius, double s) {
        return (radius - radius(0, s)) / (radius(1, s) - radius(0, s));
    }

    /** This band, in two if a radius falls inside it. */
    Stream<Band> cutAt(double radius, double s) {
        if (radius * (1 - SAME_RADIUS) <= radius(0, s) || radius * (1 + SAME_RADIUS) >= radius(1, s)) {
            return Stream.of(this);
        }
        double cut = from + shareAt(radius, s) * (to - from);
        return Stream.of(new Band(innerDiameter, layer, from, cut, ply), new Band(innerDiameter, layer, cut, to, ply));
    }
}

package dev.whirl.exporters.calculix;

import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.Taper;
import dev.whirl.input.Tube;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/** Divides a tube along its length. */
final class Planes {
    /** The elements along a whole shaft, if no part asks for more. */
    private static final int ALONG_SHAFT = 16;

    /** The elements between two neighbouring supports. */
    private static final int ALONG_SPAN = 6;

    private static final int ALONG_GRADING = 24;

    /** The change of diameter along one element. */
    private static final double TAPER_PER_ELEMENT = 0.15;

    private Planes() {}

    /**
     * The positions of the elements' ends in a tube.
     *
     * @param stations the rising positions that need a plane, from one end of the tube to the other
     * @param steep whether the stress has a peak at a position, which a short element must follow
     */
    static double[] of(Rotor rotor, Tube tube, double[] stations, DoublePredicate steep, int fineness) {
        Taper diameter = tube.outerDiameter();
        double longest = DoubleStream.of(
                        rotor.length() / Math.max(ALONG_SHAFT, ALONG_SPAN * spans(rotor)),
                        tube.isAxiallyGraded() ? tube.length() / ALONG_GRADING : tube.length(),
                        tube.length() * TAPER_PER_ELEMENT / Math.log(diameter.largest() / diameter.smallest()))
                .min()
                .orElseThrow();
        DoubleStream.Builder planes = DoubleStream.builder().add(stations[0]);
        for (int i = 1; i < stations.length; i++) {
            double from = stations[i - 1];
            double to = stations[i];
            int count = (int) Math.ceil((to - from) / longest - 1e-9);
            double edge = Math.min(diameter.smallest() / 6, (to - from) / count / 3);
            List<Double> ends = new ArrayList<>();
            for (int j = 0; j <= count; j++) {
                ends.add(j == count ? to : from + (to - from) * j / count);
            }
            if (steep.test(from)) {
                ends.add(1, from + edge);
            }
            if (steep.test(to)) {
                ends.add(ends.size() - 1, to - edge);
            }
            for (int j = 1; j < ends.size(); j++) {
                for (int k = fineness - 1; k >= 0; k--) {
                    planes.add(ends.get(j) - (ends.get(j) - ends.get(j - 1)) * k / fineness);
                }
            }
        }
        return planes.build().toArray();
    }

    private static int spans(Rotor rotor) {
        return (int) rotor.parts(Part.Restraint.class).stream()
                        .filter(part -> !(part instanceof Part.Flexible flexible) || flexible.carries())
                        .count()
                - 1;
    }
}

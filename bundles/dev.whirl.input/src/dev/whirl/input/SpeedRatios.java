package dev.whirl.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/**
 * The signed speed of each member of a train, over the first's. Gears and couplings tie members into groups. The first
 * member sets the speed of its group. Any other group takes it from its first member with a ratio, or else from the
 * ratio 1 of its first member.
 */
public final class SpeedRatios {
    /** Members that spin together get the very same ratio, whatever the round-off along their gears. */
    private static final MathContext DIGITS = new MathContext(13);

    private final Train train;
    private final Map<String, Double> ratios = new HashMap<>();

    public SpeedRatios(Train train) {
        this.train = train;
        train.members().stream().limit(1).forEach(first -> spread(first.name(), 1));
        for (Train.Member member : train.members()) {
            Double given = member.ratio();
            if (given != null) {
                spread(member.name(), given);
            }
        }
        train.members().forEach(member -> spread(member.name(), 1));
    }

    /** Joints that are written first count first, so in a loop it is a later one that may disagree. */
    private void spread(String member, double ratio) {
        boolean more = ratios.putIfAbsent(member, ratio) == null;
        while (more) {
            more = train.joints().stream()
                    .filter(Joint::drives)
                    .sorted(Comparator.comparingInt(
                                    (Joint joint) -> joint.origin().line())
                            .thenComparingInt(joint -> joint.origin().column()))
                    .anyMatch(this::cross);
        }
    }

    /** Carries a speed over a joint, if only one of its ends has one. */
    private boolean cross(Joint joint) {
        Double from = ratios.get(joint.from().member());
        Double to = ratios.get(joint.to().member());
        if (from != null && to == null) {
            ratios.put(joint.to().member(), from * across(joint));
        } else if (from == null && to != null) {
            ratios.put(joint.from().member(), to / across(joint));
        }
        return (from == null) != (to == null);
    }

    /** The speed of a driving joint's second end over that of its first. It is NaN for a mesh that lacks a gear. */
    public double across(Joint joint) {
        if (!(joint instanceof Joint.Mesh mesh)) {
            return 1;
        }
        return train.find(mesh.from()).orElse(null) instanceof Gear first
                        && train.find(mesh.to()).orElse(null) instanceof Gear second
                        && first.teeth() > 0
                        && second.teeth() > 0
                        && !(first.internal() && second.internal())
                ? new GearPair(mesh, first, second).ratio()
                : Double.NaN;
    }

    /** It is NaN for a name that is no member's. */
    public double of(String member) {
        double ratio = ratios.getOrDefault(member, Double.NaN);
        // Rounding is slow, and most ratios are simple fractions that it would not change.
        boolean simple = Math.abs(ratio) < 1e6 && 64 * ratio == Math.rint(64 * ratio) && ratio != 0;
        return Double.isFinite(ratio) && !simple
                ? new BigDecimal(ratio).round(DIGITS).doubleValue()
                : ratio;
    }
}

package dev.whirl.solvers.time;

import dev.whirl.input.SpeedProfile;
import dev.whirl.results.TransientResult;
import java.util.ArrayList;
import java.util.List;

/** Records when one Smart Spring sticks and slips. */
final class SpringLog {
    /** Later spells are merged into the last one. */
    private static final int MAX_SPELLS = 500;

    private final Friction.Contact x;
    private final Friction.Contact y;
    private final SpeedProfile speeds;
    private final double cycle;
    private final List<double[]> spells = new ArrayList<>();
    private double slipping;
    private double peakForce;
    private double peakNormal;

    SpringLog(Friction.Contact x, Friction.Contact y, SpeedProfile speeds, double cycle) {
        this.x = x;
        this.y = y;
        this.speeds = speeds;
        this.cycle = cycle;
    }

    void add(double time, double step) {
        peakForce = Math.max(peakForce, Math.max(Math.abs(x.force), Math.abs(y.force)));
        peakNormal = Math.max(peakNormal, x.normal);
        if (x.sliding == 0 && y.sliding == 0) {
            return;
        }
        slipping += step;
        if (spells.isEmpty() || (time - spells.get(spells.size() - 1)[1] > cycle && spells.size() < MAX_SPELLS)) {
            spells.add(new double[] {time - step, time});
        }
        spells.get(spells.size() - 1)[1] = time;
    }

    String name() {
        return x.spring.name();
    }

    TransientResult.Slip slip(double end) {
        Double perVolt = x.spring.forcePerVolt();
        return new TransientResult.Slip(
                x.frictionWork + y.frictionWork,
                slipping,
                Math.max(0, end - slipping),
                peakForce,
                peakNormal,
                perVolt == null ? null : Double.valueOf(peakNormal / perVolt),
                spells.stream()
                        .map(spell -> new TransientResult.Spell(
                                spell[0], spell[1], speeds.speed(spell[0]), speeds.speed(spell[1])))
                        .toList());
    }
}

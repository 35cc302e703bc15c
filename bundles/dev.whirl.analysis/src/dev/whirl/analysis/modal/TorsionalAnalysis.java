package dev.whirl.analysis.modal;

import dev.whirl.analysis.job.Job;
import dev.whirl.fe.Mesh;
import dev.whirl.fe.RodModel;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Analysis;
import dev.whirl.input.Code;
import dev.whirl.input.Rotor;
import dev.whirl.numerics.SymmetricModes;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.TorsionalResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The torsional and axial modes. An unbalanced laminate couples the two, so they are solved together and then sorted. */
public final class TorsionalAnalysis {
    /** Quadratic elements miss a frequency by (kh)⁴/1440, so six for each half wave keep it within 0.01 %. */
    private static final int ELEMENTS_PER_MODE = 12;

    private static final int MOST_MODES = 120;

    private TorsionalAnalysis() {}

    public static TorsionalResult run(Rotor rotor, Analysis.Torsional analysis, Job job) {
        int count = analysis.modes();
        Mesh mesh = Mesh.automatic(rotor, ELEMENTS_PER_MODE * (count + 2)).halved(tube -> true);
        RodModel model = new RodModel(mesh);
        double scale = new RotorModel(Mesh.automatic(rotor, 1)).frequencyScale();
        List<TorsionalResult.RodMode> torsional = new ArrayList<>();
        List<TorsionalResult.RodMode> axial = new ArrayList<>();
        int vibrating = model.modes() - model.rigidMotions();
        boolean exhausted = vibrating <= 0;
        boolean more = !exhausted;
        for (int wanted = 3 * count + 2; more && Math.min(torsional.size(), axial.size()) < count; wanted *= 2) {
            torsional.clear();
            axial.clear();
            List<SymmetricModes.Mode> modes = SymmetricModes.lowest(
                    model.pencil(), 1e-2 * scale * scale, Math.min(wanted, vibrating) + model.rigidMotions());
            for (SymmetricModes.Mode mode : modes.subList(Math.min(model.rigidMotions(), modes.size()), modes.size())) {
                double share = model.twistShare(mode.vector());
                List<TorsionalResult.RodMode> list = share > 0.5 ? torsional : axial;
                if (list.size() < count) {
                    double[] shape = model.shape(mode.vector(), share > 0.5);
                    double largest = Arrays.stream(shape)
                            .reduce((a, b) -> Math.abs(b) > 1.000001 * Math.abs(a) ? b : a)
                            .orElseThrow();
                    // A support can vibrate against a clamped shaft, which then stands still.
                    Vectors.scale(largest == 0 ? 1 : 1 / largest, shape);
                    list.add(new TorsionalResult.RodMode(
                            Math.sqrt(mode.squared()), Math.rint(1e6 * share) / 1e6, shape));
                }
            }
            exhausted = wanted >= vibrating || modes.size() < wanted;
            more = !exhausted && 2 * wanted <= MOST_MODES;
        }
        int found = Math.min(torsional.size(), axial.size());
        if (exhausted) {
            job.checkEnough(found, count);
        } else if (found < count) {
            job.warn(
                    Code.FEWER_MODES,
                    "'" + analysis.name() + "' asks for " + count + " modes of each kind, but the search ended after "
                            + found + (found == axial.size() ? " axial" : " torsional")
                            + " ones, among many more of the other kind");
        }
        return new TorsionalResult(
                rotor.name(),
                job.warnings(),
                mesh.elements(),
                model.stations(),
                List.copyOf(torsional),
                List.copyOf(axial));
    }
}

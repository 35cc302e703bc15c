package dev.whirl.solvers.modes;

import dev.whirl.input.Analysis;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.Eigenpair;
import dev.whirl.results.Whirl;
import org.apache.commons.math3.complex.Complex;

/** An eigenvalue of a rotor with its vector, and what reads that along the shafts. */
public record Root(Eigenpair pair, ShapeSampler sampler) {

    /** It is worked out at each call. */
    public Whirl whirl() {
        return sampler.whirl(pair);
    }

    /** The damped frequency, in rad/s. */
    public double frequency() {
        return pair.value().getImaginary();
    }

    /** The real part of the eigenvalue, in 1/s. The motion grows where it is positive. */
    public double growthRate() {
        return pair.value().getReal();
    }

    public double logDecrement() {
        return -2 * Math.PI * growthRate() / frequency();
    }

    public double dampingRatio() {
        return -growthRate() / pair.value().abs();
    }

    /** The frequency that an observer in a frame sees, in rad/s. Of an elliptic whirl, this is that of the larger circular part. A mode that mostly twists or stretches looks the same from both frames. */
    public double frequencyIn(Analysis.Frame frame, double speed) {
        if (frame == Analysis.Frame.STATIONARY || pair.scalarShare() > 0.5) {
            return frequency();
        }
        return Math.abs(frequency() + (pair.forwardExcess() > 0 ? -speed : speed));
    }

    /** How alike two modes of one solver are, from 0 to 1: the modal assurance criterion, weighted by strain energy. */
    double likeness(Root other) {
        ComplexVector a = pair.coordinates();
        ComplexVector b = other.pair.coordinates();
        Complex product = a.size() <= b.size() ? a.dot(b) : b.dot(a);
        return product.getReal() * product.getReal() + product.getImaginary() * product.getImaginary();
    }
}

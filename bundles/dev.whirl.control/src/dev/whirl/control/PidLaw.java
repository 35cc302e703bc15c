package dev.whirl.control;

import dev.whirl.input.Controller;
import dev.whirl.numerics.StateSpace;

/** A PID controller and its filters as one law on one axis. */
final class PidLaw {
    private PidLaw() {}

    /**
     * The filters, then kp + ki/s + kd·s/(1 + s/ωd), where ωd is the derivative's corner if it has one.
     *
     * @param frequency of the order of the rotor's, in rad/s. It scales the integrator's state to the size of the signal.
     */
    static StateSpace of(Controller.Pid pid, double frequency) {
        StateSpace filters = StateSpace.ofGain(1);
        for (Controller.Filter filter : pid.filters()) {
            filters = filters.then(StateSpace.ofRatio(filter.frequency(), filter.numerator(), filter.denominator()));
        }
        Double corner = pid.kd() == 0 ? null : pid.derivativeFilter();
        StateSpace law = StateSpace.zero((pid.ki() != 0 ? 1 : 0) + (corner != null ? 1 : 0), 1, 1);
        law.d()[0][0] = pid.kp();
        if (pid.ki() != 0) {
            law.b()[0][0] = frequency;
            law.c()[0][0] = pid.ki() / frequency;
        }
        if (corner == null) {
            law.e()[0][0] = pid.kd();
        } else {
            int last = law.states() - 1;
            law.a()[last][last] = -corner;
            law.b()[last][0] = corner;
            law.c()[0][last] = -pid.kd() * corner;
            law.d()[0][0] += pid.kd() * corner;
        }
        return filters.then(law);
    }
}

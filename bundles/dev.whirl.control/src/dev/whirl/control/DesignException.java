package dev.whirl.control;

import dev.whirl.input.Controller;
import dev.whirl.input.Diagnostic;

/** A controller cannot be designed for its rotor. The design is at fault, not a solver. */
public final class DesignException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    DesignException(Controller controller, String code, String reason) {
        super(reason);
        diagnostic = Diagnostic.error(
                code, "controller '" + controller.name() + "' cannot be designed: " + reason, controller.origin());
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}

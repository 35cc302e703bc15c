package dev.whirl.analysis.job;

import dev.whirl.control.DesignException;
import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Element;
import dev.whirl.numerics.SolverException;
import java.util.Set;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.SingularMatrixException;

/** Turns a solver's refusal into an error about a part of the design. */
public final class Failures {
    private Failures() {}

    /** Does some solving, and adds the reason to a set if it fails. */
    public static void collect(Element about, Runnable work, Set<Diagnostic> failures) {
        try {
            work.run();
        } catch (DesignException e) {
            failures.add(e.diagnostic());
        } catch (SingularMatrixException e) {
            failures.add(Diagnostic.error(
                    Code.NO_ANSWER,
                    "'" + about.name()
                            + "' has no answer: its equations are singular, as when some motion has neither mass nor"
                            + " stiffness; give the shaft a density, or its disks a diametral inertia",
                    about.origin()));
        } catch (SolverException
                | MathIllegalStateException
                | MathIllegalArgumentException
                | MathArithmeticException e) {
            failures.add(Diagnostic.error(
                    Code.NO_ANSWER, "'" + about.name() + "' has no answer: " + e.getMessage(), about.origin()));
        }
    }
}

package dev.whirl.dsl.units;

import dev.whirl.model.ResultValue;
import dev.whirl.model.RotorPackage.Literals;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** The figures that an expression can take from each kind of result. */
public final class Figures {
    /** What stands in the brackets after a figure's name. */
    public enum Argument {
        NONE,
        MODE,
        SENSOR,
        SUPPORT,
        ACTUATOR
    }

    /** The unit gives the dimension, and is the one in which the figure is shown. */
    public record Figure(String name, String unit, Argument argument) {}

    private static final String LOOP = " sensitivity:1";
    private static final String IN_TIME = "peak:µm:sensor final:µm:sensor voltage:V:actuator saturated:s:actuator";

    private static final Map<EClass, List<Figure>> TABLE = Map.ofEntries(
            entry(Literals.STATIC_ANALYSIS, "sag:µm moment:N*m load:N:support"),
            entry(
                    Literals.MODAL_ANALYSIS,
                    "frequency:Hz:mode forward_frequency:Hz:mode backward_frequency:Hz:mode log_dec:1:mode"
                            + " least_log_dec:1"
                            + LOOP),
            entry(
                    Literals.CAMPBELL_ANALYSIS,
                    "critical_speed:rpm:mode forward_critical_speed:rpm:mode backward_critical_speed:rpm:mode"
                            + " log_dec:1:mode"
                            + LOOP),
            entry(Literals.STABILITY_ANALYSIS, "threshold:rpm one_mode_threshold:rpm" + LOOP),
            entry(
                    Literals.RESPONSE_ANALYSIS,
                    "peak:µm:sensor final:µm:sensor force:N:support voltage:V:actuator" + LOOP),
            entry(Literals.TRANSIENT_ANALYSIS, IN_TIME + " peak_cut:%:sensor" + LOOP),
            entry(
                    Literals.EMULATION_ANALYSIS,
                    IN_TIME + " stable:1 lowest_stable_rate:kHz delay_margin:µs overflows:1"),
            entry(Literals.TORSIONAL_ANALYSIS, "frequency:Hz:mode axial_frequency:Hz:mode"),
            entry(Literals.CRITICAL_SPEED_MAP, "critical_speed:rpm:mode"),
            entry(Literals.ACCEPTANCE_ANALYSIS, "passed:1 log_dec:1 vibration:µm"),
            entry(Literals.STRENGTH_ANALYSIS, "safety_factor:1 tsai_wu:1 max_stress:1 buckling:1"));

    private Figures() {}

    private static Map.Entry<EClass, List<Figure>> entry(EClass type, String figures) {
        return Map.entry(
                type,
                Arrays.stream((figures + " mass:kg").split(" ", -1))
                        .map(figure -> figure.split(":", -1))
                        .map(words -> new Figure(
                                words[0],
                                words[1],
                                words.length > 2 ? Argument.valueOf(words[2].toUpperCase(Locale.ROOT)) : Argument.NONE))
                        .toList());
    }

    public static List<Figure> of(EClass analysis) {
        return TABLE.getOrDefault(analysis, List.of());
    }

    /** The figure that an expression names, if there is one. */
    public static Optional<Figure> of(ResultValue result) {
        return result.getAnalysis() == null || result.getAnalysis().eIsProxy()
                ? Optional.empty()
                : of(result.getAnalysis().eClass()).stream()
                        .filter(figure -> figure.name.equals(result.getFigure()))
                        .findFirst();
    }

    /** The results that something uses, itself included. */
    public static List<ResultValue> in(EObject element) {
        return EcoreUtil2.eAllOfType(element, ResultValue.class);
    }
}

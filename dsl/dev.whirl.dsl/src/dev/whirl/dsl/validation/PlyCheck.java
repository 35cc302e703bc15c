package dev.whirl.dsl.validation;

import dev.whirl.dsl.Problem;
import dev.whirl.dsl.SourceLocation;
import dev.whirl.input.Code;
import dev.whirl.model.NumberLiteral;
import dev.whirl.model.Ply;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds counts that were subscripts before they were pasted: 0₆ arrives as 06, and 45₂ as 452. */
final class PlyCheck {
    /** No angle starts with a zero, and those of a layup lie within ±90°. */
    private static final Pattern ANGLE_AND_COUNT = Pattern.compile("(0|[1-8]\\d|90)([1-9]\\d{0,2})");

    /** Some write −45° as 135° or 315°, so a multiple of this step within one turn is an angle. */
    private static final int USUAL_STEP = 15;

    private PlyCheck() {}

    static void check(Ply ply, List<Problem> problems) {
        if (!(ply.getAngle() instanceof NumberLiteral angle) || angle.getUnit() != null || ply.getRepeat() != null) {
            return;
        }
        String digits = String.valueOf(angle.getDigits());
        String meant = meant(digits);
        if (!meant.isEmpty()) {
            problems.add(Problem.warning(
                    Code.PASTED_SUBSCRIPT,
                    "one ply at " + Integer.parseInt(digits) + "° is what is read from '" + digits + "'; did you mean '"
                            + meant + "'? A subscript loses its format when it is pasted; to keep the angle, add °",
                    SourceLocation.of(angle)));
        }
    }

    private static String meant(String digits) {
        Matcher parts = ANGLE_AND_COUNT.matcher(digits);
        if (parts.matches()) {
            int whole = Integer.parseInt(digits);
            boolean usual = !digits.startsWith("0") && whole <= 360 && whole % USUAL_STEP == 0;
            return usual ? "" : parts.group(1) + "_" + parts.group(2);
        }
        return "";
    }
}

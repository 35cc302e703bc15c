package dev.whirl.cli;

import dev.whirl.dsl.units.Units;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Reads a speed with its unit, as in {@code 3000 rpm}, and gives it in rad/s. */
final class SpeedOption implements CommandLine.ITypeConverter<Double> {
    private static final Pattern SPEED =
            Pattern.compile("\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,2})?)\\s*(rpm|Hz|rad/s)\\s*");
    /** The 1 of 1/min needs a space before it, or it would be the number's last digit. */
    private static final Pattern PER_MINUTE = Pattern.compile("(?:(?<=\\s)1|r|U|rev)/min|min(?:\\^-1|⁻¹)");

    @Override
    public Double convert(String text) {
        if (text.strip().equals("0")) {
            return 0.0;
        }
        Matcher speed = SPEED.matcher(PER_MINUTE.matcher(text).replaceFirst("rpm"));
        if (!speed.matches()) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is not a speed; give zero or more in rpm, Hz or rad/s, as in \"3000 rpm\"");
        }
        return Double.parseDouble(speed.group(1)) * Units.parse(speed.group(2)).value();
    }
}

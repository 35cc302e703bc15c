package dev.whirl.dsl.ide;

import java.util.List;

/** The text of a first design, for the command and for the workbench's wizard. */
public final class NewRotor {
    /** A size that the user may choose. Its value is an expression. */
    public record Size(String label, String value) {}

    public static final List<Size> SIZES = List.of(
            new Size("Length", "1 m"),
            new Size("Outer diameter", "50 mm"),
            new Size("Inner diameter", "0 mm"),
            new Size("Material", "steel"),
            new Size("Bearing stiffness", "1e7 N/m"),
            new Size("Top speed", "10000 rpm"));

    private NewRotor() {}

    public static String text() {
        return text(SIZES.stream().map(Size::value).toList());
    }

    /** With a value for each of {@link #SIZES}. */
    public static String text(List<String> values) {
        return """
            // A shaft on two bearings. Every value has a unit, and may be an expression.
            // A parameter can be replaced for one run: whirl run FILE --set "span=1.2 m"
            param span = %s

            rotor machine {
              // Tubes follow each other from the left end, which is at 0 m.
              shaft {
                tube main { length = span  outer_diameter = %s  inner_diameter = %s  material = %s }
              }
              bearing left at 0 m { stiffness = %s }
              bearing right at span { stiffness = %5$s }
              // Remove the slashes to add a disk:
              // disk wheel at span / 2 { outer_diameter = 250 mm  width = 20 mm  material = steel }
            }

            // The natural frequencies against speed, and the critical speeds.
            campbell map of machine { from = 0 rpm  to = %6$s }
            """.formatted(values.toArray());
    }
}

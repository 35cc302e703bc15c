package dev.whirl.dsl.units;

import dev.whirl.input.Code;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The known units, and their products and quotients. */
public final class Units {
    private static final String SYMBOL = "[\\p{L}°%]++";
    private static final String POWER = "(?:\\^[-−]?\\d++|⁻?[¹²³⁴]|\\d(?![\\d.]))";
    /** A word before a bracket is a function. */
    private static final String FACTOR = SYMBOL + "(?!\\()" + POWER + "?+";

    /** The signs that a power may be written with, and their plain forms. */
    private static final String RAISED = "−⁻¹²³⁴";

    private static final String PLAIN = "--1234";
    private static final String JOINT = "[*/·⋅∙.]";
    private static final String PRODUCT = FACTOR + "(?:" + JOINT + FACTOR + "){0,12}+";

    /** The extent of a unit in a text. It has no space inside, and at most one level of brackets. */
    public static final Pattern SPELLING = Pattern.compile("(?:" + FACTOR + "|1(?=/[\\p{L}(]))(?:" + JOINT + "(?:"
            + FACTOR + "|\\(" + PRODUCT + "\\)" + POWER + "?+)){0,12}+");

    private static final Pattern PIECE =
            Pattern.compile("(" + JOINT + "?)(?:(" + SYMBOL + "|1)|\\(([^)]*)\\))(" + POWER + "?)");

    /** The words for a revolution that are known only in a speed, such as r/min and the German U/min. */
    private static final Pattern TURNS = Pattern.compile("^(?:r|U|u|tr|giri|obr)(?=/(?:min|s|sec)$)");

    private static final Pattern POUND = Pattern.compile("(?<!\\p{L})lbs?(?!\\p{L})");
    private static final Pattern RUN_TOGETHER = Pattern.compile("^(kg|g)(m|cm|mm)(?=\\^?2$|²$)");
    private static final Dimension PER_TIME = new Dimension(0, 0, -1, 0, 0);
    private static final String WHICH_POUND = "write lbm for a mass or lbf for a force";

    private static final Map<String, String> AMBIGUOUS = Map.of(
            "mPa", "write MPa for megapascals, or mPa*s for a viscosity",
            "mN", "write MN for meganewtons; for millinewtons use N and a smaller number",
            "mpa", "write MPa for megapascals",
            "ton", "write tonne for 1000 kg, or use lbm");

    private static final Map<String, Quantity> TABLE = new LinkedHashMap<>();

    /** A design repeats a few spellings thousands of times. An editor may meet any number of them, so only so many are kept. */
    private static final int REMEMBERED = 500;

    private static final Map<String, List<Quantity>> READINGS = new ConcurrentHashMap<>();

    static {
        TABLE.put("1", Quantity.number(1));
        TABLE.put("kg", new Quantity(1, new Dimension(1, 0, 0, 0, 0)));
        TABLE.put("m", new Quantity(1, new Dimension(0, 1, 0, 0, 0)));
        TABLE.put("s", new Quantity(1, new Dimension(0, 0, 1, 0, 0)));
        TABLE.put("A", new Quantity(1, new Dimension(0, 0, 0, 1, 0)));
        TABLE.put("rad", new Quantity(1, Dimension.ANGLE));
        TABLE.put("K", new Quantity(1, new Dimension(0, 0, 0, 0, 0, 1)));
        define(TemperatureScale.CELSIUS, 1, "K");
        define(TemperatureScale.FAHRENHEIT, 5.0 / 9, "K");
        define("%", 0.01, "1");
        define("ppm", 1e-6, "1");
        define("cm", 1e-2, "m");
        define("mm", 1e-3, "m");
        define("µm μm um micron", 1e-6, "m");
        define("nm", 1e-9, "m");
        define("pm", 1e-12, "m");
        define("in inch", 0.0254, "m");
        define("ft", 12, "in");
        define("mil mils thou", 1e-3, "in");
        define("Kg KG", 1, "kg");
        define("g gm", 1e-3, "kg");
        define("mg", 1e-6, "kg");
        define("tonne t", 1e3, "kg");
        define("mol", 1, "1");
        define("kmol", 1e3, "mol");
        define("lbm", 0.45359237, "kg");
        define("oz", 1.0 / 16, "lbm");
        define("sec", 1, "s");
        define("ms", 1e-3, "s");
        define("µs μs us", 1e-6, "s");
        define("ns", 1e-9, "s");
        define("min", 60, "s");
        define("h hr", 60, "min");
        define("mrad", 1e-3, "rad");
        define("deg ° º", Math.PI / 180, "rad");
        define("rev", 2 * Math.PI, "rad");
        define("rpm RPM Rpm cpm CPM Upm UpM", 1, "rev/min");
        define("krpm", 1e3, "rpm");
        define("Hz hz HZ rps", 1, "rev/s");
        define("kHz KHz khz", 1e3, "Hz");
        define("MHz", 1e6, "Hz");
        define("N", 1, "kg*m/s^2");
        define("kN KN", 1e3, "N");
        define("MN", 1e6, "N");
        define("GN", 1e9, "N");
        define("lbf", 9.80665, "lbm*m/s^2");
        define("daN", 10, "N");
        define("kgf kp", 9.80665, "N");
        define("kip", 1e3, "lbf");
        define("slug", 1, "lbf*s^2/ft");
        define("Ns", 1, "N*s");
        define("kNs", 1e3, "Ns");
        define("Nm J", 1, "N*m");
        define("kNm", 1e3, "Nm");
        define("Nmm", 1, "N*mm");
        define("Nms", 1, "Nm*s");
        define("kgm", 1, "kg*m");
        define("gmm", 1, "g*mm");
        define("Pa", 1, "N/m^2");
        define("kPa KPa", 1e3, "Pa");
        define("MPa Mpa MPA", 1e6, "Pa");
        define("GPa Gpa GPA gpa", 1e9, "Pa");
        define("bar", 1e5, "Pa");
        define("psi PSI", 1, "lbf/in^2");
        define("ksi", 1e3, "psi");
        define("Msi msi Mpsi", 1e6, "psi");
        define("Pas", 1, "Pa*s");
        define("cP mPas", 1e-3, "Pa*s");
        define("cSt", 1, "mm^2/s");
        define("reyn", 1, "psi*s");
        define("W", 1, "J/s");
        define("kW", 1e3, "W");
        define("MW", 1e6, "W");
        define("hp HP", 550, "lbf*ft/s");
        define("PS", 75, "kgf*m/s");
        define("litre liter", 1e-3, "m^3");
        define("gpm", 231, "in^3/min");
        define("kJ", 1e3, "J");
        define("mA", 1e-3, "A");
        define("V", 1, "W/A");
        define("mV", 1e-3, "V");
        define("kV", 1e3, "V");
        define("µV μV uV", 1e-6, "V");
        define("ohm Ohm \u2126 Ω", 1, "V/A");
        define("T", 1, "V*s/m^2");
        define("H", 1, "ohm*s");
        define("mH", 1e-3, "H");
        define("µH μH uH", 1e-6, "H");
        define("Vs", 1, "V*s");
        define("C", 1, "A*s");
        define("pC", 1e-12, "C");
        READINGS.clear();
    }

    private Units() {}

    private static void define(String symbols, double factor, String unit) {
        Quantity size = parse(unit).times(Quantity.number(factor));
        for (String symbol : symbols.split(" ", -1)) {
            TABLE.put(symbol, size);
        }
    }

    /** A value in SI with its dimension, in a unit that suits it. */
    public static String show(Quantity quantity) {
        String unit = usual(quantity.dimension());
        return unit.isEmpty()
                ? digits(quantity.value())
                : digits(quantity.value() / parse(unit).value()) + " " + unit;
    }

    /** The unit in which values of a dimension are mostly written. It is empty for a plain number. */
    public static String usual(Dimension dimension) {
        return Arrays.stream(QuantityKind.values())
                .filter(kind -> !kind.units().isEmpty() && kind.dimension().equals(dimension))
                .map(kind -> kind.units().get(0))
                .findFirst()
                .orElse(dimension.baseUnits());
    }

    /** A number as a person would write it: at most seven digits, and an exponent only where it is needed. */
    public static String digits(double value) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(7)).stripTrailingZeros();
        return value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7)
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace("E", "e");
    }

    public static boolean isSymbol(String word) {
        return TABLE.containsKey(word);
    }

    /** The same as {@link #parse(String, Dimension)}, where nothing is known of the quantity. */
    public static Quantity parse(String unit) {
        return parse(unit, null);
    }

    /**
     * The size and dimension of a unit. Its factors apply from left to right.
     *
     * @param wanted the dimension that is due, which tells whether lb is a mass or a force; without it, the pound is
     *     settled if only one of the two gives a quantity that a property can take
     * @throws EvaluationException if a symbol is unknown or ambiguous
     */
    public static Quantity parse(String unit, @Nullable Dimension wanted) {
        List<Quantity> readings = readings(unit);
        for (Quantity reading : readings) {
            if (wanted != null && reading.dimension().fits(wanted)) {
                return reading;
            }
        }
        Matcher pound = POUND.matcher(unit);
        if (!pound.find()) {
            return readings.get(0);
        }
        List<Quantity> named = readings.stream()
                .filter(reading -> Arrays.stream(QuantityKind.values())
                        .anyMatch(kind -> kind.dimension().fits(reading.dimension())))
                .toList();
        // Alone, lb*in^2 is a moment of inertia and lb/in^3 a density. The stiffnesses of those spellings are far
        // rarer.
        if (named.size() > 1
                && Stream.of(QuantityKind.INERTIA, QuantityKind.DENSITY)
                        .anyMatch(kind -> kind.dimension().fits(named.get(0).dimension()))) {
            return named.get(0);
        }
        if (named.size() != 1) {
            throw ambiguous(pound.group(), WHICH_POUND);
        }
        return named.get(0);
    }

    /**
     * What a unit can mean: two things if it has a pound or is run together as kgm2 is, and else one.
     *
     * @throws EvaluationException if a symbol is unknown
     */
    public static List<Quantity> readings(String unit) {
        if (READINGS.size() > REMEMBERED) {
            READINGS.clear();
        }
        return READINGS.computeIfAbsent(unit, Units::read);
    }

    private static List<Quantity> read(String unit) {
        String plain = TURNS.matcher(unit.replace("min-1", "min^-1").replaceAll(Hyphens.HYPHEN + "(?=\\p{L})", "*"))
                .replaceFirst("rev")
                .replaceFirst("^[Ll](?=/(?:min|s)$)", "litre")
                .replaceFirst("^mPa" + JOINT + "(?:s|sec)$", "cP");
        Matcher pound = POUND.matcher(plain);
        if (pound.find()) {
            return List.of(product(pound.replaceAll("lbm")), product(pound.replaceAll("lbf")));
        }
        Matcher together = RUN_TOGETHER.matcher(plain);
        if (together.find()) {
            Quantity apart = product(together.replaceFirst("$1*$2"));
            return isSymbol(plain.replaceAll("\\P{L}", "")) ? List.of(product(plain), apart) : List.of(apart);
        }
        Quantity size = product(plain);
        return List.of(plain.contains("min") && size.dimension().equals(PER_TIME) ? size.times(PerMinute.TURN) : size);
    }

    private static Quantity product(String unit) {
        Quantity product = Quantity.number(1);
        Matcher piece = PIECE.matcher(unit);
        while (piece.find()) {
            Quantity base =
                    piece.group(2) != null ? symbol(piece.group(2), piece.start() > 0) : product(piece.group(3));
            String digits = piece.group(4).replace("^", "");
            for (int i = 0; i < RAISED.length(); i++) {
                digits = digits.replace(RAISED.charAt(i), PLAIN.charAt(i));
            }
            Quantity factor = digits.isEmpty() ? base : base.power(Double.parseDouble(digits));
            product = piece.group(1).equals("/") ? product.over(factor) : product.times(factor);
        }
        return product;
    }

    private static Quantity symbol(String symbol, boolean afterOperator) {
        Quantity size = TABLE.get(symbol);
        // In 10 mm/t or 10 mm/h the letter is a thickness or a height far more often than a tonne or an hour.
        if (size != null && !(afterOperator && symbol.matches("[th]"))) {
            return size;
        }
        if (AMBIGUOUS.containsKey(symbol)) {
            throw ambiguous(symbol, AMBIGUOUS.get(symbol));
        }
        throw new EvaluationException(
                Code.UNKNOWN_UNIT,
                "unknown unit '" + symbol + "'"
                        + UnitHints.symbolFor(symbol)
                                .map(known -> "; did you mean '" + known + "'?")
                                .orElse(
                                        afterOperator
                                                ? "; to multiply or divide by a parameter, put spaces round the operator"
                                                : ""));
    }

    private static EvaluationException ambiguous(String symbol, String advice) {
        return new EvaluationException(Code.AMBIGUOUS_UNIT, "the unit '" + symbol + "' is ambiguous: " + advice);
    }
}

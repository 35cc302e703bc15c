package dev.whirl.importers.ross;

import static java.util.Objects.requireNonNull;

import dev.whirl.tables.FormatException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One table of a ROSS file. It notes which keys were asked for, so that the others can be named. */
final class Fields {
    /** Some versions save NumPy's numbers as their Python text. */
    private static final Pattern NUMERAL = Pattern.compile(
            "(?:np\\.\\w+\\()?([-+]?(?:\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})(?:[eE][-+]?\\d{1,3})?)\\)?");

    private static final double LARGEST = 1e30;

    private final String place;
    private final String title;
    private final Map<?, ?> values;
    private final Set<String> read = new HashSet<>(Set.of("tag", "color", "scale_factor"));

    /** Values are strings, numbers, booleans, lists and maps. */
    Fields(String place, String title, Map<?, ?> values) {
        this.place = place;
        this.title = title;
        this.values = values;
    }

    String place() {
        return place + ", in '" + title + "'";
    }

    /** The Python class. */
    String kind() {
        return title.replaceFirst("(?s)_.*", "");
    }

    String label() {
        return values.get("tag") instanceof String tag && !tag.isBlank() ? tag : title.replaceFirst("^[^_]*_", "");
    }

    FormatException error(String cause) {
        return new FormatException(place(), cause);
    }

    boolean has(String key) {
        read.add(key);
        Object value = values.get(key);
        return value != null && !value.equals("None") && !value.equals(List.of());
    }

    /** The first of a key's spellings that is there, or else the first. */
    String spelling(String... keys) {
        return Arrays.stream(keys).filter(this::has).toList().stream()
                .findFirst()
                .orElse(keys[0]);
    }

    List<String> unread() {
        return values.keySet().stream()
                .map(String::valueOf)
                .filter(key -> !read.contains(key) && has(key))
                .toList();
    }

    String text(String key, String otherwise) {
        return has(key) ? String.valueOf(values.get(key)) : otherwise;
    }

    /** ROSS's switches are on unless they are given. */
    boolean flag(String key) throws FormatException {
        return switch (text(key, "true").toLowerCase(Locale.ROOT)) {
            case "true", "1", "1.0", "np.true_" -> true;
            case "false", "0", "0.0", "np.false_" -> false;
            default -> throw error(key + " must be true or false");
        };
    }

    double number(String key) throws FormatException {
        return number(key, required(key));
    }

    double number(String key, double otherwise) throws FormatException {
        return has(key) ? number(key) : otherwise;
    }

    double positive(String key) throws FormatException {
        double value = number(key);
        if (value <= 0) {
            throw error(key + " is " + value + "; it must be above zero");
        }
        return value;
    }

    int node(String key) throws FormatException {
        double value = number(key);
        if (value != Math.rint(value) || value < 0 || value > 1e6) {
            throw error(key + " is " + value + "; a node is a whole number from 0");
        }
        return (int) value;
    }

    /** A list, or a single number as a list of one. */
    double[] numbers(String key) throws FormatException {
        return numbers(key, required(key));
    }

    boolean isGrid(String key) {
        return values.get(key) instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof List<?>;
    }

    List<double[]> grid(String key) throws FormatException {
        List<double[]> rows = new ArrayList<>();
        for (Object row : (List<?>) required(key)) {
            rows.add(numbers(key, row));
        }
        return rows;
    }

    Fields table(String key) throws FormatException {
        if (required(key) instanceof Map<?, ?> table) {
            return new Fields(place, title + "." + key, table);
        }
        throw error(key + " must be a table with its properties");
    }

    private Object required(String key) throws FormatException {
        if (!has(key)) {
            throw error(key + " is missing; the file may be cut short");
        }
        return requireNonNull(values.get(key));
    }

    private double[] numbers(String key, Object value) throws FormatException {
        List<?> list = value instanceof List<?> many ? many : List.of(value);
        double[] numbers = new double[list.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(key, list.get(i));
        }
        return numbers;
    }

    private double number(String key, @Nullable Object value) throws FormatException {
        Matcher numeral = NUMERAL.matcher(value instanceof String text ? text.strip() : "");
        double number = value instanceof Number plain
                ? plain.doubleValue()
                : numeral.matches() ? Double.parseDouble(numeral.group(1)) : Double.NaN;
        if (Double.isNaN(number) || Math.abs(number) > LARGEST) {
            String shown = String.valueOf(value);
            throw error(key + " holds '" + shown.substring(0, Math.min(shown.length(), 40))
                    + "', which is not a usable number");
        }
        // Adding zero turns -0.0 into 0.0, which records compare as different.
        return number + 0.0;
    }
}

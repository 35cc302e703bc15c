package dev.whirl.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Measure;
import dev.whirl.input.json.Keys;
import dev.whirl.layout.Svg;
import dev.whirl.report.content.Axis;
import dev.whirl.report.content.Chart;
import dev.whirl.report.content.Colours;
import dev.whirl.report.content.Whirling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;

/** The charts of one page: a figure for each, and the data and the scripts that draw them. */
final class ChartFigures {
    /** Each uses those before it. */
    private static final List<String> SCRIPTS = List.of(
            "echarts.min.js",
            "chart-tools.js",
            "chart-options.js",
            "chart-overlay.js",
            "chart-motion.js",
            "chart-saving.js",
            "report.js");

    /** A motion is kept to this share of its widest orbit, which is finer than a pixel. */
    private static final double GRAIN = 1e-3;

    private final DisplayUnits units;
    private final JsonArray charts = new JsonArray();
    private final List<String> libraries =
            SCRIPTS.stream().map(ChartFigures::resource).toList();

    ChartFigures(DisplayUnits units) {
        this.units = units;
    }

    /** The rules for the figures, on the screen and in print. */
    static String styles() {
        return resource("charts.css");
    }

    /** The HTML of a chart. Every figure must stand in the page, in the order of these calls. */
    String figure(Chart chart) {
        charts.add(json(chart));
        return "<figure class=\"" + Keys.of(chart.form()) + "\"><figcaption>" + Svg.escape(chart.title())
                + "</figcaption>\n" + (chart.motion().isPresent() ? "<div class=\"motion\"></div>" : "")
                + "<div class=\"chart\"></div></figure>";
    }

    /** The elements that end the page's body. */
    String scripts() {
        // In JSON a "<" only occurs inside strings, where its escape means the same and cannot end the script.
        StringBuilder html = new StringBuilder("<script id=\"charts\" type=\"application/json\">")
                .append(charts.toString().replace("<", "\\u003c"))
                .append("</script>\n");
        libraries.forEach(script -> html.append("<script>\n").append(script).append("\n</script>\n"));
        return html.toString();
    }

    private JsonObject json(Chart chart) {
        JsonObject json = new JsonObject();
        json.addProperty("title", chart.title());
        json.addProperty("form", Keys.of(chart.form()));
        json.addProperty("x", chart.x().heading(units));
        json.addProperty("y", chart.y().heading(units));
        json.addProperty("rows", chart.rows());
        json.add("ceiling", scaled(chart.y(), chart.ceiling()).get(0));
        chart.parameter().ifPresent(axis -> json.addProperty("along", axis.heading(units)));
        json.add("series", array(chart.series(), series -> {
            JsonObject one = named(series.name(), chart.colour(series));
            one.addProperty("mark", Keys.of(series.mark()));
            one.addProperty("earlier", series.earlier());
            one.add("x", scaled(chart.x(), series.x()));
            one.add("y", scaled(chart.y(), series.y()));
            chart.parameter().ifPresent(axis -> one.add("along", scaled(axis, series.along())));
            return one;
        }));
        json.add("bands", array(chart.bands(), band -> {
            JsonObject one = named(band.name(), band.zone().colour());
            one.add("x", scaled(chart.x(), band.from(), band.to()));
            return one;
        }));
        json.add("labels", array(chart.labels(units), label -> {
            JsonObject one = new JsonObject();
            one.addProperty("text", label.text());
            one.add("x", scaled(chart.x(), label.x()).get(0));
            one.add("y", scaled(chart.y(), label.y()).get(0));
            one.addProperty("number", label.number());
            return one;
        }));
        chart.motion().ifPresent(motion -> json.add("motion", json(motion)));
        return json;
    }

    private static JsonObject json(Whirling motion) {
        JsonObject colours = new JsonObject();
        List.of("forward", "backward", "planar")
                .forEach(sense -> colours.addProperty(sense, css(Colours.fixed(sense))));
        JsonObject json = new JsonObject();
        json.add("colours", colours);
        json.add("shafts", array(motion.shafts(), ChartFigures::json));
        return json;
    }

    private static String css(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour, 6);
    }

    private static JsonObject json(Whirling.Shaft shaft) {
        JsonObject json = new JsonObject();
        json.addProperty("name", shaft.name());
        json.addProperty("spin", shaft.spin());
        json.add("z", floats(shaft.z()));
        json.add("supports", floats(shaft.supports()));
        json.add("xRe", coarse(shaft.xRe()));
        json.add("xIm", coarse(shaft.xIm()));
        json.add("yRe", coarse(shaft.yRe()));
        json.add("yIm", coarse(shaft.yIm()));
        return json;
    }

    private static JsonObject named(String name, int colour) {
        JsonObject json = new JsonObject();
        json.addProperty("name", name);
        json.addProperty("colour", css(colour));
        return json;
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonObject> json) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(json.apply(item)));
        return array;
    }

    private JsonArray scaled(Axis axis, double... values) {
        Measure.Unit unit = units.unit(axis.measure());
        return floats(Arrays.stream(values).map(unit::of).toArray());
    }

    private static JsonArray coarse(double[] values) {
        return floats(Arrays.stream(values)
                .map(value -> Math.rint(value / GRAIN) * GRAIN)
                .toArray());
    }

    private static JsonArray floats(double[] values) {
        JsonArray array = new JsonArray();
        for (double value : values) {
            array.add(Float.isFinite((float) value) ? Float.valueOf((float) value) : null);
        }
        return array;
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(ChartFigures.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

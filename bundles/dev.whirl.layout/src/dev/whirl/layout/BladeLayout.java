package dev.whirl.layout;

import dev.whirl.input.Blade;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Measure;
import dev.whirl.input.Taper;
import dev.whirl.layout.Figure.Style;
import java.util.SortedMap;
import java.util.TreeMap;

/** Draws a blade and its hub to scale, looking along the axis of rotation. */
final class BladeLayout {
    private static final double MAX_HEIGHT = 240;

    private BladeLayout() {}

    static Drawing draw(Blade blade, DisplayUnits units) {
        DrawingSheet sheet = new DrawingSheet();
        Taper width = blade.profile().width();
        double extent = 2 * blade.hubRadius() + blade.length();
        double scale = Math.min(
                (DrawingSheet.WIDTH - 2 * DrawingSheet.MARGIN) / extent,
                MAX_HEIGHT / Math.max(2 * blade.hubRadius(), width.largest()));
        double axis = (DrawingSheet.WIDTH - scale * extent) / 2 + scale * blade.hubRadius();
        double root = axis + scale * blade.hubRadius();
        double tip = root + scale * blade.length();
        double a = scale * width.start() / 2;
        double b = scale * width.end() / 2;
        sheet.circle(Style.SUPPORT, "hub", axis, 0, Math.max(3, root - axis));
        sheet.of(blade);
        sheet.polygon(
                TubeLayout.styleOf(blade.material()),
                "blade " + blade.name() + ": " + blade.material().name(),
                root,
                -a,
                tip,
                -b,
                tip,
                b,
                root,
                a);
        sheet.of(null);
        sheet.line(Style.AXIS, axis, 0, tip + 25, 0);
        sheet.label(blade.material().name(), (root + tip) / 2, -(a + b) / 2);
        if (blade.tipMass() > 0) {
            sheet.circle(Style.DISK, "tip mass", tip, 0, b + 6);
            sheet.label(units.format(Measure.MASS, blade.tipMass()), tip, -b - 6);
        }
        SortedMap<Double, String> radii = new TreeMap<>();
        for (double radius : new double[] {0, blade.hubRadius(), blade.hubRadius() + blade.length()}) {
            radii.put(
                    axis + scale * radius,
                    DisplayUnits.number(radius / units.unit(Measure.POSITION).size(), 5));
        }
        return sheet.finish(
                blade.name(),
                root,
                scale,
                radii,
                "radii in " + units.unit(Measure.POSITION).symbol());
    }
}

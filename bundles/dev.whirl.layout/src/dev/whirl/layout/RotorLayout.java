package dev.whirl.layout;

import dev.whirl.input.Actuator;
import dev.whirl.input.Controller;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Measure;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.SmartSpring;
import dev.whirl.input.StrainSensor;
import dev.whirl.input.Taper;
import dev.whirl.input.Tube;
import dev.whirl.input.json.Keys;
import dev.whirl.layout.Figure.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Draws a rotor in section, with one scale along and across its axis. Supports and sensors are symbols. */
final class RotorLayout {
    private static final double MAX_HEIGHT = 340;
    private static final double SYMBOL = 9;

    private final Rotor rotor;
    private final DisplayUnits units;
    private final Sheet sheet = new Sheet();
    private final double scale;
    private final double left;

    RotorLayout(Rotor rotor, DisplayUnits units) {
        this.rotor = rotor;
        this.units = units;
        double widest = DoubleStream.concat(
                        rotor.tubes().stream()
                                .flatMap(tube -> Stream.concat(
                                        Stream.of(tube.outerDiameter()),
                                        tube.sleeves().stream().map(Tube.Sleeve::outerDiameter)))
                                .mapToDouble(Taper::largest)
                                .filter(Double::isFinite),
                        rotor.parts(Part.Disk.class).stream()
                                .mapToDouble(this::diameterOf)
                                .filter(Double::isFinite))
                .max()
                .orElseThrow();
        scale = Math.min((Sheet.WIDTH - 2 * Sheet.MARGIN) / rotor.length(), MAX_HEIGHT / widest);
        left = (Sheet.WIDTH - scale * rotor.length()) / 2;
    }

    Drawing draw() {
        SortedMap<Double, String> ordinates = new TreeMap<>();
        DoubleConsumer dimension = position -> ordinates.putIfAbsent(
                Math.rint(10 * x(position)) / 10,
                DisplayUnits.number(position / units.unit(Measure.POSITION).size(), 5));
        double start = 0;
        dimension.accept(0);
        for (Tube tube : rotor.tubes()) {
            new TubeLayout(sheet, units, tube, x(start), scale).draw();
            start += tube.length();
            dimension.accept(start);
        }
        sheet.of(null);
        sheet.line(Style.AXIS, x(0) - 25, 0, x(start) + 25, 0);
        rotor.parts(Part.Disk.class).forEach(this::disk);
        rotor.parts().stream()
                .filter(part -> part.stations().length > 1)
                .sorted(Comparator.comparing(StrainSensor.class::isInstance))
                .forEach(this::patch);
        Map<Double, List<Part>> stations = rotor.parts().stream()
                .collect(Collectors.groupingBy(part -> Math.rint(x(anchor(part))), TreeMap::new, Collectors.toList()));
        stations.values().forEach(this::station);
        rotor.parts().forEach(part -> dimension.accept(part.position()));
        rotor.parts(Actuator.Electrodes.class).forEach(electrodes -> dimension.accept(electrodes.end()));
        for (Controller controller : rotor.controllers()) {
            sheet.wire(
                    controller,
                    rotor.devicesOf(controller).stream()
                            .mapToDouble(device -> x(anchor(device)))
                            .toArray());
        }
        return sheet.finish(
                rotor.name(),
                left,
                scale,
                ordinates,
                "positions in " + units.unit(Measure.POSITION).symbol());
    }

    /** A part that is off the shaft is drawn as if the shaft went on. */
    private double shaftDiameter(double position) {
        return rotor.outerDiameterAt(Math.max(0, Math.min(rotor.length(), position)));
    }

    private double x(double position) {
        return Math.max(20, Math.min(Sheet.WIDTH - 20, left + scale * position));
    }

    /** A disk without a size is drawn as the thin one of the same mass and polar inertia. */
    private double diameterOf(Part.Disk disk) {
        Part.DiskShape shape = disk.shape();
        if (shape != null) {
            return shape.outerDiameter();
        }
        double bore = shaftDiameter(disk.position());
        double squared = disk.mass() > 0 ? 8 * disk.polarInertia() / disk.mass() - bore * bore : 0;
        return Math.max(1.6 * bore, Math.min(Math.sqrt(Math.max(0, squared)), rotor.length() / 3));
    }

    private void disk(Part.Disk disk) {
        sheet.of(disk);
        Part.DiskShape shape = disk.shape();
        double half = shape == null ? 5 : Math.max(1, scale * shape.width() / 2);
        double inner = scale * (shape == null ? shaftDiameter(disk.position()) : shape.innerDiameter()) / 2;
        String hint = "disk " + disk.name() + ": " + units.format(Measure.MASS, disk.mass())
                + (shape == null ? " (its size is not given)" : "");
        for (int side : new int[] {-1, 1}) {
            sheet.box(
                    shape == null ? Style.NOMINAL_DISK : Style.DISK,
                    hint,
                    x(disk.position()) - half,
                    side * inner,
                    x(disk.position()) + half,
                    side * scale * diameterOf(disk) / 2);
        }
    }

    /** Where a part's label and wire start. For electrodes that is a quarter along, clear of their ends and of mid-span. */
    private static double anchor(Part part) {
        return part instanceof Actuator.Electrodes electrodes
                ? (3 * electrodes.position() + electrodes.end()) / 4
                : part.position();
    }

    private String hint(Part part) {
        return (part instanceof Part.Bearing bearing && bearing.seal()
                        ? "seal"
                        : Keys.kind(part.getClass()).orElse("").replace('_', ' '))
                + " " + part.name() + " at " + units.format(Measure.POSITION, part.position());
    }

    /** Electrodes or a film, on both sides of the shaft. */
    private void patch(Part part) {
        sheet.of(part);
        DoubleSummaryStatistics ends = Arrays.stream(part.stations()).summaryStatistics();
        boolean film = part instanceof StrainSensor;
        double a = scale * shaftDiameter(ends.getMin()) / 2;
        double b = scale * shaftDiameter(ends.getMax()) / 2;
        double depth = film ? 6 : 3;
        for (int side : new int[] {-1, 1}) {
            sheet.polygon(
                    film ? Style.SENSOR : Style.ACTUATOR,
                    hint(part),
                    x(ends.getMin()),
                    side * a,
                    x(ends.getMax()),
                    side * b,
                    x(ends.getMax()),
                    side * (b + depth),
                    x(ends.getMin()),
                    side * (a + depth));
        }
    }

    /** The symbols of the parts at one place: supports below the shaft, the rest stacked above it. */
    private void station(List<Part> parts) {
        double position = anchor(parts.get(0));
        double x = x(position);
        double radius = scale * shaftDiameter(position) / 2;
        double top = -Math.max(
                radius,
                parts.stream()
                        .mapToDouble(part -> part instanceof Part.Disk disk ? scale * diameterOf(disk) / 2 : 0)
                        .max()
                        .orElse(0));
        List<String> upper = new ArrayList<>();
        List<String> lower = new ArrayList<>();
        for (Part part : parts.stream()
                .sorted(Comparator.comparing(each -> !(each instanceof Actuator)))
                .toList()) {
            (part instanceof Part.Support || part instanceof Part.Pedestal || part instanceof SmartSpring
                            ? lower
                            : upper)
                    .add(part.name());
            String hint = hint(part);
            sheet.of(part);
            if (part instanceof Part.Flexible seal && !seal.carries()) {
                for (int side : new int[] {-1, 1}) {
                    sheet.polygon(
                            Style.SUPPORT,
                            hint,
                            x - 6,
                            side * (radius + 9),
                            x - 3,
                            side * radius,
                            x,
                            side * (radius + 6),
                            x + 3,
                            side * radius,
                            x + 6,
                            side * (radius + 9));
                }
            } else if (part instanceof Part.Support support) {
                support(support, hint, x, radius);
            } else if (part instanceof Part.Pedestal) {
                sheet.box(Style.DISK, hint, x - 16, radius + 3 * SYMBOL, x + 16, radius + 4 * SYMBOL);
                spring(x, radius + 4 * SYMBOL, radius + 6.5 * SYMBOL);
                ground(x, radius + 6.5 * SYMBOL);
            } else if (part instanceof SmartSpring) {
                smartSpring(hint, x, radius);
            } else if (part instanceof Actuator.Magnetic) {
                for (int side : new int[] {-1, 1}) {
                    sheet.box(Style.ACTUATOR, hint, x - 7, side * (radius + 3), x + 7, side * (radius + 17));
                }
                top = Math.min(top, -radius - 18);
            } else if (part instanceof Part.Unbalance) {
                sheet.circle(Style.UNBALANCE, hint, x, top - 6, 5);
                top -= 13;
            } else if (part instanceof Part.Sensor) {
                sheet.polygon(
                        Style.SENSOR,
                        hint,
                        x,
                        top - 2,
                        x - 5,
                        top - 10,
                        x - 5,
                        top - 17,
                        x + 5,
                        top - 17,
                        x + 5,
                        top - 10);
                top -= 19;
            }
        }
        if (!upper.isEmpty()) {
            sheet.label(String.join(", ", upper), x, top - 1);
        }
        if (!lower.isEmpty()) {
            sheet.label(
                    String.join(", ", lower),
                    x,
                    radius + (parts.stream().anyMatch(Part.Pedestal.class::isInstance) ? 7.5 : 4) * SYMBOL);
        }
    }

    /** Beside the station, so that it leaves room for a bearing there. */
    private void smartSpring(String hint, double x, double radius) {
        double ground = radius + 3 * SYMBOL;
        sheet.line(Style.SUPPORT, x, radius + 3, x + 26, radius + 3, x + 26, ground, x + 19, ground, x + 33, ground);
        sheet.box(Style.ACTUATOR, hint, x + 19, radius + 7, x + 33, radius + 19);
    }

    private void support(Part.Support support, String hint, double x, double radius) {
        double ground = radius + 3 * SYMBOL;
        if (support instanceof Part.Clamp) {
            sheet.box(Style.SUPPORT, hint, x - SYMBOL, radius, x + SYMBOL, ground);
            sheet.box(Style.SUPPORT, hint, x - SYMBOL, -radius, x + SYMBOL, -radius - SYMBOL);
        } else if (support instanceof Part.Pin) {
            sheet.polygon(Style.SUPPORT, hint, x, radius, x + 1.3 * SYMBOL, ground, x - 1.3 * SYMBOL, ground);
        } else {
            for (int side : new int[] {-1, 1}) {
                sheet.box(Style.SUPPORT, hint, x - SYMBOL, side * radius, x + SYMBOL, side * (radius + 6));
            }
            spring(x, radius + 6, ground);
        }
        if (!(support instanceof Part.Flexible bearing) || bearing.support() == null) {
            ground(x, ground);
        }
    }

    private void spring(double x, double top, double bottom) {
        double y = top + 2;
        sheet.line(
                Style.SUPPORT,
                x,
                top,
                x,
                y,
                x + 6,
                y + 2,
                x - 6,
                y + 6,
                x + 6,
                y + 10,
                x - 6,
                y + 14,
                x,
                y + 16,
                x,
                bottom);
    }

    private void ground(double x, double ground) {
        sheet.line(Style.SUPPORT, x - 16, ground, x + 16, ground);
        for (int i = -12; i <= 16; i += 7) {
            sheet.line(Style.SUPPORT, x + i, ground, x + i - 5, ground + 6);
        }
    }
}

package dev.whirl.layout.editor;

import dev.whirl.layout.Drawing;
import dev.whirl.layout.Figure;
import org.jspecify.annotations.Nullable;

/** Which part of a drawing a window shows. Until the user zooms or pans, it shows all of it. */
final class Viewport {
    private double width = 1000;
    private double height = 400;
    private boolean fitted = true;
    private double zoom = 1;
    private double dx;
    private double dy;

    void resize(double newWidth, double newHeight) {
        width = newWidth;
        height = newHeight;
    }

    void follow(@Nullable Drawing drawing) {
        if (!fitted || drawing == null) {
            return;
        }
        zoom = Math.max(0.05, Math.min(width / drawing.width(), height / drawing.height()));
        dx = (width - zoom * drawing.width()) / 2;
        dy = (height - zoom * drawing.height()) / 2;
    }

    void fit() {
        fitted = true;
    }

    /** Zooms about a point of the window. */
    void zoom(double factor, double x, double y) {
        double change = Math.max(0.1, Math.min(200, zoom * factor)) / zoom;
        zoom *= change;
        pan((dx - x) * (change - 1), (dy - y) * (change - 1));
    }

    void pan(double right, double down) {
        fitted = false;
        dx += right;
        dy += down;
    }

    double zoom() {
        return zoom;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    double drawingX(double x) {
        return (x - dx) / zoom;
    }

    double drawingY(double y) {
        return (y - dy) / zoom;
    }

    double windowX(double x) {
        return zoom * x + dx;
    }

    double windowY(double y) {
        return zoom * y + dy;
    }

    Figure toWindow(Figure figure) {
        return figure.transformed(zoom, dx, dy);
    }
}

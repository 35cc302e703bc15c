package dev.whirl.layout;

/** How a style is painted, on a light or a dark ground. Colours are 0xRRGGBB; text has the fill's. */
public record Pen(int line, int fill, double width, double... dashes) {
    public static int ground(boolean dark) {
        return dark ? 0x1e2227 : 0xffffff;
    }

    public static Pen of(Figure.Style style, boolean dark) {
        int ink = dark ? 0xd7dde4 : 0x1c2733;
        int soft = dark ? 0x9aa5b1 : 0x5b6875;
        return switch (style) {
            case METAL -> new Pen(ink, dark ? 0x55606c : 0xc3ccd5, 1);
            case LAMINATE -> new Pen(ink, dark ? 0x3d7765 : 0x7fb7a4, 1);
            case GRADED -> new Pen(ink, dark ? 0xa9803a : 0xf0cf94, 1);
            case SECOND_PHASE -> new Pen(ink, 0x7a4a12, 0);
            case FIBRE -> new Pen(dark ? 0x8fd6bf : 0x2a6f59, ink, 0.8);
            case BORE -> new Pen(ink, ground(dark), 0.5);
            case DISK -> new Pen(ink, dark ? 0x3f6798 : 0x8fb1d9, 1);
            case NOMINAL_DISK -> new Pen(ink, dark ? 0x3f6798 : 0x8fb1d9, 1, 4, 2);
            case SUPPORT -> new Pen(ink, dark ? 0x39414a : 0xe9edf1, 1);
            case UNBALANCE -> new Pen(ink, 0xd1495b, 1);
            case SENSOR -> new Pen(ink, dark ? 0xb8962e : 0xf2d16b, 1);
            case ACTUATOR -> new Pen(ink, dark ? 0x8659a3 : 0xc9a0dc, 1);
            case WIRE -> new Pen(dark ? 0xc39bf0 : 0x8a5cb8, ink, 1, 5, 3);
            case AXIS -> new Pen(soft, soft, 0.7, 14, 3, 2, 3);
            case DIMENSION -> new Pen(dark ? 0x6b7683 : 0x9aa5b1, soft, 0.7);
            case LABEL -> new Pen(ink, ink, 1);
            case SELECTION -> new Pen(dark ? 0x4db1ff : 0x0a74da, dark ? 0x4db1ff : 0x0a74da, 2);
            case ERROR -> new Pen(dark ? 0xff6b6b : 0xd92b2b, dark ? 0xff6b6b : 0xd92b2b, 2.5);
            case WARNING -> new Pen(0xe09420, 0xe09420, 2.5);
            case MODE -> new Pen(dark ? 0xff8fb3 : 0xc2255c, ink, 2);
        };
    }
}

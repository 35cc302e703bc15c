package dev.whirl.ui.editor;

import dev.whirl.dsl.ide.Highlighting;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The colours of the text, and whether a widget is in a dark theme. */
public final class Colours {
    private Colours() {}

    public static boolean isDark(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5;
    }

    /** From 0xRRGGBB. */
    public static Color of(int colour) {
        return new Color(colour >> 16, colour >> 8 & 0xff, colour & 0xff);
    }

    static StyleRange style(Highlighting.Piece piece, boolean dark) {
        int colour =
                switch (piece.colour()) {
                    case KEYWORD -> dark ? 0xcf9bf0 : 0x7a2ea0;
                    case PROPERTY -> dark ? 0x7fb8f0 : 0x1a5fa8;
                    case ENUM_MEMBER, STRING -> dark ? 0xe6b573 : 0x9a5a00;
                    case VARIABLE -> dark ? 0xd7dde4 : 0x1c2733;
                    case NUMBER -> dark ? 0xf09b8a : 0xb03a24;
                    case TYPE -> dark ? 0x6fd0b0 : 0x12775a;
                    case COMMENT -> dark ? 0x9aa5b1 : 0x687582;
                };
        return new StyleRange(
                piece.span().start(),
                piece.span().length(),
                of(colour),
                null,
                piece.colour() == Highlighting.Colour.KEYWORD ? SWT.BOLD : SWT.NORMAL);
    }
}

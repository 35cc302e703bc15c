package dev.whirl.ui.views;

import dev.whirl.dsl.StatementKind;
import dev.whirl.layout.Figure;
import dev.whirl.layout.board.Board;
import dev.whirl.layout.edit.Additions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Paints the board, and forwards the palette, the mouse and the keys to it. */
// A view makes its widgets in createPartControl.
@SuppressWarnings("NullAway.Init")
public final class LayoutView extends FollowingView {
    public static final String ID = "dev.whirl.ui.layout";

    private static final Map<Integer, Board.Key> KEYS = Map.of(
            SWT.ARROW_LEFT,
            Board.Key.LEFT,
            SWT.ARROW_RIGHT,
            Board.Key.RIGHT,
            SWT.ARROW_DOWN,
            Board.Key.NEXT,
            SWT.ARROW_UP,
            Board.Key.PREVIOUS,
            (int) SWT.DEL,
            Board.Key.DELETE,
            (int) SWT.BS,
            Board.Key.DELETE,
            (int) SWT.ESC,
            Board.Key.ESCAPE,
            (int) '+',
            Board.Key.ZOOM_IN,
            (int) '-',
            Board.Key.ZOOM_OUT,
            (int) '0',
            Board.Key.FIT);

    private final Map<String, Button> tools = new HashMap<>();
    private Canvas canvas;

    @Override
    Control build(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite palette = new Composite(parent, SWT.NONE);
        palette.setLayout(new RowLayout());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(palette);
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        for (String kind : Additions.KINDS) {
            Button tool = new Button(palette, SWT.TOGGLE);
            tool.setText(StatementKind.of(kind).label());
            tool.addListener(SWT.Selection, event -> {
                forward(board -> board.choose(tool.getSelection() ? kind : null));
                canvas.setFocus();
            });
            tools.put(kind, tool);
        }
        Menu analyses = new Menu(palette);
        Additions.ANALYSES.forEach(kind -> item(analyses, StatementKind.of(kind).label(), board -> board.choose(kind)));
        Button analysis = new Button(palette, SWT.PUSH);
        analysis.setText("Analysis ▾");
        analysis.addListener(SWT.Selection, event -> analyses.setVisible(true));
        canvas.setMenu(new Menu(canvas));
        item(canvas.getMenu(), "Delete\tDel", board -> board.key(Board.Key.DELETE));
        item(canvas.getMenu(), "Fit to Window\t0", board -> board.key(Board.Key.FIT));
        listen();
        return canvas;
    }

    private void item(Menu menu, String label, Consumer<Board> action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(label);
        item.addListener(SWT.Selection, event -> forward(action));
    }

    private void listen() {
        canvas.addListener(SWT.Paint, event -> {
            Point size = canvas.getSize();
            board().ifPresent(board -> board.resize(size.x, size.y));
            new Painter(event.gc, canvas)
                    .paint(board().map(Board::figures)
                            .orElse(List.of(new Figure.Text(
                                    Figure.Style.LABEL,
                                    null,
                                    "Open a design, or start one, from the File menu.",
                                    size.x / 2.0,
                                    size.y / 2.0))));
        });
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            forward(board -> board.press(event.x, event.y));
            if (event.button != 1) {
                forward(Board::release);
            }
        });
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                forward(board -> board.drag(event.x, event.y));
            } else {
                canvas.setToolTipText(
                        board().map(board -> board.hintAt(event.x, event.y)).orElse(""));
            }
        });
        canvas.addListener(SWT.MouseUp, event -> forward(Board::release));
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> forward(board -> board.zoom(Math.pow(1.2, Math.signum(event.count)), event.x, event.y)));
        canvas.addListener(
                SWT.KeyDown,
                event -> Optional.ofNullable(KEYS.get(event.character == 0 ? event.keyCode : event.character))
                        .ifPresent(key -> forward(board -> board.key(key))));
    }

    private void forward(Consumer<Board> gesture) {
        board().ifPresent(gesture);
        repaint();
    }

    void repaint() {
        Optional<String> armed = board().flatMap(Board::tool);
        tools.forEach((kind, tool) -> tool.setSelection(armed.equals(Optional.of(kind))));
        canvas.redraw();
    }

    @Override
    void update() {
        freshBoard();
        canvas.setToolTipText(null);

        repaint();
    }
}

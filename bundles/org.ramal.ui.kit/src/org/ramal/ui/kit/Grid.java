package org.ramal.ui.kit;

import static org.ramal.ui.kit.Looks.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.ramal.core.result.Figure;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.sheet.Sheet;
import org.ramal.edit.sheet.TabText;
import org.ramal.model.Element;

/** A sheet on the screen, which scrolls, selects, sorts and exchanges cells as a spreadsheet does. */
public final class Grid<T> implements EditTarget {
    final Canvas canvas;
    final GridFrame frame;

    private final Session session;
    private final Sheet<T> sheet;
    private final Composite composite;
    private final Label complaint;
    private Runnable moved = () -> {};

    public Grid(Composite parent, Session session, Sheet<T> sheet) {
        this.session = session;
        this.sheet = sheet;
        composite = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(composite);
        canvas = new Canvas(composite, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        complaint = Looks.label(composite, "", null, Looks.RED);
        complaint.setBackground(Looks.PALE_RED);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .exclude(true)
                .applyTo(complaint);
        GC gc = new GC(canvas);
        frame = new GridFrame(sheet, gc);
        gc.dispose();
        serve(canvas);
        canvas.setData(this);
        Looks.setColours(canvas);
        canvas.addListener(
                SWT.Paint,
                event -> new GridPainter(frame, event.gc, canvas.getClientArea())
                        .paint(
                                this::isMarked,
                                session.isStale(),
                                canvas.isFocusControl() || canvas.getChildren().length > 0));
        Stream.of(SWT.Resize, SWT.FocusIn, SWT.FocusOut).forEach(type -> canvas.addListener(type, event -> update()));
        Stream.of(canvas.getVerticalBar(), canvas.getHorizontalBar())
                .forEach(bar -> bar.addListener(SWT.Selection, event -> scrolled()));
        GridInput.attach(this, new GridCellEditor(this));
        Live.follow(canvas, session, this::refresh, Session.Change.MODEL, Session.Change.RESULTS);
        Live.follow(canvas, session, this::followSelection, Session.Change.SELECTION);
    }

    public Control control() {
        return composite;
    }

    /** Where a cell is on the canvas, whether or not it is in sight. */
    public Rectangle cellBounds(int row, int column) {
        return frame.bounds(row, column);
    }

    public List<T> chosenRows() {
        return sheet.rowsOf(frame.range());
    }

    /** The row that the cursor is on, unless it is the blank one. */
    public Optional<T> current() {
        return frame.row < sheet.rows().size() ? Optional.of(sheet.rows().get(frame.row)) : Optional.empty();
    }

    /** Runs whenever the cursor may be on another row. */
    public void onMove(Runnable listener) {
        moved = listener;
        listener.run();
    }

    public void choose(T row) {
        refresh();
        go(sheet.rows().indexOf(row), frame.column, false);
    }

    /** Shows only the rows that hold these words. */
    public void filter(String words) {
        sheet.filter(words);
        go(0, frame.column, false);
    }

    /** Searches the list of the active cell. */
    void pick() {
        int row = frame.row;
        int column = frame.column;
        String label = Words.say(sheet.columns().get(column).label());
        PickDialog.ask(canvas.getShell(), label, () -> sheet.pickList(row, column))
                .ifPresent(pick -> write(label, reading -> sheet.writePick(row, pick)));
    }

    /** Reads the rows again. */
    public void refresh() {
        sheet.refresh();
        frame.go(frame.farRow, frame.farColumn, true);
        update();
        moved.run();
    }

    private boolean isMarked(int row) {
        return row < sheet.rows().size()
                && sheet.rows().get(row) instanceof Element element
                && session.selection().contains(element);
    }

    private void followSelection() {
        if (!canvas.isFocusControl() && !session.selection().isEmpty()) {
            IntStream.range(0, sheet.rows().size())
                    .filter(this::isMarked)
                    .findFirst()
                    .ifPresent(row -> {
                        frame.go(row, frame.column, false);
                        frame.reveal(row, frame.column, canvas.getClientArea());
                    });
        }
        update();
    }

    private void scrolled() {
        Typing.commitPending(canvas.getDisplay());
        frame.topRow = canvas.getVerticalBar().getSelection();
        frame.shift = canvas.getHorizontalBar().getSelection();
        canvas.redraw();
    }

    void update() {
        Rectangle area = canvas.getClientArea();
        int rows = frame.rowsIn(area);
        int width = Arrays.stream(frame.widths).sum() + frame.gutter;
        frame.topRow = Math.max(0, Math.min(frame.topRow, frame.rowCount() - rows));
        frame.shift = Math.max(0, Math.min(frame.shift, width - area.width));
        canvas.getVerticalBar().setValues(frame.topRow, 0, Math.max(1, frame.rowCount()), rows, 1, rows);
        canvas.getHorizontalBar()
                .setValues(frame.shift, 0, width, Math.max(1, area.width), 20, Math.max(1, area.width));
        canvas.redraw();
    }

    /** Moves the selection, and selects its elements on the plan too. */
    void go(int row, int column, boolean extend) {
        frame.go(row, column, extend);
        frame.reveal(frame.farRow, frame.farColumn, canvas.getClientArea());
        shareSelection();
    }

    void shareSelection() {
        List<Element> elements = sheet.elementsOf(frame.range());
        if (!elements.isEmpty()) {
            session.select(elements);
        }
        update();
        moved.run();
    }

    /** Makes an edit, and says whether it was taken. A refusal stays under the grid until the next edit. */
    boolean write(String label, Typing.Writing writing) {
        Optional<String> refusal = Typing.apply(canvas.getShell(), session, label, writing);
        complain(refusal.orElse(""));
        return refusal.isEmpty();
    }

    void complain(String words) {
        complaint.setText(Looks.literal(words));
        Looks.show(complaint, !words.isEmpty());
        if (!words.isEmpty()) {
            composite.layout();
        }
    }

    boolean writeActive(String words) {
        String label = Words.say(sheet.columns().get(frame.column).label());
        return write(label, reading -> sheet.write(frame.row, frame.column, List.of(List.of(words)), reading));
    }

    void sort(int column) {
        sheet.sort(column);
        update();
    }

    void fillDown() {
        Sheet.Range range = frame.range();
        boolean oneRow = range.top() == range.bottom() && range.top() > 0;
        write(
                MESSAGES.get("grid.fill"),
                reading -> sheet.fillDown(
                        oneRow
                                ? new Sheet.Range(range.top() - 1, range.left(), range.bottom(), range.right())
                                : range));
    }

    void removeRows() {
        Sheet.Range range = frame.range();
        if (sheet.canGrow() && write(MESSAGES.get("grid.remove"), reading -> sheet.removeRows(range))) {
            // Otherwise the rows that have moved up would be selected, and a second Delete would take them too.
            frame.go(range.top(), 0, false);
            frame.reveal(frame.row, 0, canvas.getClientArea());
            update();
        }
    }

    Optional<Figure> why() {
        return sheet.cell(frame.row, frame.column).why().get();
    }

    void explain() {
        why().ifPresent(figure -> new WhyDialog(canvas.getShell(), figure, session.isStale()).open());
    }

    @Override
    public void copy() {
        String text = sheet.copy(frame.range());
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(canvas.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    @Override
    public void paste() {
        Clipboard clipboard = new Clipboard(canvas.getDisplay());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (content instanceof String text) {
            Sheet.Range range = frame.range();
            write(MESSAGES.get("grid.paste"), reading -> {
                List<List<String>> block = TabText.read(text);
                if (block.size() == 1
                        && block.get(0).size() == 1
                        && range.top() < sheet.rows().size()) {
                    sheet.fill(range, block.get(0).get(0), reading);
                } else {
                    sheet.write(range.top(), range.left(), block, reading);
                }
            });
        }
    }

    /** Whole rows are removed, and other cells are cleared. */
    @Override
    public void delete() {
        Sheet.Range range = frame.range();
        if (range.left() == 0 && range.right() == frame.widths.length - 1) {
            removeRows();
        } else {
            write(MESSAGES.get("grid.clear"), reading -> sheet.fill(range, "", reading));
        }
    }

    @Override
    public void selectAll() {
        frame.go(0, 0, false);
        frame.go(sheet.rows().size() - 1, frame.widths.length, true);
        shareSelection();
    }
}

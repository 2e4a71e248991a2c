package org.ramal.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Clip;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Place;
import org.ramal.model.Element;
import org.ramal.model.WaterSystem;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.text.Messages;
import org.ramal.ui.kit.EditTarget;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Typing;

/** The GEF editor of a system's plan, with its palette and its display options. */
public final class PlanEditor implements EditTarget {
    static final Messages MESSAGES = Messages.beside(PlanEditor.class);

    private static final double ZOOM_STEP = 1.25;

    /** Shared by all open projects. */
    private static Clip clip;

    private final Session session;
    private final Consumer<String> statusLine;
    private final Viewport view = new Viewport();
    private final PlanFigure figure;
    private final EditDomain domain = new EditDomain();
    private final Composite composite;
    private final Canvas canvas;
    private WaterSystem framed;
    private boolean steered;

    public PlanEditor(Composite parent, Session session, Consumer<String> statusLine) {
        this.session = session;
        this.statusLine = statusLine;
        figure = new PlanFigure(session, view, this::fitUnlessSteered);
        composite = new Composite(parent, SWT.NONE);
        composite.setBackground(Looks.RULE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 1).applyTo(composite);
        PaletteViewer palette = new PaletteViewer();
        GridDataFactory.fillDefaults()
                .span(1, 2)
                .hint(paletteWidth(), SWT.DEFAULT)
                .applyTo(palette.createControl(composite));
        palette.getControl().setData(palette);
        GridDataFactory.fillDefaults().applyTo(ViewOptions.create(composite, figure));
        canvas = new Canvas(composite, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.setData(this);
        Looks.setColours(canvas);
        serve(canvas);
        canvas.addListener(SWT.Resize, event -> resized());
        canvas.addListener(SWT.Dispose, event -> figure.dispose());
        listenToMouse();
        canvas.addListener(Typing.COMMIT, event -> event.doit = commitTyped());
        canvas.addListener(SWT.FocusOut, event -> commitTyped());

        domain.setCommandStack(new SessionStack(session, refusal -> Typing.complain(canvas.getShell(), refusal)));
        domain.addViewer(viewer());
        domain.setPaletteViewer(palette);
        domain.setPaletteRoot(Palette.create(this));
        // So that Esc and a typed length reach the tool that was just chosen.
        palette.addPaletteListener((source, tool) -> canvas.getDisplay().asyncExec(this::focusIfShown));
        Live.follow(canvas, session, this::contentChanged, Session.Change.MODEL, Session.Change.RESULTS);
        Live.follow(canvas, session, figure::lookChanged, Session.Change.SELECTION);
    }

    private int paletteWidth() {
        GC gc = new GC(composite);
        int width = Palette.tools().stream()
                .map(ElementKind.PaletteTool::name)
                .mapToInt(name -> gc.stringExtent(MESSAGES.get("tool." + name)).x)
                .max()
                .orElse(0);
        gc.dispose();
        return width + 40;
    }

    private GraphicalViewerImpl viewer() {
        GraphicalViewerImpl viewer = new GraphicalViewerImpl();
        viewer.setRootEditPart(new SimpleRootEditPart());
        viewer.setControl(canvas);
        viewer.setContents(new AbstractGraphicalEditPart() {
            @Override
            protected IFigure createFigure() {
                return PlanEditor.this.figure;
            }

            @Override
            protected void createEditPolicies() {
                // The tools work on the scene, since an edit part for each element does not scale.
            }
        });
        return viewer;
    }

    private void listenToMouse() {
        int[] grip = new int[2];
        canvas.addListener(SWT.MouseDown, event -> steered = true);
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON2) != 0) {
                pan(event.x - grip[0], event.y - grip[1]);
            }
            grip[0] = event.x;
            grip[1] = event.y;
        });
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), event.x, event.y);
        });
        // The right button ends a chain of pipes, so only the selection tool has a menu.
        canvas.addListener(SWT.MenuDetect, event -> event.doit = domain.getActiveTool() instanceof SelectTool);
    }

    private boolean commitTyped() {
        return !(domain.getActiveTool() instanceof SelectTool tool) || tool.commit();
    }

    private void focusIfShown() {
        if (!canvas.isDisposed() && canvas.isVisible() && canvas.getDisplay().getFocusControl() instanceof Canvas) {
            canvas.forceFocus();
        }
    }

    /** The plan keeps fitting its pane until the designer has touched it. */
    private void resized() {
        view.resize(canvas.getClientArea().width, canvas.getClientArea().height);
        fitUnlessSteered();
    }

    private void fitUnlessSteered() {
        if (!steered) {
            zoomToFit();
        }
    }

    private void contentChanged() {
        if (framed != session.system()) {
            framed = session.system();
            steered = false;
            domain.loadDefaultTool();
        }
        fitUnlessSteered();
        figure.contentChanged();
    }

    public Control control() {
        return composite;
    }

    /** The surface that is drawn on. */
    public Canvas canvas() {
        return canvas;
    }

    public Viewport viewport() {
        return view;
    }

    public void pan(int pixelsX, int pixelsY) {
        steered = true;
        view.pan(pixelsX, pixelsY);
        figure.viewMoved();
    }

    public void zoom(double factor, int screenX, int screenY) {
        steered = true;
        view.zoom(factor, screenX, screenY);
        figure.viewMoved();
    }

    /** In for a positive number of steps, about the middle. */
    public void zoom(int steps) {
        zoom(Math.pow(ZOOM_STEP, 2 * steps), view.width() / 2, view.height() / 2);
    }

    public void zoomToFit() {
        figure.fit();
    }

    /** Brings an element to the middle, near enough that it can be told from its neighbours. */
    public void reveal(Element element) {
        session.scene().box(element).ifPresent(box -> {
            steered = true;
            if (!view.sight().grown(-20 / view.scale()).contains(box)
                    || session.scene().nodesIn(view.sight()).length > 150) {
                view.fit(box.grown(150));
            }
            figure.lookChanged();
        });
    }

    Session session() {
        return session;
    }

    void show(Feedback feedback) {
        figure.show(feedback);
    }

    void say(String expectation) {
        statusLine.accept(expectation);
    }

    OptionalDouble readLength(String typed) {
        double[] length = new double[1];
        Optional<String> refusal =
                Typing.apply(canvas.getShell(), session, "", reading -> length[0] = reading.number(typed));
        refusal.ifPresent(words -> Typing.complain(canvas.getShell(), words));
        return refusal.isPresent() ? OptionalDouble.empty() : OptionalDouble.of(length[0]);
    }

    @Override
    public void copy() {
        if (!session.selection().isEmpty()) {
            clip = new Clip(session.scene(), session.selection());
        }
    }

    /** Under the pointer when that is over the plan, and otherwise in the middle. */
    @Override
    public void paste() {
        if (clip != null) {
            org.eclipse.swt.graphics.Point pointer =
                    canvas.toControl(canvas.getDisplay().getCursorLocation());
            Place at = canvas.getClientArea().contains(pointer)
                    ? view.place(pointer.x, pointer.y)
                    : view.place(view.width() / 2.0 + 24, view.height() / 2.0 + 24);
            List<Element> pasted = new ArrayList<>();
            session.change(MESSAGES.get("edit.paste"), () -> pasted.addAll(clip.paste(session.scene(), at)));
            session.select(pasted);
        }
    }

    @Override
    public void delete() {
        session.change(MESSAGES.get("edit.delete"), () -> new Elements(session.system()).delete(session.selection()));
    }

    @Override
    public void selectAll() {
        session.select(session.scene().elements());
    }
}

package org.ramal.ui.project;

import static org.ramal.ui.Application.MESSAGES;

import java.util.List;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.ramal.edit.Session;
import org.ramal.model.Element;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Tabs;
import org.ramal.ui.page.CataloguePage;
import org.ramal.ui.page.FormPages;
import org.ramal.ui.page.ScenarioPage;
import org.ramal.ui.panel.BottomPanel;
import org.ramal.ui.panel.PropertiesPanel;
import org.ramal.ui.plan.PlanEditor;
import org.ramal.ui.window.BaseEditor;
import org.ramal.ui.window.EditorInput;
import org.ramal.ui.window.MenuBars;

/** One open project: its pages above, and its sheets, findings and profiles below. */
public final class ProjectEditor extends BaseEditor implements ISaveablePart2 {
    static final String ID = "org.ramal.ui.project";

    private static final String PLAN = "plan";

    private Session session;
    private Tabs pages;
    private PlanEditor plan;
    private boolean wasDirty;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        super.init(site, input);
        session = ((EditorInput) input).session();
    }

    public Session session() {
        return session;
    }

    public PlanEditor plan() {
        return plan;
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        FileBanner.attach(root, session);
        SashForm sash = new SashForm(root, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        pages = new Tabs(sash);
        pages.add(PLAN, MESSAGES.get("page.plan"), this::createPlan);
        FormPages.addTo(pages, session);
        pages.add("scenarios", MESSAGES.get("page.scenarios"), page -> ScenarioPage.create(page, session));
        pages.add("catalogues", MESSAGES.get("page.catalogues"), page -> CataloguePage.create(page, session));
        pages.control().addListener(SWT.Selection, event -> say(""));
        SystemChooser.attach(pages, session);
        BottomPanel.create(sash, session, this::goTo);
        sash.setWeights(67, 33);
        Live.follow(root, session, this::stateChanged, Session.Change.values());
    }

    private void createPlan(Composite page) {
        SashForm sash = new SashForm(page, SWT.HORIZONTAL);
        plan = new PlanEditor(sash, session, this::say);
        MenuManager menu = MenuBars.menu("edit", "cut copy paste delete - downstream split merge reverse adopt - fit");
        plan.canvas().setMenu(menu.createContextMenu(plan.canvas()));
        plan.canvas().addListener(SWT.Dispose, event -> menu.dispose());
        PropertiesPanel.create(sash, session);
        sash.setWeights(74, 26);
    }

    private void stateChanged() {
        setPartName(getEditorInput().getName());
        if (wasDirty != isDirty()) {
            wasDirty = isDirty();
            firePropertyChange(IEditorPart.PROP_DIRTY);
        }
        MenuBars.update();
    }

    public void showPage(String key) {
        pages.show(key);
    }

    /** Selects elements, and shows the first of them on the plan. */
    public void goTo(List<Element> elements) {
        pages.show(PLAN);
        session.select(elements);
        plan.reveal(elements.get(0));
    }

    @Override
    public boolean isDirty() {
        return session.history().isDirty();
    }

    @Override
    public int promptToSaveOnClose() {
        // What had to be saved has been by now, so the platform has nothing left to do.
        return Saving.settle(session) ? NO : CANCEL;
    }

    @Override
    public void setFocus() {
        hideStackButtons(pages.control());
        if (!(pages.isShown(PLAN) && plan.canvas().forceFocus())) {
            pages.control().setFocus();
        }
    }

    @Override
    public void dispose() {
        session.close();
        super.dispose();
    }
}

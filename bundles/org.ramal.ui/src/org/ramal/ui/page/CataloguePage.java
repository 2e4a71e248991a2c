package org.ramal.ui.page;

import static org.ramal.model.RamalPackage.Literals.CRITERIA_PROFILE__NAME;
import static org.ramal.model.RamalPackage.Literals.PROJECT__LOSS_TYPES;
import static org.ramal.model.RamalPackage.Literals.PROJECT__MOTORS_CV;
import static org.ramal.model.RamalPackage.Literals.PROJECT__PIPE_TYPES;
import static org.ramal.ui.Application.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.ramal.core.solver.Criteria;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.graph.Ids;
import org.ramal.edit.property.Attributes;
import org.ramal.edit.property.Parameters;
import org.ramal.edit.sheet.CostSheets;
import org.ramal.edit.sheet.ListSheets;
import org.ramal.model.CriteriaProfile;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.field.Fields;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Tabs;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.window.Preferences;

/** The project's own pipes, fittings, motors and criteria profiles. */
public final class CataloguePage {
    private final Session session;
    private final Project project;
    private CriteriaProfile profile;
    private Form form;
    private org.eclipse.swt.widgets.List names;

    private CataloguePage(Session session) {
        this.session = session;
        project = session.project();
    }

    static String name(CriteriaProfile profile) {
        return Objects.requireNonNullElse(profile.getName(), profile.getId());
    }

    public static void create(Composite page, Session session) {
        Project project = session.project();
        Tabs tabs = new Tabs(page);
        tabs.add(
                "pipes",
                Words.say(Fields.label(PROJECT__PIPE_TYPES)),
                pane -> new Grid<>(pane, session, ListSheets.pipeTypes(project)));
        tabs.add(
                "losses",
                Words.say(Fields.label(PROJECT__LOSS_TYPES)),
                pane -> new Grid<>(pane, session, ListSheets.lossTypes(project)));
        tabs.add(
                "articles",
                Words.say(Fields.label(RamalPackage.Literals.PROJECT__ARTICLES)),
                pane -> new SheetPane<>(pane, session, CostSheets.articles(project), "").searchable());
        BudgetCatalogues.addTo(tabs, session);
        tabs.add(
                "motors",
                Words.say(Fields.label(PROJECT__MOTORS_CV)),
                pane -> new Grid<>(pane, session, ListSheets.motors(project)));
        tabs.add(
                "criteria",
                MESSAGES.get("catalogue.profiles"),
                pane -> new CataloguePage(session).createProfiles(pane));
        Composite corner = new Composite(tabs.control(), SWT.NONE);
        corner.setBackground(Looks.PANEL);
        GridLayoutFactory.fillDefaults().margins(2, 1).applyTo(corner);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, true)
                .applyTo(Looks.button(corner, MESSAGES.get("catalogue.office"), () -> Preferences.saveOffice(session)));
        tabs.setCorner(corner);
    }

    private void createProfiles(Composite pane) {
        SashForm sash = new SashForm(pane, SWT.HORIZONTAL);
        Composite side = new Composite(sash, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).applyTo(side);
        names = new org.eclipse.swt.widgets.List(side, SWT.BORDER | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(names);
        GridDataFactory.fillDefaults().applyTo(Looks.button(side, MESSAGES.get("catalogue.copy"), this::copy));
        GridDataFactory.fillDefaults().applyTo(Looks.button(side, MESSAGES.get("catalogue.remove"), this::remove));
        form = new Form(sash, session, 380);
        sash.setWeights(25, 75);
        names.addListener(SWT.Selection, event -> {
            profile = project.getCriteria().get(Math.max(0, names.getSelectionIndex()));
            refresh();
        });
        profile = session.system().getCriteria();
        Live.follow(pane, session, this::refresh, Session.Change.MODEL);
    }

    private void refresh() {
        if (!project.getCriteria().contains(profile)) {
            profile = project.getCriteria().stream().findFirst().orElse(null);
        }
        names.setItems(project.getCriteria().stream().map(CataloguePage::name).toArray(String[]::new));
        names.select(project.getCriteria().indexOf(profile));
        List<Form.Group> groups = new ArrayList<>();
        if (profile != null) {
            Parameters parameters = Parameters.of(profile);
            groups.add(new Form.Group(name(profile), List.of(Attributes.of(profile, CRITERIA_PROFILE__NAME))));
            groups.add(new Form.Group(Words.say(Criteria.title()), parameters.properties(Criteria.parameters())));
            session.engine().solvers().stream()
                    .filter(entry -> !entry.solver().parameters().isEmpty())
                    .forEach(entry -> groups.add(new Form.Group(
                            Words.say(entry.title()),
                            parameters.properties(entry.solver().parameters()))));
        }
        form.show(profile, groups);
    }

    private void copy() {
        CriteriaProfile copy =
                profile == null ? RamalFactory.eINSTANCE.createCriteriaProfile() : EcoreUtil.copy(profile);
        copy.setId(new Ids(project.getCriteria()).next("profile-"));
        copy.setName(profile == null ? copy.getId() : MESSAGES.get("catalogue.copy-of", name(profile)));
        profile = copy;
        session.change(
                MESSAGES.get("catalogue.copy"), () -> project.getCriteria().add(copy));
    }

    private void remove() {
        if (profile != null) {
            Typing.edit(names.getShell(), session, MESSAGES.get("catalogue.remove"), () -> {
                ListSheets.requireUnused(List.of(profile));
                project.getCriteria().remove(profile);
            });
        }
    }
}

package org.ramal.ui.page;

import static org.ramal.model.RamalPackage.Literals.PROJECT__ART;
import static org.ramal.model.RamalPackage.Literals.PROJECT__CLIENT;
import static org.ramal.model.RamalPackage.Literals.PROJECT__CREA;
import static org.ramal.model.RamalPackage.Literals.PROJECT__CRS;
import static org.ramal.model.RamalPackage.Literals.PROJECT__DATE;
import static org.ramal.model.RamalPackage.Literals.PROJECT__ENGINEER;
import static org.ramal.model.RamalPackage.Literals.PROJECT__LOCALITY;
import static org.ramal.model.RamalPackage.Literals.PROJECT__MUNICIPALITY;
import static org.ramal.model.RamalPackage.Literals.PROJECT__OFFICE;
import static org.ramal.model.RamalPackage.Literals.PROJECT__STATE;
import static org.ramal.model.RamalPackage.Literals.PROJECT__TITLE;
import static org.ramal.model.RamalPackage.Literals.WATER_SYSTEM__CRITERIA;
import static org.ramal.model.RamalPackage.Literals.WATER_SYSTEM__DESCRIPTION;
import static org.ramal.model.RamalPackage.Literals.WATER_SYSTEM__NAME;
import static org.ramal.ui.Application.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.ramal.core.engine.Presentation;
import org.ramal.core.engine.SolverEntry;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.key.TableKey;
import org.ramal.core.result.Block;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.core.solver.Criteria;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.property.Attributes;
import org.ramal.edit.property.Parameters;
import org.ramal.edit.property.Property;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.ResultsList;
import org.ramal.ui.kit.Tabs;

/** The pages of forms. Each solver gets the one that it declares, with its results beside them, so a plug-in needs no code here. */
public final class FormPages {
    private static final int LABEL_WIDTH = 310;

    private FormPages() {}

    public static void addTo(Tabs pages, Session session) {
        pages.add("project", MESSAGES.get("page.project"), page -> {
            SashForm sash = new SashForm(page, SWT.HORIZONTAL);
            form(sash, session, 170, () -> List.of(cover(session.project())));
            form(sash, session, LABEL_WIDTH, () -> system(session));
        });
        for (SolverEntry entry : session.engine().solvers()) {
            if (hasPage(entry) && host(session, entry).isEmpty()) {
                pages.add(entry.id(), title("page", entry), page -> pageWithGuests(page, session, entry));
            }
        }
    }

    private static boolean hasPage(SolverEntry entry) {
        return entry.presentation().page() == Presentation.Page.FORM
                || entry.presentation().page() == Presentation.Page.CHARTS;
    }

    /** Empty also when the host is missing, has no page or is a guest itself, so that no page is lost with it. */
    private static Optional<SolverEntry> host(Session session, SolverEntry entry) {
        return entry.presentation()
                .host()
                .flatMap(session.engine()::provider)
                .filter(host -> hasPage(host) && host.presentation().host().isEmpty());
    }

    private static Stream<SolverEntry> withGuests(Session session, SolverEntry entry, Predicate<SolverEntry> wanted) {
        return Stream.concat(
                Stream.of(entry),
                session.engine().solvers().stream()
                        .filter(wanted)
                        .filter(guest -> host(session, guest).equals(Optional.of(entry))));
    }

    private static void pageWithGuests(Composite page, Session session, SolverEntry host) {
        List<SolverEntry> entries =
                withGuests(session, host, FormPages::hasPage).toList();
        if (entries.size() == 1) {
            page(page, session, host);
        } else {
            Tabs tabs = new Tabs(page);
            entries.forEach(entry -> tabs.add(entry.id(), title("tab", entry), tab -> page(tab, session, entry)));
        }
    }

    /** The solver's own short title for that place, or else the window's for its topic, or else its full title. */
    private static String title(String place, SolverEntry entry) {
        Stream<Text> ofTopics = entry.provides().stream()
                .filter(topic -> !entry.presentation().host().equals(Optional.of(topic)))
                .sorted()
                .map(topic -> MESSAGES.optional("topic." + place + "." + topic));
        return Stream.concat(Stream.of(entry.solver().messages().optional(entry.id() + "." + place)), ofTopics)
                .map(Words::say)
                .filter(words -> !words.isEmpty())
                .findFirst()
                .orElseGet(() -> Words.say(entry.title()));
    }

    private static void form(Composite parent, Session session, int labelWidth, Supplier<List<Form.Group>> groups) {
        Form form = new Form(parent, session, labelWidth);
        Live.follow(
                form.control(),
                session,
                () -> form.show(session.system(), groups.get()),
                Session.Change.MODEL,
                Session.Change.RESULTS);
    }

    private static Form.Group cover(Project project) {
        return new Form.Group(
                MESSAGES.get("project.cover"),
                Stream.of(
                                PROJECT__TITLE,
                                PROJECT__CLIENT,
                                PROJECT__LOCALITY,
                                PROJECT__MUNICIPALITY,
                                PROJECT__STATE,
                                PROJECT__OFFICE,
                                PROJECT__ENGINEER,
                                PROJECT__CREA,
                                PROJECT__ART,
                                PROJECT__DATE,
                                PROJECT__CRS)
                        .map(attribute -> Attributes.of(project, attribute))
                        .toList());
    }

    private static List<Form.Group> system(Session session) {
        WaterSystem system = session.system();
        Property profile = Property.choice(
                "criteria",
                Fields.label(WATER_SYSTEM__CRITERIA),
                session.project()::getCriteria,
                CataloguePage::name,
                system::getCriteria,
                system::setCriteria);
        return List.of(
                new Form.Group(
                        MESSAGES.get("project.system"),
                        List.of(
                                Attributes.of(system, WATER_SYSTEM__NAME),
                                Attributes.of(system, WATER_SYSTEM__DESCRIPTION),
                                profile)),
                new Form.Group(
                        Words.say(Criteria.title()),
                        MESSAGES.get("parameters.note"),
                        Parameters.of(system).properties(Criteria.parameters()),
                        List.of()));
    }

    private static void page(Composite page, Session session, SolverEntry entry) {
        Consumer<Composite> parameters = pane -> solverPage(pane, session, entry);
        if (entry.presentation().page() == Presentation.Page.CHARTS) {
            ChartPages.create(page, session, entry, () -> results(session, entry));
        } else if (owns(session, entry, SchemeKeys.ZONES)) {
            SchemePage.create(page, session, () -> results(session, entry));
        } else if (owns(session, entry, MaterialsKeys.ITEMS)) {
            CostPages.materials(page, session, parameters);
        } else if (owns(session, entry, BudgetKeys.ITEMS)) {
            CostPages.budget(page, session, parameters);
        } else {
            parameters.accept(page);
        }
    }

    private static boolean owns(Session session, SolverEntry entry, TableKey table) {
        return session.engine().provider(table.topic()).equals(Optional.of(entry));
    }

    private static void solverPage(Composite page, Session session, SolverEntry entry) {
        SashForm sash = new SashForm(page, SWT.HORIZONTAL);
        form(sash, session, LABEL_WIDTH, () -> SolverForm.groups(session, entry));
        ResultsList list = new ResultsList(sash, session);
        Live.follow(
                list.control(),
                session,
                () -> list.show(results(session, entry), absence(session)),
                Session.Change.MODEL,
                Session.Change.RESULTS);
    }

    /** The solver's own results, and then those of its guests. */
    private static List<Block> results(Session session, SolverEntry entry) {
        List<Section> all =
                new ArrayList<>(session.results().map(SystemResults::sections).orElse(List.of()));
        session.projectResults().ifPresent(whole -> all.addAll(whole.sections()));
        List<Block> blocks = new ArrayList<>();
        for (SolverEntry shown : withGuests(
                        session, entry, guest -> guest.presentation().page() == Presentation.Page.RESULTS)
                .toList()) {
            List<Section> sections = all.stream()
                    .filter(section -> section.solverId().equals(shown.id()))
                    .toList();
            // A guest that prints nothing in the memorial has no other place to show its figures.
            boolean silent = shown != entry
                    && sections.stream().allMatch(section -> section.blocks().isEmpty());
            for (Section section : sections) {
                List<? extends Block> own = silent ? section.figures() : section.blocks();
                if (!own.isEmpty()
                        && !section.title().in(Locale.ROOT).equals(entry.title().in(Locale.ROOT))) {
                    blocks.add(new Heading(1, section.title()));
                }
                blocks.addAll(own);
            }
        }
        return blocks;
    }

    static String absence(Session session) {
        return absence(session, "results.none");
    }

    /** @param otherwise the key of what to say when no fault has stopped the calculation */
    static String absence(Session session, String otherwise) {
        return session.results().stream()
                .flatMap(results -> results.findings().stream())
                .filter(Finding::isBlocking)
                .findFirst()
                .map(finding -> MESSAGES.get("results.blocked", finding.message()))
                .orElse(MESSAGES.get(otherwise));
    }
}

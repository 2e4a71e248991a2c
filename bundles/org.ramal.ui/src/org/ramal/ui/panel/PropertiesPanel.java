package org.ramal.ui.panel;

import static org.ramal.ui.Application.MESSAGES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Composite;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Clusters;
import org.ramal.edit.property.ElementProperties;
import org.ramal.edit.result.SelectedResults;
import org.ramal.model.Element;
import org.ramal.model.field.Fields;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.ResultsList;
import org.ramal.ui.kit.Tabs;
import org.ramal.ui.page.ElementGroups;

/** Beside the plan: the data of what is selected, and its results. */
public final class PropertiesPanel {

    /** Comparing the data of more elements takes long enough to be felt, so it waits until it is asked for. */
    private static final int MOST_AT_ONCE = 1000;

    private final Session session;
    private final Form form;
    private Set<Element> askedFor = Set.of();

    private PropertiesPanel(Composite page, Session session) {
        this.session = session;
        form = new Form(page, session, 150);
    }

    private void refresh() {
        Set<Element> selection = session.selection();
        if (selection.size() <= MOST_AT_ONCE || selection.equals(askedFor)) {
            form.show(selection, groups(session));
            return;
        }
        Form.Offer ask = new Form.Offer(MESSAGES.get("properties.many.show"), () -> {
            askedFor = session.selection();
            refresh();
        });
        form.show(
                selection,
                List.of(new Form.Group(
                        MESSAGES.get("properties.many", selection.size()), "", List.of(), List.of(ask))));
    }

    public static void create(Composite parent, Session session) {
        Tabs tabs = new Tabs(parent);
        tabs.add("data", MESSAGES.get("properties.data"), page -> {
            PropertiesPanel panel = new PropertiesPanel(page, session);
            Live.follow(
                    page,
                    session,
                    panel::refresh,
                    Session.Change.MODEL,
                    Session.Change.SELECTION,
                    Session.Change.RESULTS);
        });
        tabs.add("results", MESSAGES.get("properties.results"), page -> {
            ResultsList list = new ResultsList(page, session);
            Live.follow(
                    page,
                    session,
                    () -> list.show(SelectedResults.of(session), MESSAGES.get("properties.no-results")),
                    Session.Change.MODEL,
                    Session.Change.SELECTION,
                    Session.Change.RESULTS);
        });
    }

    private static List<Form.Group> groups(Session session) {
        Set<Element> selection = session.selection();
        if (selection.isEmpty()) {
            return List.of(new Form.Group(
                    Objects.toString(session.system().getName(), ""),
                    MESSAGES.get("properties.none"),
                    List.of(),
                    List.of()));
        }
        if (selection.size() == 1) {
            return Clusters.withHoused(
                            session.scene().graph(), selection.iterator().next())
                    .stream()
                    .map(element -> ElementGroups.of(session, element))
                    .toList();
        }
        Map<EClass, List<Element>> byKind = selection.stream()
                .collect(Collectors.groupingBy(Element::eClass, LinkedHashMap::new, Collectors.toList()));
        ElementProperties properties = new ElementProperties(session);
        return byKind.entrySet().stream()
                .map(kind -> new Form.Group(
                        MESSAGES.get(
                                "properties.several",
                                Fields.label(kind.getKey()),
                                kind.getValue().size()),
                        properties.shared(kind.getValue())))
                .toList();
    }
}

package org.ramal.ui.page;

import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.common.util.EList;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.sheet.AssemblySheets;
import org.ramal.edit.sheet.CodeSheet;
import org.ramal.edit.sheet.CompositionSheets;
import org.ramal.model.Assembly;
import org.ramal.model.AssemblyPart;
import org.ramal.model.Composition;
import org.ramal.model.RamalPackage;
import org.ramal.model.field.Fields;
import org.ramal.ui.kit.Grid;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Tabs;

/** The editors of the assemblies, of the project's own compositions, and of the codes by source. */
final class BudgetCatalogues {
    private BudgetCatalogues() {}

    static void addTo(Tabs tabs, Session session) {
        tabs.add("codes", Words.say(Fields.label(RamalPackage.Literals.ARTICLE__CODES)), pane -> codes(pane, session));
        tabs.add(
                "assemblies",
                Words.say(Fields.label(RamalPackage.Literals.PROJECT__ASSEMBLIES)),
                pane -> assemblies(pane, session));
        tabs.add(
                "compositions",
                Words.say(Fields.label(RamalPackage.Literals.PROJECT__COMPOSITIONS)),
                pane -> compositions(pane, session));
    }

    private static void codes(Composite page, Session session) {
        AtomicReference<String> source =
                new AtomicReference<>(CodeSheet.sources(session.project()).get(0));
        SheetPane<CodeSheet.Row> pane =
                new SheetPane<>(page, session, CodeSheet.of(session.project(), source::get), "codes");
        Looks.label(pane.bar, Words.say(Fields.label(RamalPackage.Literals.PRICE_TABLE__SOURCE)), null, Looks.INK);
        Combo sources = new Combo(pane.bar, SWT.DROP_DOWN);
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(sources);
        sources.setText(source.get());
        Live.follow(
                sources,
                session,
                () -> CodeSheet.sources(session.project()).stream()
                        .filter(name -> sources.indexOf(name) < 0)
                        .forEach(sources::add),
                Session.Change.MODEL);
        sources.addListener(SWT.Modify, event -> {
            source.set(sources.getText());
            pane.grid.refresh();
        });
        pane.searchable();
    }

    private static void assemblies(Composite page, Session session) {
        SashForm sash = new SashForm(page, SWT.HORIZONTAL);
        Grid<Assembly> owners =
                new SheetPane<>(sash, session, AssemblySheets.assemblies(session.project()), "").searchable().grid;
        SheetPane<AssemblyPart> parts = new SheetPane<>(
                        sash, session, AssemblySheets.parts(session, owners::current), "parts")
                .ordered(session, (part, step) -> {
                    EList<AssemblyPart> all = ((Assembly) part.eContainer()).getParts();
                    all.move(Math.max(0, Math.min(all.size() - 1, all.indexOf(part) + step)), part);
                });
        owners.onMove(parts.grid::refresh);
        sash.setWeights(23, 77);
    }

    private static void compositions(Composite page, Session session) {
        SashForm sash = new SashForm(page, SWT.VERTICAL);
        Grid<Composition> owners = new SheetPane<>(
                        sash, session, CompositionSheets.compositions(session.project()), "inputs")
                .searchable()
                .grid;
        owners.onMove(new Grid<>(sash, session, CompositionSheets.inputs(session.project(), owners::current))::refresh);
    }
}

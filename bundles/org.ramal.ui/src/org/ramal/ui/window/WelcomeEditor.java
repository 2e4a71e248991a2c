package org.ramal.ui.window;

import static org.ramal.ui.Application.MESSAGES;

import java.io.File;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.ramal.edit.Words;
import org.ramal.edit.office.Templates;
import org.ramal.edit.store.RecentFiles;
import org.ramal.edit.store.UserFolders;
import org.ramal.ui.exchange.Exchange;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.project.Projects;

/** The first page: a new project, a recent one, or an example. */
public final class WelcomeEditor extends BaseEditor {
    public static final String ID = "org.ramal.ui.welcome";

    private static final int COLUMN_WIDTH = 290;

    private Composite page;

    @Override
    public void createPartControl(Composite parent) {
        page = new Composite(parent, SWT.NONE);
        page.setBackground(Looks.WHITE);
        page.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .margins(56, 36)
                .spacing(44, 6)
                .applyTo(page);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .applyTo(Looks.label(page, "Ramal", Looks.font(2.8, SWT.BOLD), Looks.BLUE));
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .applyTo(Looks.label(page, MESSAGES.get("welcome.motto"), Looks.font(1.2, SWT.NORMAL), Looks.GREY));

        Composite fresh = column("welcome.new");
        for (Templates.Kind kind : Templates.Kind.values()) {
            entry(fresh, kind.title(), kind.description(), () -> Projects.create(kind));
        }
        entry(fresh, MESSAGES.get("welcome.import"), MESSAGES.get("welcome.import.description"), Exchange::importFile);
        Composite recent = column("welcome.recent");
        entry(recent, MESSAGES.get("welcome.open"), "", Projects::choose);
        RecentFiles.list().stream()
                .limit(6)
                .forEach(file -> entry(
                        recent,
                        file.getFileName().toString(),
                        String.valueOf(file.getParent()),
                        () -> Projects.open(file)));
        Composite examples = column("welcome.examples");
        File[] files = UserFolders.installation()
                .resolve("examples")
                .toFile()
                .listFiles((folder, name) -> name.endsWith(".ramal"));
        Stream.of(Objects.requireNonNullElse(files, new File[0]))
                .sorted(Comparator.reverseOrder())
                .forEach(file -> {
                    String key = "example." + file.getName().replace(".ramal", "");
                    String title = Words.say(MESSAGES.optional(key));
                    entry(
                            examples,
                            title.isEmpty() ? file.getName() : title,
                            Words.say(MESSAGES.optional(key + ".description")),
                            () -> Projects.openExample(file.toPath()));
                });
    }

    private Composite column(String key) {
        Composite column = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .indent(0, 28)
                .hint(COLUMN_WIDTH, SWT.DEFAULT)
                .applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
        Looks.label(column, MESSAGES.get(key), Looks.font(1.3, SWT.BOLD), Looks.INK);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(new Label(column, SWT.SEPARATOR | SWT.HORIZONTAL));
        return column;
    }

    private static void entry(Composite column, String title, String description, Runnable action) {
        Link link = new Link(column, SWT.NONE);
        link.setText("<a>" + Looks.literal(title).replace('<', '‹') + "</a>");
        link.setFont(Looks.font(1.1, SWT.NORMAL));
        // Later, since the action closes this page under the link's own event.
        link.addListener(SWT.Selection, event -> event.display.asyncExec(action));
        GridDataFactory.swtDefaults().indent(0, 12).applyTo(link);
        if (!description.isEmpty()) {
            GridDataFactory.fillDefaults()
                    .hint(COLUMN_WIDTH, SWT.DEFAULT)
                    .applyTo(Looks.label(column, description, null, Looks.GREY));
        }
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public void setFocus() {
        hideStackButtons(page);
        say("");
        page.forceFocus();
    }
}

package org.ramal.ui.window;

import static org.ramal.ui.Application.MESSAGES;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.ramal.edit.store.RecentFiles;
import org.ramal.edit.store.UserFolders;
import org.ramal.ui.design.OptimiseDialog;
import org.ramal.ui.design.ProtectDialog;
import org.ramal.ui.design.PumpDialog;
import org.ramal.ui.design.RulesDialog;
import org.ramal.ui.exchange.BackgroundDialog;
import org.ramal.ui.exchange.Exchange;
import org.ramal.ui.kit.EditTarget;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.project.Projects;
import org.ramal.ui.project.Saving;
import org.ramal.ui.report.ChaptersDialog;
import org.ramal.ui.report.DeliverDialog;
import org.ramal.ui.report.IdentityDialog;
import org.ramal.ui.report.QuestionsDialog;
import org.ramal.ui.report.Reports;
import org.ramal.ui.sheets.SheetsDialog;

/** The menus and the toolbar, which follow the active project. */
public final class MenuBars extends ActionBarAdvisor {
    private static final int CTRL = SWT.MOD1;
    private static final Map<String, MenuCommand> COMMANDS = new LinkedHashMap<>();

    MenuBars(IActionBarConfigurer configurer) {
        super(configurer);
    }

    private static void add(MenuCommand... commands) {
        Stream.of(commands)
                .forEach(command -> COMMANDS.put(command.getId().substring("org.ramal.ui.".length()), command));
    }

    /** Brings the commands and the window's title up to date. */
    public static void update() {
        COMMANDS.values().forEach(MenuCommand::update);
        if (PlatformUI.getWorkbench().getWorkbenchWindowCount() > 0 && Projects.shell() != null) {
            Projects.shell()
                    .setText(Projects.active()
                                    .map(editor -> (editor.isDirty() ? "*" : "") + editor.getPartName() + " – ")
                                    .orElse("")
                            + "Ramal");
        }
    }

    @Override
    protected void makeActions(IWorkbenchWindow window) {
        addFileCommands();
        addEditCommands();
        add(
                new MenuCommand("import", Exchange::importFile).keys(CTRL | 'I'),
                MenuCommand.onProject("export", editor -> Exchange.export(editor.session())),
                MenuCommand.onProject("background", editor -> BackgroundDialog.open(editor.session())),
                MenuCommand.onProject("pumps", editor -> PumpDialog.open(editor.session())),
                new MenuCommand("plugins", PluginsDialog::open));
        add(NetworkCommands.all());
        add(
                MenuCommand.onProject("deliver", editor -> new DeliverDialog(editor.session()).open())
                        .keys(CTRL | 'E')
                        .icon("report"),
                MenuCommand.onProject("sheets", editor -> SheetsDialog.open(editor.session())),
                MenuCommand.onProject("questions", editor -> QuestionsDialog.open(editor.session())),
                MenuCommand.onProject("chapters", editor -> ChaptersDialog.open(editor.session())),
                MenuCommand.onProject("identity", editor -> IdentityDialog.open(editor.session())),
                MenuCommand.onProject("optimise", editor -> OptimiseDialog.open(editor.session()))
                        .keys(SWT.F6)
                        .when(editor -> !editor.session().system().isSimulated()),
                MenuCommand.onProject("protect", editor -> ProtectDialog.open(editor.session()))
                        .when(editor -> !editor.session().system().isSimulated()),
                MenuCommand.onProject("rules", editor -> new RulesDialog(editor.session()).open())
                        .when(editor -> editor.session().system().isSimulated()));
        add(
                MenuCommand.onProject("fit", editor -> editor.plan().zoomToFit())
                        .keys(CTRL | '0')
                        .icon("fit"),
                MenuCommand.onProject("zoom-in", editor -> editor.plan().zoom(1))
                        .keys(CTRL | '='),
                MenuCommand.onProject("zoom-out", editor -> editor.plan().zoom(-1))
                        .keys(CTRL | '-'),
                MenuCommand.onProject("recalculate", editor -> editor.session().recalculate())
                        .keys(SWT.F5),
                new MenuCommand("portuguese", () -> Preferences.chooseLanguage("pt")),
                new MenuCommand("english", () -> Preferences.chooseLanguage("en")),
                new MenuCommand("system-language", () -> Preferences.chooseLanguage("")),
                new MenuCommand(
                                "guide",
                                () -> Reports.launch(UserFolders.installation().resolve("docs/guia/index.html")))
                        .keys(SWT.F1)
                        .anyTime(),
                new MenuCommand("welcome", Projects::welcome),
                new MenuCommand(
                        "about",
                        () -> MessageDialog.openInformation(
                                Projects.shell(),
                                "Ramal",
                                MESSAGES.get(
                                        "about",
                                        Platform.getBundle("org.ramal.ui").getVersion()))));
        Display.getCurrent().addFilter(SWT.KeyDown, MenuBars::dispatch);
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                update();
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                Display.getCurrent().asyncExec(Projects::welcomeIfEmpty);
            }
        });
    }

    private static void dispatch(Event key) {
        if (key.widget instanceof Control control && control.getShell().getParent() == null) {
            COMMANDS.values().stream()
                    .filter(command -> command.answers(key))
                    .findFirst()
                    .ifPresent(command -> {
                        key.doit = false;
                        key.type = SWT.None;
                        // Undo also takes back what is typed and not yet committed, so it is tried when it looks
                        // disabled.
                        if (command.isEnabled() || command == COMMANDS.get("undo")) {
                            command.run();
                        }
                    });
        }
    }

    private static void addFileCommands() {

        add(
                new MenuCommand(
                                "new",
                                () -> Projects.askKind(MESSAGES.get("new.title"))
                                        .ifPresent(Projects::create))
                        .keys(CTRL | 'N')
                        .icon("new"),
                new MenuCommand("open", Projects::choose).keys(CTRL | 'O').icon("open"),
                MenuCommand.onProject("save", editor -> Saving.save(editor.session()))
                        .keys(CTRL | 'S')
                        .icon("save"),
                MenuCommand.onProject("save-as", editor -> Saving.saveAs(editor.session()))
                        .keys(CTRL | SWT.SHIFT | 'S'),
                MenuCommand.onProject("report", editor -> Reports.generate(editor.session()))
                        .keys(CTRL | 'P'),
                MenuCommand.onProject(
                                "close", editor -> editor.getSite().getPage().closeEditor(editor, true))
                        .keys(CTRL | 'W')
                        .anyTime(),
                new MenuCommand("quit", () -> PlatformUI.getWorkbench().close())
                        .keys(CTRL | 'Q')
                        .anyTime());
    }

    private static void addEditCommands() {
        add(
                MenuCommand.onProject("undo", editor -> editor.session().undo())
                        .keys(CTRL | 'Z')
                        .icon("undo")
                        .when(editor -> editor.session().history().undoLabel().isPresent())
                        .detailed(editor -> editor.session().history().undoLabel()),
                MenuCommand.onProject("redo", editor -> editor.session().redo())
                        .keys(CTRL | 'Y')
                        .icon("redo")
                        .when(editor -> editor.session().history().redoLabel().isPresent())
                        .detailed(editor -> editor.session().history().redoLabel()),
                onFocus("cut", target -> {
                            target.copy();
                            target.delete();
                        })
                        .keys(CTRL | 'X'),
                onFocus("copy", EditTarget::copy).keys(CTRL | 'C'),
                onFocus("paste", EditTarget::paste).keys(CTRL | 'V'),
                onFocus("delete", EditTarget::delete),
                onFocus("select-all", EditTarget::selectAll).keys(CTRL | 'A'));
    }

    private static MenuCommand onFocus(String name, Consumer<EditTarget> action) {
        return MenuCommand.onProject(
                        name, editor -> EditTarget.focused(Display.getCurrent()).ifPresent(action))
                .anyTime();
    }

    /** @param names commands, with a hyphen for a separator */
    public static MenuManager menu(String name, String names) {
        MenuManager menu = new MenuManager(MESSAGES.get("menu." + name), "org.ramal.ui.menu." + name);
        for (String command : names.split(" ")) {
            menu.add("-".equals(command) ? new Separator() : new ActionContributionItem(COMMANDS.get(command)));
        }
        return menu;
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = menu(
                "file",
                "new open - save save-as - import export - report questions chapters sheets deliver - close quit");
        MenuManager recent = new MenuManager(MESSAGES.get("menu.recent"));
        recent.setRemoveAllWhenShown(true);
        recent.addMenuListener(shown -> RecentFiles.list().forEach(path -> {
            MenuCommand open = new MenuCommand("open", () -> Projects.open(path));
            open.setText(Looks.literal(path.toString()) + "\t");
            shown.add(open);
        }));
        file.insertAfter(COMMANDS.get("open").getId(), recent);
        bar.add(file);
        bar.add(menu("edit", "undo redo - cut copy paste delete - select-all downstream find"));
        bar.add(menu(
                "network",
                "split merge reverse - number-from-source number-from-ends - optimise protect adopt recalculate -"
                        + " rules - add-system remove-system"));
        bar.add(menu("view", "fit zoom-in zoom-out - background"));
        MenuManager tools = menu("tools", "pumps - identity save-office load-office - plugins");
        tools.add(menu("language", "portuguese english system-language"));
        bar.add(tools);
        bar.add(menu("help", "guide welcome - about"));
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        for (String name : "new open save - undo redo - fit find - import optimise report deliver".split(" ")) {
            if ("-".equals(name)) {
                tools.add(new Separator());
            } else {
                ActionContributionItem item = new ActionContributionItem(COMMANDS.get(name));
                item.setMode("deliver".equals(name) ? ActionContributionItem.MODE_FORCE_TEXT : 0);
                tools.add(item);
            }
        }
        bar.add(new ToolBarContributionItem(tools, "org.ramal.ui.toolbar"));
        bar.setLockLayout(true);
    }
}

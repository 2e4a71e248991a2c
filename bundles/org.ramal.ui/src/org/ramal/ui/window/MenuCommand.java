package org.ramal.ui.window;

import static org.ramal.ui.Application.MESSAGES;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.ProjectEditor;
import org.ramal.ui.project.Projects;

/** An entry of the menus and the toolbar, worded by the message {@code command.name}. */
final class MenuCommand extends Action {
    private final Runnable action;
    private BooleanSupplier available = () -> true;
    private Supplier<Optional<String>> detail = Optional::empty;
    private boolean despiteRefusal;
    private int keys;

    MenuCommand(String name, Runnable action) {
        super(MESSAGES.get("command." + name));
        this.action = action;
        setId("org.ramal.ui." + name);
    }

    /** A command on the active project. */
    static MenuCommand onProject(String name, Consumer<ProjectEditor> action) {
        return new MenuCommand(name, () -> Projects.active().ifPresent(action)).when(editor -> true);
    }

    MenuCommand when(Predicate<ProjectEditor> test) {
        available = () -> Projects.active().filter(test).isPresent();
        return this;
    }

    MenuCommand keys(int accelerator) {
        keys = accelerator;
        return this;
    }

    /** Whether a key press is this command's. */
    boolean answers(Event key) {
        return keys != 0 && keys == (key.stateMask & SWT.MODIFIER_MASK | Character.toUpperCase(key.keyCode));
    }

    /** The menus only show the keys. Their own accelerators would work only after a menu has been opened once. */
    @Override
    public int getAccelerator() {
        return 0;
    }

    MenuCommand icon(String name) {
        setImageDescriptor(Looks.descriptor(name));
        return this;
    }

    /** Adds words to its name, such as what would be undone. */
    MenuCommand detailed(Function<ProjectEditor, Optional<String>> words) {
        detail = () -> Projects.active().flatMap(words);
        return this;
    }

    /** Lets it run while a field holds a value that was refused. Others wait, so that nothing is saved or printed without it. */
    MenuCommand anyTime() {
        despiteRefusal = true;
        return this;
    }

    void update() {
        setEnabled(available.getAsBoolean());
        String name = MESSAGES.get("command." + getId().substring("org.ramal.ui.".length()));
        String text = name
                + detail.get()
                        .map(words -> ": " + Looks.literal(words).replace('@', ' '))
                        .orElse("");
        setText(text + (keys == 0 ? "" : "\t" + convertAccelerator(keys)));
        setToolTipText(removeMnemonics(text) + (keys == 0 ? "" : " (" + convertAccelerator(keys) + ")"));
    }

    @Override
    public void run() {
        if (despiteRefusal || Typing.commitPending(Display.getCurrent())) {
            action.run();
        } else {
            Display.getCurrent().beep();
        }
    }
}

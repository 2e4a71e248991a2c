package org.ramal.ui.project;

import static org.ramal.ui.Application.MESSAGES;

import java.nio.file.Files;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.text.UserException;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Typing;

/** A line over a project that says when it was recovered, or when its file has changed on disk. */
final class FileBanner {
    private static final int CHECK_MILLIS = 1500;

    private final Session session;
    private final Composite bar;
    private final Label text;
    private final Button reload;
    private boolean recovered;
    private boolean dismissed;

    private FileBanner(Composite parent, Session session) {
        this.session = session;
        recovered = session.store().isRecovered();
        bar = new Composite(parent, SWT.NONE);
        bar.setBackground(Looks.PALE_YELLOW);
        bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
        bar.setVisible(false);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 3).applyTo(bar);
        text = Looks.label(bar, "", null, Looks.INK);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(text);
        reload = Looks.button(bar, MESSAGES.get("banner.reload"), this::reload);
        Looks.button(bar, MESSAGES.get("banner.dismiss"), () -> {
            dismissed = !recovered;
            recovered = false;
            update();
        });
    }

    static void attach(Composite parent, Session session) {
        FileBanner banner = new FileBanner(parent, session);
        banner.poll();
    }

    private void poll() {
        if (!bar.isDisposed()) {
            update();
            bar.getDisplay().timerExec(CHECK_MILLIS, this::poll);
        }
    }

    private void update() {
        boolean changed = session.store().isChangedOnDisk();
        boolean gone = changed && !Files.exists(session.store().file().orElseThrow());
        recovered &= session.history().isDirty();
        dismissed &= changed;
        String words = MESSAGES.get(recovered ? "banner.recovered" : gone ? "banner.gone" : "banner.changed");
        if (!words.equals(text.getText())) {
            text.setText(words);
            text.requestLayout();
        }
        reload.setVisible(changed && !gone && !recovered);
        Looks.show(bar, recovered || changed && !dismissed);
    }

    private void reload() {
        try {
            session.reload();
            update();
        } catch (UserException failure) {
            Typing.complain(bar.getShell(), Words.say(failure.text()));
        }
    }
}

package org.ramal.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.ramal.core.result.Finding;
import org.ramal.edit.Words;
import org.ramal.ui.kit.Looks;

/** A dialog's list of remarks, with those that need attention in red. */
public final class RemarkList {
    private final StyledText text;

    public RemarkList(Composite parent, int height) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setMargins(6, 4, 6, 4);
        GridDataFactory.fillDefaults().hint(100, height).applyTo(text);
    }

    public boolean isDisposed() {
        return text.isDisposed();
    }

    public void clear() {
        text.setText("");
    }

    public void add(Finding finding) {
        add(
                (Words.say(finding.message()) + " " + Words.say(finding.remedy())).strip(),
                finding.severity() == Finding.Severity.NOTE ? Looks.INK : Looks.RED);
    }

    public void add(String line, Color colour) {
        int start = text.getCharCount();
        text.append("• " + line + "\n");
        text.setStyleRange(new StyleRange(start, text.getCharCount() - start, colour, null));
    }
}

package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ramal.ui.tests.Desk.click;
import static org.ramal.ui.tests.Desk.control;
import static org.ramal.ui.tests.Desk.keys;
import static org.ramal.ui.tests.Desk.middle;
import static org.ramal.ui.tests.Desk.on;
import static org.ramal.ui.tests.Desk.photograph;
import static org.ramal.ui.tests.Desk.press;
import static org.ramal.ui.tests.Desk.reset;
import static org.ramal.ui.tests.Desk.row;
import static org.ramal.ui.tests.Desk.sees;
import static org.ramal.ui.tests.Desk.session;
import static org.ramal.ui.tests.Desk.start;
import static org.ramal.ui.tests.Desk.type;
import static org.ramal.ui.tests.Desk.until;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.edit.office.Office;
import org.ramal.edit.store.ProjectStore;
import org.ramal.model.Project;
import org.ramal.model.ReportPart;
import org.ramal.tests.support.Fixtures;
import org.ramal.text.UserException;
import org.ramal.ui.project.Projects;

/** Rewording a specification in the real window, and keeping it as the office's. */
class SpecificationWindowTest {
    @AfterEach
    void nothingWasLogged() {
        assertEquals(List.of(), reset());
    }

    private static void retype(String words) {
        click(middle(control(Text.class, text -> (text.getStyle() & SWT.MULTI) != 0 && text.getEditable())));
        keys("ctrl+Home ctrl+shift+End");
        type(words);
    }

    private static List<String> texts(Project project) {
        return project.getReportParts().stream()
                .filter(part -> "specification.trench".equals(part.getKey()))
                .map(ReportPart::getText)
                .toList();
    }

    @Test
    void aWrongFigureIsNamedAndTheMendedTextServesOtherProjects(@TempDir Path settings) throws UserException {
        start();
        on(() -> Projects.show(Fixtures.example("loteamento"), ProjectStore.of(null)));
        until("the results", () -> session().results().isPresent());
        String before = System.setProperty("ramal.settings", settings.toString());
        try {
            keys("alt+a g");
            // The list scrolls smoothly, so the row is brought into view before it is aimed at.
            row("Especificação: Locação e escavação");
            Desk.pause(700);
            click(row("Especificação: Locação e escavação"));

            sees("É impressa quando");
            retype("Vala de {{vala.largra}}.");
            click(row("Especificação: Locação e escavação"));
            photograph("specification");
            sees("pede o valor \"vala.largra\"");
            retype("Vala de {{vala.largura}}.");
            press("Salvar as especificações como as do escritório");
            sees("Os novos projetos começarão");
            assertEquals(List.of("Vala de {{vala.largura}}."), texts(Office.newProject()));
            Project other = Fixtures.example("vila");
            Office.addMissing(other);
            assertEquals(List.of("Vala de {{vala.largura}}."), texts(other));
        } finally {
            System.setProperty("ramal.settings", before);
        }
    }
}

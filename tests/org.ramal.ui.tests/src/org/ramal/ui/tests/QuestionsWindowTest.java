package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ramal.ui.tests.Desk.chooseFile;
import static org.ramal.ui.tests.Desk.click;
import static org.ramal.ui.tests.Desk.control;
import static org.ramal.ui.tests.Desk.keys;
import static org.ramal.ui.tests.Desk.link;
import static org.ramal.ui.tests.Desk.middle;
import static org.ramal.ui.tests.Desk.on;
import static org.ramal.ui.tests.Desk.photograph;
import static org.ramal.ui.tests.Desk.press;
import static org.ramal.ui.tests.Desk.reset;
import static org.ramal.ui.tests.Desk.sees;
import static org.ramal.ui.tests.Desk.session;
import static org.ramal.ui.tests.Desk.start;
import static org.ramal.ui.tests.Desk.type;
import static org.ramal.ui.tests.Desk.until;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.core.document.Memorial;
import org.ramal.model.Annex;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.text.UserException;
import org.ramal.ui.project.Projects;

/** The designer's answers and annexes, reached from the delivery. */
class QuestionsWindowTest {
    @TempDir
    private Path folder;

    @AfterEach
    void nothingWasLogged() {
        assertEquals(List.of(), reset());
    }

    @Test
    void anAnswerAndAnAnnexReachTheProjectAndAFileThatIsNoPdfDoesNot() throws IOException, UserException {
        Path good = Documents.write(
                Memorial.of(Documents.calculate(Fixtures.example("loteamento")), Locale.ENGLISH),
                folder.resolve("laudo.pdf"));
        Path bad = Files.writeString(folder.resolve("foto.pdf"), "not a PDF");
        start();
        link("Loteamento de 311");
        until("the project", () -> Projects.active().isPresent());
        keys("ctrl+e");
        link("Perguntas e anexos");
        click(middle(control(
                Text.class,
                text -> (text.getStyle() & SWT.MULTI) != 0
                        && text.getShell().getText().startsWith("Perguntas"))));
        keys("ctrl+a");
        type("Pela estrada velha.\t");
        until(
                "the answer",
                () -> "Pela estrada velha.".equals(session().project().getAccess()));

        chooseFile(() -> link("Análise da água"), "Análise da água", good);
        until("the annex", () -> session().project().getAnnexes().size() == 1);
        photograph("questions");
        chooseFile(() -> link("Outro documento"), "Outro documento", bad);
        sees("não é um PDF");
        press("OK");
        assertEquals(
                List.of(good.toString()),
                on(() -> session().project().getAnnexes().stream()
                        .map(Annex::getPath)
                        .toList()));
    }
}

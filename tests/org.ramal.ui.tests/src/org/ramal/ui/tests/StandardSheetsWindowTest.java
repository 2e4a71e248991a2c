package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ramal.ui.tests.Desk.chooseFile;
import static org.ramal.ui.tests.Desk.keys;
import static org.ramal.ui.tests.Desk.link;
import static org.ramal.ui.tests.Desk.on;
import static org.ramal.ui.tests.Desk.photograph;
import static org.ramal.ui.tests.Desk.reset;
import static org.ramal.ui.tests.Desk.sees;
import static org.ramal.ui.tests.Desk.session;
import static org.ramal.ui.tests.Desk.start;
import static org.ramal.ui.tests.Desk.until;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ramal.model.graph.Settings;
import org.ramal.ui.project.Projects;

/** The office's standard sheets, reached from the delivery. */
class StandardSheetsWindowTest {
    private static final String TITLE = "Pranchas padrão do escritório";

    @AfterEach
    void nothingWasLogged() {
        assertEquals(List.of(), reset());
    }

    @Test
    void aFileIsKeptForTheOfficeAndJoinsTheProject() {
        start();
        link("Duas vilas");
        until("the project", () -> Projects.active().isPresent());
        keys("ctrl+e");
        link(TITLE);
        chooseFile(
                () -> link("Adicionar um arquivo"),
                "Escolha a prancha",
                Path.of(System.getProperty("ramal.root"), "tests/data/dxf/r2000.dxf"));
        sees("Faz parte deste projeto");
        photograph("standard-sheets");
        assertEquals(
                Optional.of("r2000.dxf"),
                on(() -> Settings.get(session().project().getParameters(), "drawings.office-sheets")));
        assertEquals(
                List.of("r2000.dxf"),
                List.of(Path.of(System.getProperty("ramal.settings"), "sheets")
                        .toFile()
                        .list()));
    }
}

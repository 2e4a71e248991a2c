package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.ui.tests.Desk.chooseFile;
import static org.ramal.ui.tests.Desk.keys;
import static org.ramal.ui.tests.Desk.link;
import static org.ramal.ui.tests.Desk.press;
import static org.ramal.ui.tests.Desk.reset;
import static org.ramal.ui.tests.Desk.sees;
import static org.ramal.ui.tests.Desk.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files written through the real window. */
class ExportWindowTest {
    @TempDir
    private Path folder;

    @AfterEach
    void nothingWasLogged() {
        assertEquals(List.of(), reset());
    }

    private String exported(String name, String program) throws IOException {
        chooseFile(() -> keys("alt+a e"), "Exportar", folder.resolve(name + ".csv"));
        press(program);
        sees("foi gravado");
        press("OK");
        return Files.readString(folder.resolve(name + "/pipes.csv"));
    }

    @Test
    void bothStylesOfCsvAreOffered() throws IOException {
        start();
        link("Loteamento de 311");
        assertTrue(exported("excel", "Excel em português").startsWith("\uFEFFid;from;to;length_m\r\n"));
        assertTrue(exported("plain", "Outros programas").startsWith("id,from,to,length_m\n"));
    }
}

package org.ramal.tests;

import static org.ramal.tests.support.Documents.assertHolds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.document.Memorial;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.Project;
import org.ramal.report.general.GeneralReport;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.OfficeFile;
import org.ramal.tests.support.OpenXml;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** The examples' Word and Excel files, validated by Microsoft's Open XML SDK. */
class OpenXmlTest {
    @TempDir
    private Path folder;

    /** The general report holds the memorial's blocks. */
    @ParameterizedTest
    @ValueSource(strings = {"vila", "duas-vilas", "acude", "lagoa-do-ne", "sitio-araujo", "loteamento"})
    void theReportAndTheWorkbookAreValid(String name) throws IOException, UserException {
        Project project = Fixtures.example(name);
        project.setLogo(Documents.picture(60, 20).encode());
        project.setTitle("<Água> & 'Cia'\u0001");
        ProjectResults results = Documents.calculate(project);
        OpenXml.assertValid(List.of(
                Documents.write(GeneralReport.of(results, Languages.PORTUGUESE), folder.resolve(name + ".docx")),
                Documents.write(Memorial.of(results, Languages.PORTUGUESE), folder.resolve(name + ".xlsx"))));
    }

    @Test
    void brokenFilesFail() throws IOException, UserException {
        Project project = Fixtures.example("loteamento");
        Path word = Documents.memorial(project, folder.resolve("m.docx"));
        OpenXml.assertValid(List.of(word));
        OfficeFile.read(word)
                .replace("word/document.xml", "<w:body>", "<w:body><w:tr/>")
                .save(word);
        assertHolds(OpenXml.faults(word).toString(), "/word/document.xml", "invalid child element");

        Path excel = Documents.memorial(project, folder.resolve("m.xlsx"));
        OfficeFile.read(excel)
                .replace("xl/workbook.xml", "<sheets>", "<sheets><sheet/>")
                .save(excel);
        assertHolds(OpenXml.faults(excel).toString(), "/xl/workbook.xml", "required attribute");

        assertHolds(OpenXml.faults(Files.writeString(word, "no archive")).toString(), "Exception");
    }
}

package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.model.Junction;
import org.ramal.model.Pipe;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.Run;

/** Tables that can be misread in a plausible way. A bar stands for the end of a line. */
class TableDoubtsTest {
    @TempDir
    private Path folder;

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text.replace('|', '\n'));
    }

    private static String message(Imported imported, String code) {
        return imported.log().stream()
                .filter(finding -> finding.code().equals(code))
                .findFirst()
                .orElseThrow()
                .message()
                .in(Locale.ENGLISH);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Trecho;De;Para;L;DE|A;1;2;120;85",
                "Trecho;DE (mm);De;Para;L|A;85;1;2;120",
                "Trecho;DE;PARA;DE;L|A;1;2;85;120",
                "De;Para;L;D calculado;D adotado|1;2;120;61,3;75"
            })
    void tellsTheFirstNodeFromTheDiameter(String text) throws Exception {
        Pipe pipe = Imported.of(table(text)).pipes().get(0);
        assertEquals(
                List.of("1", "2", 75),
                List.of(
                        pipe.getFrom().getId(),
                        pipe.getTo().getId(),
                        pipe.getType().getDn()));
    }

    @ParameterizedTest
    @CsvSource({"Consumo (L/dia),86400", "Vazão L/h,3600", "Demanda (m³/dia),'86,4'"})
    void readsFlowsByTheHourAndByTheDay(String title, String value) throws Exception {
        Junction node = (Junction) Imported.of(table("Nó;Cota;" + title + "|A;310;" + value))
                .system()
                .getNodes()
                .get(0);
        assertEquals(0.001, node.getDemands().get(0).getFlow(), 1e-12);
    }

    @Test
    void warnsOfANodesFlowThatWasNotRead() throws Exception {
        assertTrue(Imported.of(table("Nó;Cota;Demanda máxima horária (L/s)|A;310;0,5"))
                .codes()
                .contains("columns-weighty"));
    }

    @Test
    void aQuestionAboutPricesDoesNotListEveryMonth() throws Exception {
        table("Código;Descrição;Unidade;Preço com BDI|11;Tubo;m;2,94");
        String listing = Run.ramal(folder, "import", "table.csv").expect(0).out();
        assertEquals(2, listing.split("--month", -1).length - 1, listing);
    }

    @ParameterizedTest
    @ValueSource(strings = {"km", "Caminhamento (km)"})
    void aChosenColumnKeepsTheUnitOfItsTitle(String title) throws Exception {
        assertEquals(
                1200,
                Imported.of(table(title + ";Cota|0;100|0,5;101|1,2;102"), "column=1=distance", "column=2=ground")
                        .length(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "Estaca;Cota|0;100|1;0|2;102,true",
        "Estaca;Cota|0;2|1;0|2;30,false",
        "Nó;Cota|A;310|B;0,true",
        "De;Para;L;CTM;CTJ|1;2;120;310;302|2;3;90;302;0,true"
    })
    void warnsOfALevelOfZeroFarUnderTheOthers(String text, boolean warns) throws Exception {
        assertEquals(warns, Imported.of(table(text)).codes().contains("levels-zero"));
    }

    @Test
    void warnsOfStationsThatTheirCoordinatesContradict() throws Exception {
        String start = "Estaca;Norte;Este;Cota|0;9240000;513000;100|";
        assertFalse(Imported.of(table(start + "1;9240012;513016;101")).codes().contains("stations-misplaced"));
        String message = message(Imported.of(table(start + "1;9240030;513040;101")), "stations-misplaced");
        assertTrue(message.matches(".*20.00.m after.*50.00.m from.*"), message);
    }

    @ParameterizedTest
    @CsvSource({"3112,true", "31.12,true", "380,false"})
    void warnsOfASurveyedLevelFarFromTheOthers(String level, boolean warns) throws Exception {
        Imported survey = Imported.of(table(
                "E,N,Cota|513000,9240000,310.5|513100,9240010," + level + "|513050,9240100,305.8|513150,9240120,302"));
        assertEquals(warns, survey.codes().contains("points-stray"));
        assertTrue(!warns || message(survey, "points-stray").contains(": 3."));
    }

    @Test
    void warnsOfPlacesThatAreWrittenAsText() throws Exception {
        assertTrue(Imported.of(table("WKT;nome;cota|POINT (513000 9240000);a;310"))
                .codes()
                .contains("columns-weighty"));
    }

    @Test
    void theHeightOfThePoleIsNoLevel() throws Exception {
        Imported survey = Imported.of(
                table("1;513000;9240000;1,80;310,5|2;513100;9240010;1,80;311,2|3;513050;9240100;1,80;305,8"));
        assertTrue(message(survey, "terrain-added").contains("311.20"));
    }

    @Test
    void theAdviceForSwappedCoordinatesWorks() throws Exception {
        Path file = table("Ponto;X;Y;Z|1;9240000;513000;310|2;9240010;513100;311|3;9240100;513050;305");
        Imported.refused("--column 2=y --column 3=x", file);
        assertTrue(Imported.of(file, "column=2=y", "column=3=x").codes().contains("terrain-added"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hidden-row.xlsx", "hidden-row.xls"})
    void namesTheHiddenRowsThatWereRead(String name) throws Exception {
        Imported sheet = Imported.of(XlsImportTest.WORKBOOKS.resolve(name));
        assertEquals(977, sheet.length(), 1e-9);
        assertTrue(message(sheet, "rows-hidden").endsWith(": 3."));
    }
}

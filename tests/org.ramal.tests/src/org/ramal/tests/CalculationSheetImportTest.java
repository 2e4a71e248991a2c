package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.result.Finding;
import org.ramal.edit.office.Templates;
import org.ramal.io.Imports;
import org.ramal.model.Project;
import org.ramal.model.Station;
import org.ramal.tests.support.Imported;
import org.ramal.tests.support.Run;
import org.ramal.text.UserException;

/** Tables of reaches and profiles, as design offices lay them out. A bar stands for the end of a line. */
class CalculationSheetImportTest {
    static final String CLASSIC = """
        PLANILHA DE CÁLCULO DA REDE;;;;;;;;;
        Município:;Cajazeiras;;Data:;03/2025;;;;;
        Trecho;Extensão;Vazão (l/s);;Diâmetro;Cotas (m);;;;Pressão
        ;;Jusante;Montante;;Terreno;;Piezométrica;;
        ;(m);;;(mm);Mont.;Jus.;Mont.;Jus.;(mca)
        1-2;120;0,5;0,6;85;310;302;322;321,9;19,9
        2-3;200;0;0,5;60;302;298;321,9;321,7;23,7
        TOTAL;320;;;;;;;;
        """;
    private static final List<String> REACHES = List.of("1 2 120.0 75 310.0 302.0", "2 3 200.0 50 302.0 298.0");
    private static final String TITLES = "Trecho;De;Para;Extensão;DN;Cota montante;Cota jusante";
    private static final String ROWS = "|A;1;2;120;75;310;302|B;2;3;200;50;302;298";

    @TempDir
    private Path folder;

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text.replace('|', '\n'));
    }

    /** The options that the window passes when the designer changes none of its suggestions. */
    static String[] suggested(Path file) throws UserException {
        Project project = Templates.newProject(Templates.Kind.RURAL);
        return new Imports(file, project, project.getSystems().get(0), Map.of(), () -> false)
                .questions(FileFormat.forFile(FileFormat.importers(), file).orElseThrow()).stream()
                        .map(question -> question.answers().get(question.suggested()))
                        .filter(answer -> !answer.option().isEmpty())
                        .map(answer -> answer.option() + "=" + answer.value())
                        .toArray(String[]::new);
    }

    private static List<String> reaches(Imported table) {
        return table.pipes().stream()
                .map(pipe -> Stream.of(
                                pipe.getFrom().getId(),
                                pipe.getTo().getId(),
                                pipe.getLength(),
                                pipe.getType().getDn(),
                                pipe.getFrom().getGround(),
                                pipe.getTo().getGround())
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static List<Double> distances(Imported table) {
        return table.pipes().get(0).getProfile().stream()
                .map(Station::getDistance)
                .toList();
    }

    private static Set<String> warnings(Imported table) {
        return table.log().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .map(Finding::code)
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLASSIC,
                "Vazão de projeto;Cota do reservatório:"
                        + " 310|Montante;Jusante;L;DN;CTM;CTJ|1;2;120;75;310;302|2;3;200;50;302;298",
                "De;Para;Extensão;DN/DE;CTM;CTJ|1;2;120 m;75/85;310;302|2;3;200m;50/60;302;298|L Total =;;320;m",
                "Trecho;Nó;;Extensão (m);DN;Cota do terreno (m);|;Montante;Jusante;;;Montante;Jusante" + ROWS,
                ";Nós;;;;Cota terreno;|Trecho;Inicial;Final;L (m);Ø (mm);Inicial;Final" + ROWS,
                "Trecho;Nó;Nó;Extensão;Diâmetro;Cota do;Cota do|;montante;jusante;do"
                        + " trecho;nominal;terreno;terreno|;;;m;mm;mont.;jus."
                        + ROWS,
                "Dados do trecho;;;Tubulação;;Terreno;|Nº;De;Para;Extensão;DN;Montante;Jusante" + ROWS,
                "Trecho;Montante;;Jusante;;Extensão;DN|;Nó;Cota;Nó;Cota;;|A;1;310;2;302;120;75|B;2;302;3;298;200;50",
                "Trecho;;Extensão;DN;CTM;CTJ|1;2;120;DN 75;310;302|2;3;200;50 mm;302;298",
                "Trecho;;;Extensão;DN;CTM;CTJ|1;-;2;120;75;310;302|2;-;3;200;50;302;298",
                "Trecho;Nós;Extensão;DE;CT mont.;CT jus.|A;1 a 2;120;85;310;302|B;2 a 3;200;60;302;298",
                "Trecho;Extensão;Diâmetro;Cota montante;Cota jusante|2-1;120;77,2;310;302|3-2;200;54,6;302;298",
                TITLES + "|(1);(2);(3);(4);(5);(6);(7)" + ROWS + "|;;;320;;;",
                TITLES + "|RUA DA PRAÇA|A;1;2;120;75;310;302|Subtotal;;;120|" + TITLES
                        + "|RUA NOVA|B;2;3;200;50;302;298|Subtotal;;;200",
                TITLES + ROWS
                        + "|Extensão total;;;320|Resumo dos tubos|Tubo DN 50;;;200|Tubo DN"
                        + " 75;;;120|Responsável:;;;;CREA"
            })
    void everyLayoutGivesTheSameReaches(String text) throws Exception {
        Imported table = Imported.of(table(text));
        assertEquals(REACHES, reaches(table));
        assertEquals(REACHES, reaches(Imported.of(table(text), suggested(table(text)))));
        assertFalse(
                table.codes().contains("total-differs") || table.codes().contains("columns-weighty"),
                table.codes().toString());
    }

    @Test
    void theOrdinaryFilesImport() throws Exception {
        List<String> named = List.of("R N1 120.0 75 310.0 302.0", "N1 N2 200.0 50 302.0 298.0");
        assertEquals(named, reaches(Imported.of(Imported.shared("inputs/ordinary/planilha-classica.xlsx"))));
        assertEquals(REACHES, reaches(Imported.of(Imported.shared("inputs/ordinary/planilha-sem-nos.xlsx"))));
        Imported outer = Imported.of(Imported.shared("inputs/ordinary/de-mm.csv"));
        assertEquals(named, reaches(outer));
        assertEquals(Set.of("diameters-outer"), warnings(outer));
        assertEquals(
                List.of(0.0, 20.0, 52.5, 77.3),
                distances(Imported.of(Imported.shared("inputs/ordinary/estaca-fracao.csv"))));
    }

    @Test
    void aRowOfDataIsNoHeader() throws Exception {
        Path register = Imported.shared("inputs/ordinary/cadastro.xlsx");
        Imported.refused("start and end nodes are missing", register);
        String listing = Run.ramal(folder, "import", register.toAbsolutePath().toString())
                .expect(0)
                .out();
        assertTrue(listing.contains("DIAMETRO\t60; 85; 60"), listing);
        assertFalse(listing.contains("\uffff"), listing);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "nodes are missing! Trecho;Extensão;Cota|T-1;120;310|T-2;200;302",
                "nodes are missing! ;;Vazão;|Trecho;Extensão;Montante;Jusante|A;120;0,6;0,5|B;200;0,5;0",
                "nodes are missing! ;;Vazão;;|Trecho;Extensão;Em"
                        + " marcha;Montante;Jusante|A;120;0,1;0,6;0,5|B;200;0,5;0,5;0",
                "is a date! Trecho;Extensão|01/fev;120|02/mar;200",
                "row 4, column 1! Trecho;Extensão|1-2;120|2-3;200|4;30",
                "row 3! Trecho;De;Para;Extensão|Trecho 1;A;B;120|Trecho 2|Trecho 3;C;D;30",
                "no DN 66! De;Para;L;DN|A;B;120;60|B;C;120;66",
                "this diameter, 75! De;Para;L;Diâmetro externo|A;B;120;75",
                "row 3, column 1! Estaca;Fração;Cota|0;0;300|1;25;301",
                "row 3, column 1! Estaca;Fração;Cota|0;0;300|1+5;7;301",
                "2=fraction! Estaca;Distância;Cota|0;0;300|1;0;301|2;12,5;302|3;0;303",
                "where the profile starts! Distância parcial;Cota|20;300|20;301"
            })
    void whatCannotBeToldIsRefused(String words, String text) throws Exception {
        Imported.refused(words, table(text));
    }

    @Test
    void outerDiametersMayBeMixedWithNominalOnes() throws Exception {
        assertEquals(
                List.of(50, 100, 150),
                Imported.of(table("De;Para;L;Diâmetro|A;B;9;60|B;C;9;110|C;D;9;150")).pipes().stream()
                        .map(pipe -> pipe.getType().getDn())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "Material,PEAD,true",
        "Rugosidade,130,true",
        "Vazão em marcha (l/s.m),0.1,true",
        "Famílias,4,true",
        "'',4,true",
        "Observação,ver planta,false",
        "Rua,7,false",
        "Velocidade (m/s),0.4,false",
        "Cota piezométrica,320,false",
        "Material,'',false"
    })
    void anUnreadColumnIsAWarningWhenItMayChangeTheResult(String title, String cell, boolean weighty) throws Exception {
        Imported table = Imported.of(table(TITLES + ";" + title + "|A;1;2;120;75;310;302;" + cell));
        assertEquals(weighty ? Set.of("columns-weighty") : Set.of(), warnings(table));
        assertEquals(!weighty, table.codes().contains("columns-unused"));
    }

    @Test
    void aMergedDiameterHoldsForEachOfItsRows() throws Exception {
        String rows = Stream.of("De;Para;L;DN", "A;B;10;75", "B;C;10")
                .map(line -> Stream.of(line.split(";"))
                        .map("<c t='inlineStr'><is><t>%s</t></is></c>"::formatted)
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining());
        Path book = TableImportTest.workbook(
                folder.resolve("a.xlsx"),
                rows + "</sheetData><mergeCells><mergeCell ref='D2:D3'/></mergeCells><sheetData>");
        assertEquals(75, Imported.of(book).pipes().get(1).getType().getDn());
    }

    @Test
    void anUnreadColumnTellsTheDecimalSeparator() throws Exception {
        assertEquals(
                1200, Imported.of(table("De;Para;L;Velocidade|A;B;1.200;0,4")).length());
    }

    @Test
    void aTotalThatDiffersIsAWarning() throws Exception {
        assertEquals(Set.of("total-differs"), warnings(Imported.of(table(TITLES + ROWS + "|Total;;;350"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Estaca;Cota|0+0,00;300|1+0,00;301|2+12,50;302|2+17,3;303",
                "Estaca,Cota|E0,300|E-1,301|E2+12.5,302|Est. 2 + 17.30 m,303",
                "Estaca;Cota|0;300|1;301|2+12,5;302|+17,3;303",
                "Estaca;Fração (m);Cota|0;;300|1;-;301|2;12,500;302|;+17,3;303",
                "Estaca;;Cota|Inteira;Intermediária;|0;0;300|1;0;301|2;12,5;302|2;17,3;303",
                "Estaca;;;Cota|0;+;0;300|1;+;0;301|2;+;12,5;302|2;+;17,3;303",
                "Estaca;+;Cota|0;0;300|1;0;301|2;12,5;302|2;17,3;303",
                "Estaca;;Cota|0;;300|1;;301|2;12,5;302|2;17,3;303",
                "Estaca;Distância (m);;Cota|;Parcial;Acumulada;|0;0;0;300|1;20;20;301|2;32,5;52,5;302|2;4,8;57,3;303",
                "Ponto;Distância parcial;Cota|A;;300|B;20;301|C;32,5;302|D;4,8;303",
                "Ponto;Distância parcial;Cota|A;20;300|B;32,5;301|C;4,8;302|D;;303",
                "Estaca;Cota|0+000;300|0+020;301|0+052,5;302|0+057,3;303"
            })
    void everySpellingOfStationsGivesTheSameProfile(String text) throws Exception {
        Imported profile = Imported.of(table(text));
        assertEquals(List.of(0.0, 20.0, 52.5, 57.3), distances(profile));
        assertEquals(Set.of(), warnings(profile));
        assertEquals(distances(profile), distances(Imported.of(table(text), suggested(table(text)))));
    }

    @Test
    void aProfileWarnsOfWhatMayMoveItsStations() throws Exception {
        assertEquals(
                List.of(0.0, 50.0, 85.0),
                distances(Imported.of(table("Estaqueamento de 50 em 50 m|Estaca;Cota|0;300|1;301|1+35;302"))));
        assertTrue(warnings(Imported.of(table("Estaca (m);Cota|0;300|20;301|40;302")))
                .contains("stations-sparse"));
        assertTrue(warnings(Imported.of(table("Estaca;Resto;Cota|0;0;300|1;7,5;301")))
                .contains("columns-weighty"));
        assertTrue(warnings(Imported.of(table("Estaca;Distância;Cota|0;0;300|1;7,5;301")))
                .contains("stations-differ"));
        assertTrue(warnings(Imported.of(table("Estaca;Cota|100;300|101;301"))).contains("profile-starts-late"));
    }
}

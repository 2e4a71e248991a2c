package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.catalog.PriceBook;
import org.ramal.core.engine.FileFormat;
import org.ramal.edit.office.Templates;
import org.ramal.io.Imports;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Imported;
import org.ramal.text.UserException;

/** A price is taken only when it is known to be the one asked for. */
class PriceImportTest {
    @TempDir
    private Path folder;

    private static List<PriceTable> tables(WaterSystem system) {
        return Fixtures.project(system).getPriceTables().stream()
                .filter(table -> !table.isIllustrative())
                .toList();
    }

    /** The one table that was imported, as its codes with their costs. */
    static String costs(Imported imported) throws UserException {
        assertEquals(1, tables(imported.system()).size());
        return PriceBook.entries(tables(imported.system()).get(0)).values().stream()
                .map(entry -> entry.code() + "=" + entry.cost().toPlainString())
                .collect(Collectors.joining(" "));
    }

    static String basis(Imported imported) {
        PriceTable table = tables(imported.system()).get(0);
        return table.getState() + " " + table.getMonth() + " " + table.getRegime();
    }

    private static String[] options(String words) {
        return words == null ? new String[0] : words.split(" ");
    }

    /** Rows are divided by slashes with spaces, and @ stands for the usual first three titles. */
    private Path file(String name, String rows) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                rows.replace("@", "Código;Descrição;Unidade").replace(" / ", "\n"));
    }

    @Test
    void theOrdinaryCasesGiveTheirRightResults() throws Exception {
        Imported.refused("percentages", Imported.shared("inputs/ordinary/mao-de-obra-pct.xlsx"), "state=PB");
        Path regimes = Imported.shared("inputs/ordinary/dois-regimes.xlsx");
        Imported.refused("--regime", regimes, "state=PB");
        assertTrue(costs(Imported.of(regimes, "state=PB", "regime=desonerado", "month=03/2025"))
                .startsWith("97121=11 "));
        assertTrue(
                costs(Imported.of(regimes, "state=PB", "regime=nao-desonerado")).startsWith("97121=12.5 "));
        Path states = Imported.shared("inputs/ordinary/por-uf.csv");
        assertEquals("97121=2.35", costs(Imported.of(states, "state=PB")));
        Imported.refused("--state", states);
        assertEquals("97121=2.35 90105=8.3", costs(Imported.of(Imported.shared("inputs/ordinary/com-bdi.csv"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        @;Preço;Estado / 11;Tubo;m;2,35;Paraíba / 11;Tubo;m;2,80;São Paulo | state=pb | 11=2.35 | PB null null
        UF;@;Preço / SP;11;Tubo;m;2,80 / PB;11;Tubo;m;2,35 | state=PB | 11=2.35 | PB null null
        @;Preço PB;Preço PE / 11;Tubo;m;2,35;2,80 | state=PE | 11=2.8 | PE null null
        @;Desonerado;Não desonerado / 11;Tubo;m;2,35;2,80 | regime=nao-desonerado | 11=2.8 | null null Não desonerado
        @;Preço sem desoneração;Preço com desoneração / 11;Tubo;m;2,80;2,35 | regime=desonerado | 11=2.35 | null null Desonerado
        @;Preço;Regime / 11;Tubo;m;2,80;Onerado / 11;Tubo;m;2,35;Desonerado | regime=desonerado | 11=2.35 | null null Desonerado
        @;Preço;Mês / 11;Tubo;m;2,35;02/2025 / 11;Tubo;m;2,80;03/2025 | month=2025-03 | 11=2.8 | null 03/2025 null
        Desoneração: Não / @;Preço / 11;Tubo;m;2,35 | | 11=2.35 | null null Não desonerado
        Desoneração: Sim / @;Preço / 11;Tubo;m;2,35 | | 11=2.35 | null null Desonerado
        DESONERADO:;NÃO / @;Preço / 11;Tubo;m;2,35 | | 11=2.35 | null null Não desonerado
        Obra;Desonerado;Município / SAA;Não;Sousa / @;Preço / 11;Tubo;m;2,35 | | 11=2.35 | null null Não desonerado
        Desonerado: ( ) Sim (X) Não / @;Preço / 11;Tubo;m;2,35 | | 11=2.35 | null null Não desonerado
        Desonerado: Sim ( ) Não ( ) / @;Preço / 11;Tubo;m;2,35 | | 11=2.35 | null null null
        Desonerado. Não inclui frete / @;Preço / 11;Tubo;m;2,35 | | 11=2.35 | null null Desonerado
        Preços sem a desoneração da folha / @;Preço / 11;Tubo;m;2,35 | | 11=2.35 | null null Não desonerado
        Encargos não onerados / @;Preço / 11;Tubo;m;2,35 | | 11=2.35 | null null Desonerado
        Data base;03/2025 (N DES.) / @;Preço / 11;Tubo;m;2,35 | | 11=2.35 | null 03/2025 Não desonerado
        @;Preço c/ deson.;Preço s/ deson. / 11;Tubo;m;2,35;2,80 | regime=nao-desonerado | 11=2.8 | null null Não desonerado
        Bancos;SINAPI - 03/2025 - Paraíba / @;Preço / 11;Tubo;m;2,35 | | 11=2.35 | PB 03/2025 null
        Bancos;SINAPI - 03/2025 - Pará / @;Preço / 11;Tubo;m;2,35 | | 11=2.35 | PA 03/2025 null
        Tabela SINAPI 2025 para redes / @;Preço / 11;Tubo;m;2,35 | | 11=2.35 | null null null
        @;Qtd;Preço unit.;Valor (R$) / 11;Tubo;m;100;2,35;235,00 | | 11=2.35 | null null null
        @;jan/25;fev/25 / 11;Tubo;m;2,35;2,80 | month=02/2025 | 11=2.8 | null 02/2025 null
        @;Preço unit. c/ BDI;Preço unit. s/ BDI / 11;Tubo;m;2,94;2,35 | | 11=2.35 | null null null
        @;Quant.;Valor unit;Valor unit com BDI;Total / 11;Tubo;m;10;2,35;2,94;29,40 | | 11=2.35 | null null null
        @;Custo unitário;BDI;Preço unitário / 11;Tubo;m;2,35;25%;2,94 | | 11=2.35 | null null null
        @;Preço com BDI / 11;Tubo;m;2,94 | column=4=price | 11=2.94 | null null null
        @;Material;Mão de obra;Total / 11;Tubo;m;2,00;0,35;2,35 | | 11=2.35 | null null null
        SINAPI - Paraíba - março de 2025 - sem desoneração / @;Custo / 11;Tubo;m;2,35 | | 11=2.35 | PB 03/2025 Não desonerado
        Emissão: 20/04/2025 / @;Custo / 11;Tubo;m;2,35 | | 11=2.35 | null null null
        Código da composição;Descrição da composição;Unidade;Custo total;Tipo item;Código item;Coeficiente;Preço unitário;Custo total / 11;Assentamento;m;2,35;;;;; / 11;Assentamento;m;2,35;INSUMO;88;0,1;23,50;2,35 | | 11=2.35 | null null null
        Composição;@;Quantidade;Preço;Total / C1;I2;Servente;h;0,1;20,00;2,00 / C1;I3;Areia;m3;0,01;35,00;0,35 | | C1=2.35 | null null null
        Código;Composição;Unidade;Quantidade;Preço / 11;Tubo assentado;m;10;2,35 | | 11=2.35 | null null null
        Item;Insumo;Descrição;Unidade;Valor (R$) / 1;;TUBOS;; / 1.1;I11;Tubo;m;2,3500 | | I11=2.35 | null null null
        @;Preço / DESONERADO / 11;Tubo;m;2,35 / NÃO DESONERADO / 11;Tubo;m;2,80 | regime=desonerado | 11=2.35 | null null Desonerado
        @;Preço;Data base / 11;Tubo;m;2,35E+00;45717 | | 11=2.35 | null 03/2025 null
        @;Coeficiente;Custo / 11;Assentamento;m;;2,35 / 88;Servente;h;0,1;23,50 | | 11=2.35 | null null null
        """)
    void takesThePriceThatWasAskedFor(String rows, String options, String costs, String basis) throws Exception {
        Imported imported = Imported.of(file("a.csv", rows), options(options));
        assertEquals(costs, costs(imported));
        assertEquals(basis, basis(imported));
        assertEquals(basis.contains("null"), imported.codes().contains("prices-undated"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a.csv | @;PB;PE / 11;Tubo;m;79%;80% | state=PB | percentages
        a.csv | Percentual de mão de obra / @;PB;PE / 11;Tubo;m;79,1;80,2 | state=PB | percentages
        a.csv | % de Mão de Obra / @;PB;PE / 11;Tubo;m;79,1;80,2 | state=PB | percentages
        SINAPI_mao_de_obra_2025_03.csv | @;PB;PE / 11;Tubo;m;0,79;0,80 | state=PB | percentages
        a.csv | @;PB;PE / 11;Tubo;m;2,35;2,80 | state=CE | It has: PB, PE
        a.csv | @;Preço;UF / 11;Tubo;m;2,35;SP | state=PB | It has: SP
        a.csv | Localidade: Recife / @;Preço / 11;Tubo;m;2,35 | state=PB | It has: PE
        a.csv | Mês de referência: 02/2025 / @;Preço / 11;Tubo;m;2,35 | month=03/2025 | It has: 02/2025
        a.csv | Encargos sociais sem desoneração / @;Preço / 11;Tubo;m;2,35 | regime=desonerado | It has: Não desonerado
        SINAPI_PB_202503_NaoDesonerado.csv | @;Preço / 11;Tubo;m;2,35 | regime=desonerado | The name of
        SINAPI_PB_032025_N_Deson.csv | @;Preço / 11;Tubo;m;2,35 | regime=desonerado | The name of
        a.csv | @;Qtd;Valor (R$) / 11;Tubo;m;100;235,00 | state=PB | =price
        a.csv | @;Preço / 11;Tubo;m;2,35 | state=XX | no state
        a.csv | @;Preço / 11;Tubo;m;2,35 | month=13/2025 | no month
        a.csv | @;Desonerado;Não desonerado / 11;Tubo;m;2,35;2,80 | | --regime
        a.csv | @;Preço;Mês / 11;Tubo;m;2,35;02/2025 / 12;Cap;un;2,80;03/2025 | | --month
        a.csv | @;Preço unitário com BDI / 11;Tubo;m;2,94 | | include BDI
        a.csv | @;Preço unitário (BDI 25%) / 11;Tubo;m;2,94 | | include BDI
        a.csv | @;Preço c/ BDI (25%) / 11;Tubo;m;2,94 | | include BDI
        a.csv | Preços com BDI de 25% / @;Preço / 11;Tubo;m;2,94 | | include BDI
        orcamento_com_BDI.csv | @;Preço / 11;Tubo;m;2,94 | | include BDI
        a.csv | Código da composição;Código do insumo;Descrição;Unidade;Quantidade;Preço / 11;88;Servente;h;0,1;23,50 | | parts of compositions
        a.csv | @;% MO / 11;Tubo;m;79,1 / 12;Cap;un;60,2 | state=PB | columns
        a.csv | @;Preço;BDI (%) / 11;Tubo;m;2,94;25 | | include BDI
        a.csv | @;Preço (R$ mil) / 11;Tubo;m;2,35 | | columns
        a.csv | @;Preço / 9,71E+04;Tubo;m;2,35 | | scientific notation
        a.csv | @;Quantidade;Valor total / 11;Tubo;m;10;23,50 | | no unit cost
        a.csv | @;Preço mínimo;Preço máximo / 11;Tubo;m;2,35;2,80 | | several columns
        a.csv | @;Preço / 11;Tubo;m;2,35 / 12;Cap;un;a combinar | | row 3, column 4
        """)
    void refusesWhatIsNotKnownToBeIt(String name, String rows, String options, String words) throws Exception {
        Imported.refused(words, file(name, rows), options(options));
    }

    /** The counts and sums are those that openpyxl and Python's csv read. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SECID_composicoes_analitico_SINAPI_2025-02_desonerado.xlsx | | 7797 | 6188724.79 | null 02/2025 Desonerado
        SINAPI_Custo_Ref_Composicoes_Sintetico_SC_202402_Desonerado.xlsx | | 7533 | 6022614.59 | SC 02/2024 Desonerado
        SINAPI_Preco_Ref_Insumos_SC_202402_Desonerado.xlsx | | 4886 | 155365930.42 | SC 02/2024 Desonerado
        SINAPI_Insumos_PA_202412.xlsx | | 4839 | 194008445.31 | PA 12/2024 Não desonerado
        SINAPI_extract_by_state.xlsx | state=CE | 48 | 7814.71 | CE null null
        sinapi_cpu_lista_05-2025.csv | state=CE | 7834 | 6006215.01 | CE 05/2025 null
        sinapi_insumos_isd_05-2025.csv | state=CE | 2732 | 14157932.71 | CE 05/2025 Não desonerado
        seinfra-insumo.xlsx | source=SEINFRA | 8542 | 112048816.302817 | CE null null
        seinfra027_composicoes.tsv | source=SEINFRA | 4538 | 9206090.93 | CE null null
        seinfra027_analitico.tsv | source=SEINFRA | 4469 | 8754360.81 | CE null null
        curva_abc_agua_com_tabelas_PI_202401.xlsx | source=SINAPI regime=desonerado | 12473 | 156601684.2 | PI 01/2024 Desonerado
        """)
    void officialTablesNeedNoColumns(String name, String options, int count, BigDecimal sum, String basis)
            throws Exception {
        Imported imported = Imported.of(Imported.shared("inputs/prices/" + name), options(options));
        Collection<PriceBook.Entry> entries =
                PriceBook.entries(tables(imported.system()).get(0)).values();
        assertEquals(count, entries.size());
        assertEquals(
                sum,
                entries.stream()
                        .map(PriceBook.Entry::cost)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .stripTrailingZeros());
        assertEquals(basis, basis(imported));
    }

    @Test
    void codesThatAreAllZeroAreExplained() {
        Imported.refused("all 0", Imported.shared("inputs/prices/sinapi_2025_layout_codes_all_zero.xlsx"));
    }

    @Test
    void seinfrasTablesCoexistAndThePublishedCostWinsOverTheSum() throws Exception {
        WaterSystem system = Imported.of(Imported.shared("inputs/prices/seinfra027_composicoes.tsv"), "source=SEINFRA")
                .system();
        for (String name : List.of("seinfra-insumo.xlsx", "seinfra027_analitico.tsv")) {
            Imported.into(system, Imported.shared("inputs/prices/" + name), "source=SEINFRA");
        }
        PriceBook book = new PriceBook(Fixtures.project(system));
        assertEquals(17.14, book.cost("", "I2543", "h").value().doubleValue());
        // Its parts add up to 1,224.91.
        assertEquals(1076.02, book.search("C4303").get(0).cost().doubleValue());
    }

    @Test
    void anInputAndACompositionWithOneCodeStayApart() throws Exception {
        WaterSystem system = Imported.of(
                        file("insumos.csv", "@;Preço / 11;Tubo;m;17,50 / 12;Cap;un;8,00"), "source=SINAPI")
                .system();
        Imported second = Imported.into(
                system, file("composicoes.csv", "@;Custo / 11;Assentamento;m;2,35 / 12;Vala;m3;9,90"), "source=SINAPI");
        assertTrue(second.codes().contains("prices-shared-codes"));
        PriceBook book = new PriceBook(Fixtures.project(system));
        assertNull(book.cost("", "11", "m").value());
        assertEquals(17.5, book.cost("", "I:11", "m").value().doubleValue());
        assertEquals(2.35, book.cost("", "c:11", "m").value().doubleValue());
        assertEquals(8, book.cost("", "12", "un").value().doubleValue());
        assertEquals(9.9, book.cost("", "12", "m³").value().doubleValue());
        assertEquals(
                List.of("C:11", "I:11"),
                book.search("11").stream().map(PriceBook.Entry::code).toList());
    }

    /** The window can give no option but these answers. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        @;PB;PE / 11;Tubo;m;2,35;2,80 | state=PE
        @;Desonerado;Não desonerado / 11;Tubo;m;2,80;2,35 | regime=Desonerado
        @;jan/25;fev/25 / 11;Tubo;m;2,35;2,80 | month=02/2025
        Banco;@;Preço / ORSE;11;Tubo;m;2,80 / SINAPI;11;Tubo;m;2,35 | source=ORSE
        @;Preço com BDI / 11;Tubo;m;2,80 | column=4=price
        @;PB com BDI;PE com BDI / 11;Tubo;m;2,35;2,80 | state=PE column=5=price
        @;Preço / 11;Tubo;m;2.800 | decimal=point
        """)
    void whatIsAskedIsAmongTheQuestions(String rows, String answers) throws Exception {
        Path file = file("a.csv", rows);
        Imported.refused("--", file);
        Project project = Templates.newProject(Templates.Kind.RURAL);
        Map<String, List<String>> earlier = answers.contains(" ") ? Map.of("state", List.of("PE")) : Map.of();
        Set<String> offered = new Imports(file, project, project.getSystems().get(0), earlier, () -> false)
                .questions(FileFormat.forFile(FileFormat.importers(), file).orElseThrow()).stream()
                        .flatMap(question -> question.answers().stream())
                        .map(answer -> answer.option() + "=" + answer.value())
                        .collect(Collectors.toSet());
        assertTrue(offered.containsAll(List.of(options(answers))), offered.toString());
        assertEquals("11=2.8", costs(Imported.of(file, options(answers))));
    }
}

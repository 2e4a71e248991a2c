package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.result.Finding;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.tests.support.Imported;

/** Lists of points as surveyors and their instruments write them. All lie on one sloping plane. */
class SurveyListImportTest {
    /** In SIRGAS 2000, UTM 24S; then, from PROJ, in its degrees, and in SAD 69's metres and degrees by IBGE's parameters. */
    private static final double[][] POINTS = {
        {512000, 9239000, 100, -38.89138108, -6.88466160, 512039.303, 9239041.731, -38.89102581, -6.88426031},
        {512400, 9239000, 140, -38.88776045, -6.88466076, 512439.301, 9239041.731, -38.88740522, -6.88425947},
        {512400, 9239300, 170, -38.88776109, -6.88194697, 512439.301, 9239341.730, -38.88740585, -6.88154569},
        {512000, 9239300, 130, -38.89138170, -6.88194780, 512039.303, 9239341.730, -38.89102643, -6.88154653}
    };

    private static final List<String> FIELDS = List.of("E", "N", "Z", "lon", "lat", "sadE", "sadN", "sadLon", "sadLat");

    @TempDir
    private Path folder;

    private static String sexagesimal(double degrees, String form) {
        double seconds = Math.abs(degrees) * 3600;
        return String.format(Locale.ROOT, form, (int) seconds / 3600, (int) seconds / 60 % 60, seconds % 60);
    }

    /** A header, and a row for each point in which a name in braces stands for its value. */
    static String list(String header, String row) {
        StringBuilder text = new StringBuilder(header.isEmpty() ? "" : header.replace('|', '\n') + "\n");
        for (int index = 0; index < POINTS.length; index++) {
            double[] point = POINTS[index];
            String line = row.replace("{i}", Integer.toString(index + 1))
                    .replace("{h}", point[2] - 7.25 + "")
                    .replace(
                            "{words}", List.of("Cerca", "Meio fio", "", "Poste").get(index));
            for (int field = 0; field < FIELDS.size(); field++) {
                String name = FIELDS.get(field);
                line = line.replace(
                                "{" + name + "}",
                                BigDecimal.valueOf(point[field]).toPlainString())
                        .replace("{+" + name + "}", Double.toString(Math.abs(point[field])))
                        .replace("{" + name + "°}", sexagesimal(point[field], "%d°%02d'%.4f\""))
                        .replace("{" + name + ";}", sexagesimal(point[field], "%d;%d;%.4f"))
                        .replace(
                                "{" + name + "#}",
                                sexagesimal(point[field], "%d,%02d%07.4f").replace(".", ""))
                        .replace("{" + name + "_}", sexagesimal(point[field], "%d %02d %.4f"));
            }
            text.append(row.contains(";") ? line.replace('.', ',') : line).append('\n');
        }
        return text.toString();
    }

    private Path file(String header, String row) throws IOException {
        return Files.writeString(folder.resolve("points.csv"), list(header, row));
    }

    private Imported assertPlane(Imported survey) throws Exception {
        assertEquals(List.of(), survey.system().getNodes());
        Imported.into(survey.system(), Files.writeString(folder.resolve("nodes.csv"), "id,x,y\nA,512100,9239050\n"));
        assertEquals(115, Measures.ground(survey.system().getNodes().get(0)), 0.005);
        return survey;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "Nome;X;Y;Z! E{i};{E};{N};{Z}",
                "Nome;Código;Norte;Este;Cota! 100;TN;{N};{E};{Z}",
                "ID;X;Y;Z! {i};{E};{N};{Z}",
                "Nº;N (m);E (m);h (m);H (m)! {i};{N};{E};{h};{Z}",
                "Ponto;X (Norte);Y (Este);Cota (Z)! {i};{N};{E};{Z}",
                "Nome;Norte;Leste;Altitude (elipsoidal);Altitude (ortométrica);Sigma Z! {i};{N};{E};{h};{Z};0.02",
                "Ponto;Coordenadas UTM;;Altitude (m);;Desvio padrão;|;N;E;Geométrica;Normal;N;E!"
                        + " {i};{N};{E};{h};{Z};0.01;0.01",
                "Estação;Ponto;Distância;N;E;Cota! E1;{i};35.2;{N};{E};{Z}",
                "Name,Easting,Northing,Elevation,Longitude,Latitude,Ellipsoidal height,Easting RMS!"
                        + " {i},{E},{N},{Z},{lon},{lat},{h},0.01",
                "Name,Easting,Northing,Elevation,Longitude,Latitude! {i},,,{Z},{lon},{lat}",
                "Ponto;Latitude;Longitude;Cota! {i};{N};{E};{Z}",
                "Ponto;X;Y;Cota! {i};{lon};{lat};{Z}",
                "Ponto;Lat.;Long.;Alt.! {i};{lat°} S;{lon°} O;{Z}",
                "Ponto;Latitude (GMS);Longitude (GMS);Cota! {i};-{lat_};-{lon_};{Z}",
                "Ponto,Latitude,Longitude,Cota! {i},S {lat°},W {lon°},{Z}",
                "Ponto;Latitude (S);Longitude (W);Cota! {i};{+lat};{+lon};{Z}",
                "Ponto;Latitude;N/S;Longitude;E/W;Cota! {i};{+lat};S;{+lon};W;{Z}",
                "Ponto;Latitude;;;Longitude;;;Cota|;Graus;Min;Seg;Graus;Min;Seg;! {i};-{lat;};-{lon;};{Z}",
                "Ponto;Latitude (GG.MMSS);Longitude (GG.MMSS);Cota! {i};-{lat#};-{lon#};{Z}",
                "Ponto;Coordenada E;Coordenada N;Elevação! {i};{E} m E;{N} m S;{Z} m",
                "``! {i};{lat};{lon};{Z}",
                "``! {i};{lat°}S;{lon°}W;{Z};TN",
                "``! P{i};{words};{E};{N};{Z}",
                "``! P{i} {words} {N} {E} {Z}",
                "``! {E},{N},{Z},12",
                "``! {i},7,{N},{E},TN,{Z}",
                "Levantamento do sítio das Pedras! {i} {N} {E} {Z} TN"
            })
    void everyListGivesTheSameTerrain(String header, String row) throws Exception {
        Path file = file(header, row);
        assertPlane(Imported.of(file, CalculationSheetImportTest.suggested(file)));
        Imported survey = assertPlane(Imported.of(file));
        assertEquals(
                List.of(),
                survey.log().stream()
                        .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                        .map(Finding::code)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"nome-xyz.csv", "nome-repetido.csv", "rtk.csv", "nome-desc.txt", "latlon.csv"})
    void theOrdinaryListsAreTerrain(String name) throws Exception {
        Imported survey = Imported.of(Imported.shared("inputs/ordinary/" + name));
        assertEquals(List.of(), survey.system().getNodes());
        String second = name.startsWith("lat") ? "-38.88800001,-6.87999999" : "512400.49,9239000.31";
        Imported.into(survey.system(), Files.writeString(folder.resolve("nodes.csv"), "id,x,y\nA," + second));
        assertEquals(305.1, Measures.ground(survey.system().getNodes().get(0)), 0.005);
    }

    @Test
    void theDeclaredSystemIsConverted() throws Exception {
        assertPlane(Imported.of(file("P;X;Y;Z", "{i};{sadLon};{sadLat};{Z}"), "crs=SAD69 24S"));
        assertPlane(Imported.of(file("P;X;Y;Z", "{i};{lon};{lat};{Z}"), "crs=24S"));
        Path old = file("Datum: SAD-69|P;X;Y;Z", "{i};{sadE};{sadN};{Z}");
        Imported.refused("--crs", old);
        assertTrue(assertPlane(Imported.of(old, "crs=EPSG:29194")).codes().contains("datum-converted"));
        Files.copy(Imported.shared("inputs/ordinary/sad.prj"), folder.resolve("points.prj"));
        assertPlane(Imported.of(old));
    }

    @Test
    void doubtfulListsAreReadWithAWarning() throws Exception {
        assertTrue(assertPlane(Imported.of(file("P;X;Y;Z", "{i};{lat};{lon};{Z}")))
                .codes()
                .contains("degrees-swapped"));
        assertTrue(assertPlane(Imported.of(file("P;E;N;Altura elipsoidal", "{i};{E};{N};{Z}")))
                .codes()
                .contains("heights-ellipsoidal"));
        assertTrue(assertPlane(Imported.of(file("P;E;N;Z;Solução", "{i};{E};{N};{Z};Flutuante")))
                .codes()
                .contains("points-unfixed"));
        assertTrue(assertPlane(Imported.of(file("", "{i};{E};{N};{Z};{h}")))
                .codes()
                .contains("columns-weighty"));
    }

    @Test
    void coordinatesThatCannotBeRightAreRefused() throws Exception {
        Imported.refused("minus sign", file("P;Latitude;Longitude;Z", "{i};{+lat};{+lon};{Z}"));
        Imported.refused("minus sign", file("P;X;Y;Z", "{i};{+lon};{+lat};{Z}"));
        Imported.refused("both look like", file("P;E;N;Cota;Altitude", "{i};{E};{N};{Z};{h}"));
        Path file = folder.resolve("points.csv");
        Imported.refused(
                "row 6", Files.writeString(file, list("P;Lon;Lat;Z", "{i};{lon};{lat};{Z}") + "5;-38,89;6,88;100"));
        Imported.refused("row 6", Files.writeString(file, list("P;E;N;Z", "{i};{E};{N};{Z}") + "5;1000;5000;100"));
    }

    @Test
    void aSmallLocalGridStaysInMetres() throws Exception {
        Imported nodes = Imported.of(
                Files.writeString(folder.resolve("a.csv"), "Nó;X;Y;Cota\nA;-40;-10;5\nB;-60;0;6\nC;-50;-30;7"));
        assertEquals("B", nodes.nodeAt(-60, 0).getId());
    }

    @Test
    void namedPointsAreNodesWhenSomethingSaysSo() throws Exception {
        assertEquals(
                "N2",
                Imported.of(file("Nó;Longitude;Latitude;Cota", "N{i};{lon};{lat};{Z}"))
                        .nodeAt(512_400, 9_239_000)
                        .getId());
        Path named = file("Nome;X;Y;Z", "N{i};{E};{N};{Z}");
        assertEquals(
                140,
                Imported.of(named, "column=1=id").nodeAt(512_400, 9_239_000).getGround());
        WaterSystem network = Imported.of(Files.writeString(folder.resolve("a.csv"), "De;Para;L\nN1;N2;400\nN2;N3;300"))
                .system();
        assertFalse(Imported.into(network, named).codes().contains("terrain-added"));
        assertEquals(170, network.getNodes().get(2).getGround());
    }
}

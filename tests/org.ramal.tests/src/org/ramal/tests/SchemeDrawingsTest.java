package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ramal.tests.support.Documents.assertHolds;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.RandomSchemes;
import org.ramal.tests.support.Run;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.text.UserException;

/** The plans and profiles of the supply schemes, as ezdxf reads them. Lengths are those of the projects' files, and sizes those of {@code expected.tsv}. */
class SchemeDrawingsTest {
    private static final Pattern PROFILE =
            Pattern.compile("Perfil da adutora de (\\S+ a \\S+), estacas \\S+ a ([^:]+):");

    @TempDir
    private Path folder;

    private JsonObject audit(WaterSystem system) throws IOException, UserException {
        Path file = folder.resolve("drawing.dxf");
        Documents.export(Fixtures.project(system), file);
        JsonObject found = JsonParser.parseString(Run.of(
                                "/usr/bin/python3",
                                Fixtures.ROOT.resolve("tests/data/audit_dxf.py").toString(),
                                file.toString())
                        .expect(0)
                        .out())
                .getAsJsonObject();
        assertEquals("[]", found.get("faults").toString());
        assertEquals("[]", found.get("overlaps").toString());
        return found;
    }

    /** A station is 20 m. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gravity-flat | UT a R1 125 | ADUTORA_GRAVIDADE_DN100",
                "cascade-by-gravity | B1 a R1 35; R1 a R2 95 | ADUTORA_GRAVIDADE_DN50",
                "one-main-two-villages | B1 a R2 100; Y a R1 30 | ADUTORA_DN",
                "houses-along-main | B1 a R1 75 | REDE_DN",
                "twin-reservoirs | B1 a R1 40 | INTERLIGACAO_DN"
            })
    void eachMainHasItsProfileAndItsLayer(String name, String profiles, String layer)
            throws IOException, UserException {
        JsonObject found = audit(SchemeFiles.load(name));
        assertEquals(
                profiles,
                PROFILE.matcher(found.get("texts").toString())
                        .results()
                        .map(match -> match.group(1) + " " + match.group(2).replaceFirst("\\+0,00$", ""))
                        .sorted()
                        .collect(Collectors.joining("; ")));
        assertHolds(found.get("lengths").toString(), '"' + layer);
    }

    @Test
    void aGravityMainsProfileHasItsPipeAndNoPumpsEnvelope() throws IOException, UserException {
        String texts =
                audit(SchemeFiles.load("gravity-flat")).get("texts").toString().replace('\u00a0', ' ');
        assertHolds(
                texts,
                "PVC PBA CL 12 DN 100 - 2.500,00 m",
                "Pressão dinâmica (mca)",
                "140,00",
                "Cota de chegada no reservatório");
        assertEquals(
                List.of(),
                Stream.of("Pressão mín.", "Envoltória", "Classe mínima", "recalque")
                        .filter(texts::contains)
                        .toList());
    }

    /** The first has a gravity main that leaves a network, and a suction pipe. In the last, R2 is filled by its twin. */
    @ParameterizedTest
    @CsvSource({"21, R1 R2 R3 R4 R5", "17, R1 R2 R3 R4", "40, R1 R3"})
    void inAMixtureEveryPipeHasASizeAndEveryFilledReservoirAProfile(int seed, String filled)
            throws IOException, UserException {
        JsonObject found = audit(RandomSchemes.of(seed).system());
        assertEquals(
                List.of(),
                found.getAsJsonObject("lengths").keySet().stream()
                        .filter(layer ->
                                layer.matches("(REDE|ADUTORA|SUCCAO|INTERLIGACAO).*") && !layer.matches(".*_DN\\d+"))
                        .toList());
        assertHolds(
                found.get("texts").toString(),
                Stream.of(filled.split(" ")).map(id -> " a " + id + ", estacas").toArray(String[]::new));
    }
}

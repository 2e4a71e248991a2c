package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Documents.assertHolds;
import static org.ramal.tests.support.Fixtures.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramal.core.result.Finding;
import org.ramal.io.epanet.InpImporter;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.solver.simulation.Simulation;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.EpanetEngine;
import org.ramal.tests.support.Imported;
import org.ramal.text.UserException;

/** The forms that old versions of EPANET read, and files that they can load. */
class EpanetVersionsTest {
    private static final String BASE = """
        [JUNCTIONS]
        A 100 0
        N1 110 1.0
        N2 105 0.5
        [RESERVOIRS]
        R 95
        [TANKS]
        C 130 2 0.2 4 5 0
        [PIPES]
        8 A C 500 54.6 140
        9 C N1 300 54.6 140
        10 N1 N2 300 54.6 140
        11 C N2 900 54.6 140
        12 C N2 700 54.6 140
        [PUMPS]
        B R A HEAD c
        [CURVES]
        c 2 48
        [OPTIONS]
        Units LPS
        Accuracy 0.00001
        """;

    @TempDir
    private Path folder;

    private int written;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve(++written + ".inp"), text);
    }

    private static String words(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.message().in(Locale.ENGLISH))
                .collect(Collectors.joining("\n"));
    }

    private static Simulation solve(Path file) throws UserException {
        return new Simulation(InpImporter.read(file).system());
    }

    /** @param rename from an id of the system to that in EPANET's file */
    private static void assertSameHeads(
            Simulation ours, EpanetEngine.Solution theirs, UnaryOperator<String> rename, String what) {
        assertTrue(theirs.converged(), what + theirs.warnings());
        for (int node = 0; node < ours.model.graph.nodeCount(); node++) {
            String id = ours.model.graph.node(node).getId();
            if (!Double.isNaN(ours.start.heads()[node])) {
                assertEquals(theirs.heads().get(rename.apply(id)), ours.start.heads()[node], 0.01, id + " in " + what);
            }
        }
    }

    @Test
    void oldFormsGiveTheHeadsOfEpanet22() throws IOException, UserException {
        List<String> texts = List.of(
                BASE.replace("HEAD c", "1.5"),
                BASE.replace("HEAD c", "50 3"),
                BASE.replace("HEAD c", "70 55 2 30 4"),
                BASE.replace("HEAD c", "70 55 2 30 4 5"),
                BASE.replace("HEAD c", "70 55 20 30 40").replace("LPS", "GPM").replace("54.6", "2"),
                BASE.replace("HEAD c", "0.5").replace("LPS", "GPM").replace("54.6", "2"),
                BASE + "[DEMANDS]\nMULTIPLY 1.8\nN1 2\n",
                BASE + "Demand Multiplier 3\n[DEMANDS]\nmult 2\n",
                BASE + "[DEMANDS]\nMULTIPLY 2\n[OPTIONS]\nDEMAND MULT 3\n",
                BASE.replace("[RESERVOIRS]\nR 95\n[TANKS]", "[TANKS]\nR 95"),
                BASE.replace("R 95", "R 95 p") + "[PATTERNS]\np 1.1\n",
                BASE + "[STATUS]\n11 100 CLOSED\n",
                BASE + "[STATUS]\nB BZ 1.2\n",
                BASE + "[ROUGHNESS]\n9 12 90\n",
                BASE.replace(
                        "Units LPS",
                        "UNIT SI\nHEADL H-W\nSEGMENTS 100\nVERIFY a.ver\nViscosity\nPattern\nDemand Multiplier"),
                BASE.replace("Units LPS", "Units LPM\nEMIT EXPO 0.7") + "[EMITTERS]\nN2 5\n",
                BASE + "[PATTERNS]\n1 1 2 3\n[TIMES]\nPATT TIME 30 MIN\nPATT STAR 1 HOURS\nMINIMUM TRAVELTIME 6 MIN\n",
                BASE + "[CONTROLS]\nPUMP B CLOSED IF TANK C ABOVE 1\n");
        List<Path> files = new ArrayList<>();
        for (String text : texts) {
            files.add(file(text));
        }
        List<EpanetEngine.Solution> solutions = EpanetEngine.solve("2.2", files);
        for (int at = 0; at < files.size(); at++) {
            assertSameHeads(solve(files.get(at)), solutions.get(at), id -> id, texts.get(at));
        }
    }

    @Test
    void shortHeadingsAndTheControlsOfEpanet1ReadAsTodaysDo() throws IOException, UserException {
        String today = BASE + "[CONTROLS]\nLINK 12 CLOSED IF NODE C ABOVE 1\n";
        String old = (BASE + "[CONTROLS]\nLINK 12 CLOSED ABOVE 1 AT NODE C\n").replaceAll("(\\[[A-Z]{4})[A-Z]*", "$1");
        assertEquals(List.of(), InpImporter.read(file(old)).log());
        assertEquals(0, solve(file(old)).start.flows()[4]);
        assertEquals(
                Arrays.toString(solve(file(today)).start.heads()),
                Arrays.toString(solve(file(old)).start.heads()));
    }

    @Test
    void whatCannotBeReadForCertainIsNamed() throws IOException, UserException {
        Imported.refused("line 16: pump B is in the form of EPANET 1", file(BASE.replace("HEAD c", "70 55 2")));
        Imported.refused("line 16: pump B needs a power, or a curve", file(BASE.replace("HEAD c", "50 55 2 30 4")));
        Imported.refused("line 23: \"2 DIAS\" is not a time", file(BASE + "[TIMES]\nDuration 2 DIAS\n"));
        Imported.refused("line 23: no link has an id from", file(BASE + "[STATUS]\n20 30 CLOSED\n"));
        String doubtful = BASE.replace("HEAD c", "HEAD c POWER 2")
                + "Perda D-W\nPressure PSI\n[ROUGHNESS]\n9 90\n[PATTERNS]\np" + " 1".repeat(48);
        List<Finding> log = InpImporter.read(file(doubtful)).log();
        assertHolds(
                words(log.stream()
                        .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                        .toList()),
                "Line 22 has no option",
                "Line 23 gives pressures in PSI",
                "pump B has both",
                "[ROUGHNESS], from line 25",
                "only the first 39");
    }

    /** The limits of EPANET 2.0.12, whose engine is not at hand, from its source. Latin-1 has a character for each byte. */
    private static String assertWithinLimits(Path file) throws IOException {
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        Map<String, String> spellings = new HashMap<>();
        Map<String, String> kinds = Map.of(
                "[JUNCTIONS]",
                "node",
                "[RESERVOIRS]",
                "node",
                "[TANKS]",
                "node",
                "[PIPES]",
                "link",
                "[PUMPS]",
                "link",
                "[VALVES]",
                "link",
                "[PATTERNS]",
                "pattern",
                "[CURVES]",
                "curve");
        String kind = null;
        for (String line : text.split("\r\n")) {
            String[] words = line.split("[ \t]+");
            assertTrue(line.length() + 2 < 255 && words.length <= 40, line);
            if (line.startsWith("[")) {
                kind = kinds.get(line);
            } else if (kind != null && !line.isEmpty()) {
                assertTrue(words[0].length() <= 31, line);
                assertEquals(
                        words[0], spellings.computeIfAbsent(kind + words[0].toUpperCase(Locale.ROOT), key -> words[0]));
            }
        }
        return text;
    }

    @ParameterizedTest
    @ValueSource(strings = {"ç", "水"})
    void longTextsAndTwinIdsAreFittedAndTheNetworkStaysTheSame(String letter) throws IOException, UserException {
        String prose = ("liga" + letter + letter + "o [nova] ").repeat(60);
        String longId = "p" + letter.repeat(40);
        String text = BASE.replace("N2", "n1")
                        .replace("A 100 0", "A 100 0 ;" + prose)
                        .replace(" C ", " Multirao ")
                        .replace("\nC ", "\nMultirao ")
                + "HEADERROR 0.1\nFLOWCHANGE 0\nHYDRAULICS USE old.hyd\n"
                + "[TITLE]\n" + prose + "\n" + "x".repeat(600) + "\n"
                + "[JUNCTIONS]\nMULTIUSO 100 0\nsolto 100 0\n[PIPES]\nb N1 MULTIUSO 100 54.6 140 1e-290 ;" + prose
                + "\n"
                + "[DEMANDS]\nMULTIUSO 0.5 " + longId + " ;" + prose + "\n"
                + "[PATTERNS]\n" + longId + " 1.234567890123".repeat(48) + "\nP 1\np 2\n"
                + "[CURVES]\nC 2 70\n[ENERGY]\nPUMP B EFFIC C\nGLOBAL PATTERN " + longId + "\n"
                + "[SOURCES]\nR CONCEN 1 " + longId + "\n"
                + "[REPORT]\nNODES" + " N1 n1".repeat(60) + "\n"
                + "[LABELS]\n0 0 \"" + prose + "\"\n[NOTAS]\n" + prose + "\n"
                + "[CONTROLS]\nLINK B CLOSED IF NODE N1 ABOVE 1 DISABLED\n"
                + "[RULES]\nRULE r\nIF SYSTEM TIME > 1\nTHEN LINK b STATUS IS CLOSED\nDISABLED\n";
        Path source = file(text);
        Path file = folder.resolve("out.inp");
        String log = words(Documents.export(project(Imported.of(source).system()), file));
        assertHolds(
                log, "n1 → n1_2", "MULTIUSO → _MULTIUSO", "C → C_2", "HEADERROR", "[LABELS]", "solto", "as comments");
        assertFalse(log.contains("needs EPANET"), log);
        String result = assertWithinLimits(file);
        assertHolds(result, "PUMP B_2 EFFIC C_2");
        assertFalse(result.matches("(?s).*(HEADERROR|FLOWCHANGE|\nDISABLED).*"));
        Map<String, String> renamed = Map.of("n1", "n1_2", "MULTIUSO", "_MULTIUSO");
        for (String version : List.of("2.2", "2.3.5")) {
            assertSameHeads(
                    solve(source),
                    EpanetEngine.solve(version, List.of(file)).get(0),
                    id -> renamed.getOrDefault(id, id),
                    version);
        }
    }

    @Test
    void valvesThatEpanetWouldRefuseAreSpaced() throws IOException, UserException {
        Path source = file("""
            [JUNCTIONS]
            A 100 0
            B 90 1
            D 90 0
            E 90 0
            [RESERVOIRS]
            R 160
            S 95
            [PIPES]
            T D E 400 54.6 140
            [VALVES]
            V1 R A 50 PRV 40
            V2 A B 50 PRV 30
            V3 B D 50 TCV 3
            V4 E S 50 FCV 1.5
            [CONTROLS]
            LINK V2 ACTIVE AT TIME 0
            [OPTIONS]
            Units LPS
            """);
        Path file = folder.resolve("out.inp");
        WaterSystem system = Imported.of(source).system();
        assertHolds(words(Documents.export(project(system), file)), "a short pipe", "V1, V2, V4");
        assertEquals(6, system.getNodes().size());
        assertSameHeads(solve(source), EpanetEngine.solve("2.2", List.of(file)).get(0), id -> id, "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Demand Model PDA|EPANET 2.2 or later|follows the pressure",
                "[TANKS]~C2 130 2 0 4 5 0 * YES|EPANET 2.2 or later|overflows",
                "[LEAKAGE]~9 1 0|EPANET 2.3 or later|leakage",
                "[VALVES]~V N1 N2 50 PCV 50 2|EPANET 2.3 or later|PCV",
                "Backflow Allowed No~[EMITTERS]~N1 0.1|EPANET 2.3 or later|backflow"
            })
    void aModelThatNeedsANewerEpanetSaysSo(String lines, String version, String feature)
            throws IOException, UserException {
        WaterSystem system = Imported.of(file(BASE + lines.replace('~', '\n'))).system();
        assertHolds(words(Documents.export(project(system), folder.resolve("out.inp"))), version, feature);
    }

    @Test
    void cubicMetresASecondAreWrittenOnlyWhenAsked() throws IOException, UserException {
        Project project = project(Imported.of(file(BASE.replace("LPS", "CMS").replace("54.6", "900")))
                .system());
        Path file = folder.resolve("out.inp");
        assertEquals(List.of(), Documents.export(project, file));
        assertHolds(assertWithinLimits(file), "UNITS\tLPS", "N1\t110\t1000");
        Settings.put(project.getParameters(), "epanet.units", "CMS");
        assertHolds(words(Documents.export(project, file)), "EPANET 2.3 or later");
    }
}

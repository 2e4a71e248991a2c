package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.example;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.core.result.Table;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.tests.support.Documents;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.Run;

/** The pressures for which pipes are listed, tested and anchored. */
class PeakPressuresTest {
    /** The village with a deeper valley, a narrow main and no vessel, so that its column parts. */
    private static Project weakVillage() {
        Project project = example("vila");
        WaterSystem system = project.getSystems().get(0);
        ((Well) byId(system.getNodes(), "P1")).setSurveyedGround(300.0);
        ((Pipe) byId(system.getLinks(), "AD1")).setType(byId(project.getPipeTypes(), "pba-12-50"));
        Pump pump = (Pump) byId(system.getLinks(), "B1");
        pump.setVesselAir(null);
        pump.setVesselVolume(null);
        pump.setVesselOrifice(null);
        return project;
    }

    private static Outcome outcome(Project project) {
        return new Outcome(Documents.calculate(project).systems().get(0));
    }

    private static double greatest(Table table, String column) {
        return IntStream.range(0, table.rows())
                .mapToDouble(table.column(column)::number)
                .max()
                .orElseThrow();
    }

    @Test
    void aSimulatedPeakAboveTheFormulasReachesTheScheduleAndTheTest() {
        Outcome weak = outcome(weakVillage());
        double simulated = weak.get("transient.max_pressure_m");
        assertTrue(simulated > weak.get("surge.max_pressure_m") + 1);
        assertEquals(simulated, weak.get("scheme.pipes[id=AD1].highest_pressure_m"), 1e-9);
        assertEquals(Math.ceil(simulated), greatest(weak.table("materials.tests"), "peak_m"));
        assertTrue(greatest(weak.table("materials.blocks"), "design_pressure_m") >= simulated);
    }

    @Test
    void aSimulationThatIsRefusedLeavesTheFormulasPeakInTheSchedule() {
        Project project = example("vila");
        ((Pump) byId(project.getSystems().get(0).getLinks(), "B1")).setAirValves("no alto");
        Outcome refused = outcome(project);
        assertFalse(refused.has("transient.max_pressure_m"));
        assertEquals(refused.get("surge.max_pressure_m"), refused.get("scheme.pipes[id=AD1].highest_pressure_m"), 1e-9);
    }

    @Test
    void aBranchedMainIsNotTestedAtHalfAgainItsSurge() {
        Project project = example("duas-vilas");
        // A short, narrow trunk has a great surge and little loss.
        Pipe trunk = (Pipe) byId(project.getSystems().get(0).getLinks(), "AD1");
        trunk.getProfile().clear();
        trunk.setLength(100.0);
        trunk.setType(byId(project.getPipeTypes(), "pba-20-50"));
        Outcome two = outcome(project);
        // The main is lowest at the well, on ground at 212 m.
        double shut = Math.ceil(two.get("pumping.shutoff_level_m") - 212);
        Table tests = two.table("materials.tests");
        assertEquals(shut, greatest(tests, "service_pressure_m"));
        assertTrue(shut < greatest(tests, "peak_m"));
        assertEquals(Math.max(1.5 * shut, greatest(tests, "peak_m")), greatest(tests, "test_pressure_m"), 1e-9);
    }

    @Test
    void aNegativePressureKeepsItsSignOnItsLine(@TempDir Path folder) throws Exception {
        Project project = weakVillage();
        project.getSystems().get(0).setDescription("de -9,50 a -22,61 ou ".repeat(60));
        Path pdf = Documents.memorial(project, folder.resolve("weak.pdf"));
        String lines = Run.of("pdftotext", "-layout", "-enc", "UTF-8", pdf.toString(), "-")
                .expect(0)
                .out();
        assertTrue(lines.contains("de -9,50 a -22,61 ou"));
        assertFalse(Pattern.compile("(?m)\\p{L} -$").matcher(lines).find());
    }
}

package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ramal.ui.tests.Desk.keys;
import static org.ramal.ui.tests.Desk.on;
import static org.ramal.ui.tests.Desk.photograph;
import static org.ramal.ui.tests.Desk.press;
import static org.ramal.ui.tests.Desk.reset;
import static org.ramal.ui.tests.Desk.session;
import static org.ramal.ui.tests.Desk.start;
import static org.ramal.ui.tests.Desk.until;
import static org.ramal.ui.tests.Desk.visible;

import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ramal.edit.store.ProjectStore;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Fixtures;
import org.ramal.ui.project.Projects;

/** The proposal of a protection in the real window. */
class ProtectWindowTest {
    @AfterEach
    void nothingWasLogged() {
        assertEquals(List.of(), reset());
    }

    private static Pump pump(WaterSystem system) {
        return (Pump) Fixtures.byId(system.getLinks(), "B1");
    }

    @Test
    void theProposalIsAdoptedAndUndoneInOneStep() {
        Project project = Fixtures.example("vila");
        Pump bare = pump(Fixtures.set(project.getSystems().get(0), "transient.brief_vacuum_s=0"));
        bare.setVesselAir(null);
        bare.setVesselOrifice(null);
        bare.setVesselVolume(null);
        start();
        on(() -> Projects.show(project, ProjectStore.of(null)));
        until("the results", () -> session().results().isPresent());
        keys("alt+s e");
        until("the proposal", () -> visible(StyledText.class).stream().anyMatch(ProtectWindowTest::proposes));
        photograph("protect");
        press("Adotar");
        until("the vessel", () -> pump(session().system()).getVesselVolume() != null);
        keys("ctrl+z");
        until("the bare main", () -> pump(session().system()).getVesselVolume() == null);
    }

    private static boolean proposes(StyledText notes) {
        return notes.getText().contains("Proposta para B1");
    }
}

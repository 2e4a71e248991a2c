package org.ramal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramal.edit.office.Office;
import org.ramal.edit.office.PumpCatalogue;
import org.ramal.edit.property.Property;
import org.ramal.edit.property.Reading;
import org.ramal.edit.sheet.PumpSheets;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.PumpModel;
import org.ramal.model.WaterSystem;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.text.UserException;

/** Pump models as the designer enters and keeps them. The curve is made up. */
class PumpCatalogueTest {
    private final Project project = Fixtures.example("vila");

    private PumpModel pasted() throws UserException {
        PumpModel model = PumpCatalogue.blank(project);
        project.getPumpModels().add(model);
        PumpSheets.points(model)
                .write(
                        0,
                        0,
                        List.of(
                                List.of("Vazão", "Altura", "Rendimento"),
                                List.of("0", "100"),
                                List.of("7,2", "88", "55"),
                                List.of("18", "40", "48")),
                        Reading.ASK);
        return model;
    }

    @Test
    void pastedPointsGiveAnOperatingPoint() throws UserException {
        PumpModel model = pasted();
        assertEquals(0.002, model.getPoints().get(1).getFlow(), 1e-12);
        assertEquals(0.55, model.getPoints().get(1).getEfficiency(), 1e-12);
        WaterSystem system = project.getSystems().get(0);
        PumpCatalogue.model(project, (Pump) Fixtures.byId(system.getLinks(), "B1"))
                .set(model.getName(), Reading.ASK);
        Outcome outcome = Outcome.of(system);
        assertEquals(88 - 16 * (outcome.get("operation.flow_lps") - 2), outcome.get("operation.head_m"), 1e-9);
        Property otherName = PumpCatalogue.properties(project, pasted()).get(0);
        assertThrows(UserException.class, () -> otherName.set(model.getName(), Reading.ASK));
    }

    @Test
    void theOfficeKeepsOneModelOfEachName(@TempDir Path settings) throws UserException {
        String before = System.getProperty("ramal.settings");
        System.setProperty("ramal.settings", settings.toString());
        try {
            PumpModel model = pasted();
            PumpCatalogue.keepInOffice(model);
            model.setRpm(3450.0);
            PumpCatalogue.keepInOffice(model);
            assertEquals(List.of(), PumpCatalogue.offered(project));
            model.setName("Outra");
            PumpCatalogue.keepInOffice(model);
            List<PumpModel> offered = PumpCatalogue.offered(Fixtures.example("vila"));
            assertEquals(
                    List.of(3450.0, 3450.0),
                    offered.stream().map(PumpModel::getRpm).toList());
            assertEquals(3, offered.get(0).getPoints().size());
            assertFalse(Office.newProject().getPipeTypes().isEmpty());
        } finally {
            System.setProperty("ramal.settings", before);
        }
    }
}

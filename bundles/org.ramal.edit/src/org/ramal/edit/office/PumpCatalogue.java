package org.ramal.edit.office;

import static org.ramal.model.RamalPackage.Literals.PUMP_MODEL__INERTIA;
import static org.ramal.model.RamalPackage.Literals.PUMP_MODEL__MOTOR_CV;
import static org.ramal.model.RamalPackage.Literals.PUMP_MODEL__NAME;
import static org.ramal.model.RamalPackage.Literals.PUMP_MODEL__RPM;
import static org.ramal.model.RamalPackage.Literals.PUMP__AIR_VALVES;
import static org.ramal.model.RamalPackage.Literals.PUMP__AIR_VALVE_OUTLET;
import static org.ramal.model.RamalPackage.Literals.PUMP__INERTIA;
import static org.ramal.model.RamalPackage.Literals.PUMP__MODEL;
import static org.ramal.model.RamalPackage.Literals.PUMP__VESSEL_AIR;
import static org.ramal.model.RamalPackage.Literals.PUMP__VESSEL_ORIFICE;
import static org.ramal.model.RamalPackage.Literals.PUMP__VESSEL_VOLUME;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.edit.Words;
import org.ramal.edit.property.Attributes;
import org.ramal.edit.property.Property;
import org.ramal.edit.store.UserFolders;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.PumpModel;
import org.ramal.model.RamalFactory;
import org.ramal.model.field.Fields;
import org.ramal.model.io.ProjectFiles;
import org.ramal.text.UserException;

/** Edits of a project's pump models, and their exchange with the office. A model is known by its name. */
public final class PumpCatalogue {
    /** The attributes of a pump that only the simulated water hammer reads. */
    public static final List<EAttribute> PROTECTION = List.of(
            PUMP__INERTIA,
            PUMP__VESSEL_AIR,
            PUMP__VESSEL_ORIFICE,
            PUMP__VESSEL_VOLUME,
            PUMP__AIR_VALVES,
            PUMP__AIR_VALVE_OUTLET);

    private static final Map<EAttribute, String> HELP = Map.of(
            PUMP__INERTIA,
            "pump.inertia.help",
            PUMP__VESSEL_AIR,
            "pump.vessel.help",
            PUMP__AIR_VALVES,
            "pump.air-valves.help");

    private PumpCatalogue() {}

    public static String name(PumpModel model) {
        return Objects.requireNonNullElse(model.getName(), model.getId());
    }

    private static Optional<PumpModel> named(Project project, String name) {
        return project.getPumpModels().stream()
                .filter(model -> name(model).equalsIgnoreCase(name))
                .findFirst();
    }

    /** Models travel between projects, so a numbered id would soon stand for two different pumps. */
    private static String newId() {
        return "pump-" + UUID.randomUUID().toString().substring(0, 8);
    }

    /** A model with no points, which is not yet in the project. */
    public static PumpModel blank(Project project) {
        PumpModel model = RamalFactory.eINSTANCE.createPumpModel();
        model.setId(newId());
        model.setName(IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> Words.MESSAGES.get("pump.new", number))
                .filter(name -> named(project, name).isEmpty())
                .findFirst()
                .orElseThrow());
        return model;
    }

    public static List<Property> properties(Project project, PumpModel model) {
        Property name = Attributes.of(model, PUMP_MODEL__NAME).then(() -> {
            if (project.getPumpModels().stream()
                    .anyMatch(other -> other != model && name(other).equalsIgnoreCase(name(model)))) {
                throw Words.refusal("pump.name-taken", name(model));
            }
        });
        return List.of(
                name,
                Attributes.of(model, PUMP_MODEL__RPM),
                Attributes.of(model, PUMP_MODEL__MOTOR_CV),
                Attributes.of(model, PUMP_MODEL__INERTIA));
    }

    public static Property model(Project project, Pump pump) {
        return Property.choice(
                        "Pump.model",
                        Fields.label(PUMP__MODEL),
                        project::getPumpModels,
                        PumpCatalogue::name,
                        pump::getModel,
                        pump::setModel)
                .explained(Words.MESSAGES.text("pump.model.help"));
    }

    /** What the simulated water hammer asks of a pump and its main. */
    public static List<Property> protection(Pump pump) {
        return PROTECTION.stream().map(attribute -> protection(pump, attribute)).toList();
    }

    public static Property protection(Pump pump, EAttribute attribute) {
        Property property = Attributes.of(pump, attribute);
        return HELP.containsKey(attribute) ? property.explained(Words.MESSAGES.text(HELP.get(attribute))) : property;
    }

    public static boolean isInOffice(PumpModel model) throws UserException {
        return named(Office.newProject(), name(model)).isPresent();
    }

    /** Puts one model in the office's catalogue, in place of any of its name, and leaves the rest as it is. */
    public static void keepInOffice(PumpModel model) throws UserException {
        Project office = Office.newProject();
        named(office, name(model)).ifPresent(office.getPumpModels()::remove);
        addCopy(office, model);
        UserFolders.write(Office.file(), stream -> ProjectFiles.write(office, stream));
    }

    /** The office's models that the project lacks. */
    public static List<PumpModel> offered(Project project) throws UserException {
        return Office.newProject().getPumpModels().stream()
                .filter(model -> named(project, name(model)).isEmpty())
                .toList();
    }

    public static void addCopy(Project project, PumpModel model) {
        PumpModel copy = EcoreUtil.copy(model);
        if (project.getPumpModels().stream().anyMatch(other -> other.getId().equals(model.getId()))) {
            copy.setId(newId());
        }
        project.getPumpModels().add(copy);
    }
}

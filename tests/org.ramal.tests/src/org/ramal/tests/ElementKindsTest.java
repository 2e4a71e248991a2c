package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ramal.core.engine.Engine;
import org.ramal.edit.Session;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.office.Templates;
import org.ramal.edit.property.ElementProperties;
import org.ramal.edit.property.Property;
import org.ramal.edit.store.ProjectStore;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.RamalPackage;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.tests.support.Fixtures;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** Every class of element in the model is known to the editor and the drawings. */
class ElementKindsTest {
    static Stream<EClass> classes() {
        return RamalPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type -> !type.isAbstract() && RamalPackage.Literals.ELEMENT.isSuperTypeOf(type));
    }

    @ParameterizedTest
    @MethodSource("classes")
    void aClassHasAKindWithASymbolAFormAndTools(EClass type) throws IOException, UserException {
        ElementKind kind = ElementKind.of(type);
        assertEquals(type, kind.create().eClass());
        assertEquals(kind.role() == ElementRole.JUNCTION || kind.role() == ElementRole.STRUCTURE, kind.isNode());
        assertEquals(
                kind.role() == ElementRole.CONDUIT || kind.role() == ElementRole.DEVICE, kind.create() instanceof Link);
        assertFalse(kind.tools().isEmpty());
        for (ElementKind.PaletteTool tool : kind.tools()) {
            ElementKind.Legend legend = ElementKind.legend(tool.maker().get());
            assertEquals(
                    kind.role() == ElementRole.CONDUIT,
                    legend.symbol().outlines().isEmpty());
            assertFalse(legend.name().in(Languages.PORTUGUESE).startsWith("!"));
            assertTrue(
                    Files.exists(Fixtures.ROOT.resolve("bundles/org.ramal.ui.kit/icons/" + tool.name() + ".svg")),
                    tool.name());
            String messages = Files.readString(
                    Fixtures.ROOT.resolve("bundles/org.ramal.ui.plan/src/org/ramal/ui/plan/messages.properties"));
            assertTrue(messages.contains("tool." + tool.name() + " = "), tool.name());
        }
        Session session = new Session(
                Templates.newProject(Templates.Kind.RURAL), ProjectStore.of(null), new Engine(List.of()), task -> {});
        Element element = kind.create();
        session.change("", () -> new Elements(session.system()).add(element));
        assertEquals(kind.idPrefix() + 1, element.getId());
        for (boolean simulated : List.of(false, true)) {
            session.change("", () -> session.system().setSimulated(simulated));
            List<Property> form = new ElementProperties(session).of(element);
            assertTrue(form.size() > (simulated ? kind.simulatedFields() : kind.fields()).size());
            form.forEach(property -> assertFalse(property.label().startsWith("!"), property.key()));
        }
        session.close();
    }

    @Test
    void kindsAreToldApartByTheirIds() {
        assertEquals(
                classes().count(),
                Stream.of(ElementKind.values())
                        .map(ElementKind::idPrefix)
                        .distinct()
                        .count());
    }
}

package org.ramal.edit.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ramal.core.engine.ParameterValues;
import org.ramal.core.solver.Parameter;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.graph.Ids;
import org.ramal.edit.property.Attributes;
import org.ramal.edit.property.Parameters;
import org.ramal.edit.property.Property;
import org.ramal.model.ChangeKind;
import org.ramal.model.DesignScenario;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage.Literals;
import org.ramal.model.ScenarioChange;
import org.ramal.model.Setting;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.ScenarioChanges;
import org.ramal.text.Text;

/** The sheets of the shown system's scenarios, of their changes and of their parameters. */
public final class ScenarioSheets {
    private static final RamalFactory MAKE = RamalFactory.eINSTANCE;

    private ScenarioSheets() {}

    public static Sheet<DesignScenario> scenarios(Session session) {
        return new Sheet<>(
                List.of(
                        SheetColumn.<DesignScenario>of(Literals.IDENTIFIED__ID, 20)
                                .labelled(Fields.label(Literals.DESIGN_SCENARIO)),
                        SheetColumn.of(Literals.DESIGN_SCENARIO__KIND, 22),
                        SheetColumn.of(Literals.DESIGN_SCENARIO__ALTERNATIVE, 20)),
                () -> session.system().getScenarios(),
                new Sheet.Rows<>() {
                    @Override
                    public DesignScenario add() {
                        return addScenario(session.system());
                    }

                    @Override
                    public void remove(List<DesignScenario> rows) {
                        session.system().getScenarios().removeAll(rows);
                    }
                });
    }

    private static DesignScenario addScenario(WaterSystem system) {
        DesignScenario scenario = MAKE.createDesignScenario();
        scenario.setId(new Ids(system.getScenarios()).next(Words.say(Fields.label(Literals.DESIGN_SCENARIO)) + " "));
        system.getScenarios().add(scenario);
        return scenario;
    }

    public static Sheet<ScenarioChange> changes(Session session) {
        Text label = Words.MESSAGES.text("sheet.element");
        SheetColumn<ScenarioChange> element = SheetColumn.typed(
                label,
                Text.EMPTY,
                20,
                false,
                change -> Property.choice(
                        "element",
                        label,
                        () -> candidates(session.system(), change.getKind()),
                        each -> Words.say(Fields.name(each)),
                        () -> ScenarioChanges.element(change),
                        chosen -> {
                            change.setNode(chosen instanceof Node node ? node : null);
                            change.setLink(chosen instanceof Link link ? link : null);
                        }));
        SheetColumn<ScenarioChange> flow = SheetColumn.of(
                Literals.SCENARIO_CHANGE__FLOW,
                10,
                change -> change.getKind() == ChangeKind.EXTRA_FLOW
                        ? Attributes.of(change, Literals.SCENARIO_CHANGE__FLOW)
                        : null);
        return parts(
                session,
                DesignScenario::getChanges,
                MAKE::createScenarioChange,
                List.of(SheetColumn.of(Literals.SCENARIO_CHANGE__KIND, 24), element, flow));
    }

    private static List<Element> candidates(WaterSystem system, ChangeKind kind) {
        return Stream.<Element>concat(system.getNodes().stream(), system.getLinks().stream())
                .filter(element -> ScenarioChanges.suits(kind, element))
                .toList();
    }

    public static Sheet<Setting> parameters(Session session) {
        Map<String, Parameter<?>> known = session.engine().parameters();
        Text name = Words.MESSAGES.text("sheet.parameter");
        SheetColumn<Setting> key = SheetColumn.typed(
                name,
                Text.EMPTY,
                50,
                false,
                setting -> Property.choice(
                        "key",
                        name,
                        () -> List.copyOf(known.keySet()),
                        each -> known.containsKey(each)
                                ? Words.say(known.get(each).label()) + " (" + each + ")"
                                : each,
                        setting::getKey,
                        chosen -> {
                            List<Setting> others = ((DesignScenario) setting.eContainer()).getParameters();
                            if (others.stream()
                                    .anyMatch(other ->
                                            other != setting && chosen != null && chosen.equals(other.getKey()))) {
                                throw Words.refusal("id.taken", chosen);
                            }
                            setting.setKey(chosen);
                            setting.setValue(
                                    chosen == null
                                            ? null
                                            : new ParameterValues(session.system(), Map.of())
                                                    .find(known.get(chosen))
                                                    .text());
                        }));
        SheetColumn<Setting> value = SheetColumn.typed(
                Words.MESSAGES.text("sheet.value"),
                Text.EMPTY,
                18,
                false,
                setting -> known.containsKey(setting.getKey())
                        ? Parameters.of((DesignScenario) setting.eContainer()).property(known.get(setting.getKey()))
                        : null);
        return parts(session, DesignScenario::getParameters, MAKE::createSetting, List.of(key, value));
    }

    /** One list of every scenario, after a column that says whose each row is. A new row joins the scenario that is shown, or the last. */
    private static <T extends EObject> Sheet<T> parts(
            Session session, Function<DesignScenario, List<T>> list, Supplier<T> blank, List<SheetColumn<T>> own) {
        Text label = Fields.label(Literals.DESIGN_SCENARIO);
        List<SheetColumn<T>> columns = new ArrayList<>(own);
        columns.add(
                0,
                SheetColumn.typed(
                        label,
                        Text.EMPTY,
                        16,
                        false,
                        row -> Property.choice(
                                "scenario",
                                label,
                                () -> session.system().getScenarios(),
                                DesignScenario::getId,
                                () -> (DesignScenario) row.eContainer(),
                                chosen -> {
                                    if (chosen != null && chosen != row.eContainer()) {
                                        list.apply((DesignScenario) row.eContainer())
                                                .remove(row);
                                        list.apply(chosen).add(row);
                                    }
                                })));
        return new Sheet<>(
                columns,
                () -> session.system().getScenarios().stream()
                        .flatMap(scenario -> list.apply(scenario).stream())
                        .toList(),
                new Sheet.Rows<>() {
                    @Override
                    public T add() {
                        List<DesignScenario> all = session.system().getScenarios();
                        T row = blank.get();
                        list.apply(session.scenario()
                                        .orElseGet(() -> all.isEmpty()
                                                ? addScenario(session.system())
                                                : all.get(all.size() - 1)))
                                .add(row);
                        return row;
                    }

                    @Override
                    public void remove(List<T> rows) {
                        session.system()
                                .getScenarios()
                                .forEach(scenario -> list.apply(scenario).removeAll(rows));
                    }
                });
    }
}

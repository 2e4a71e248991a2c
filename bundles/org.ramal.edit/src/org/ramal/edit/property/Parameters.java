package org.ramal.edit.property;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ramal.core.engine.ParameterValues;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.Key;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.FlagParameter;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SeriesParameter;
import org.ramal.edit.Words;
import org.ramal.model.CriteriaProfile;
import org.ramal.model.DesignScenario;
import org.ramal.model.Project;
import org.ramal.model.Setting;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.graph.Settings;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Makes a property of any solver's parameter, from its declaration. */
public final class Parameters {
    private final Project project;
    private final List<Setting> settings;
    private final Function<Parameter<?>, String> inherited;

    private Parameters(Project project, List<Setting> settings, Function<Parameter<?>, String> inherited) {
        this.project = project;
        this.settings = settings;
        this.inherited = inherited;
    }

    /** A system's own values, over those of its criteria profile. */
    public static Parameters of(WaterSystem system) {
        return new Parameters(
                (Project) system.eContainer(),
                system.getParameters(),
                parameter -> new ParameterValues(system, Map.of())
                        .inherited(parameter)
                        .text());
    }

    /** A scenario's values, over those of its system. */
    public static Parameters of(DesignScenario scenario) {
        WaterSystem system = (WaterSystem) scenario.eContainer();
        return new Parameters(
                (Project) system.eContainer(),
                scenario.getParameters(),
                parameter ->
                        new ParameterValues(system, Map.of()).find(parameter).text());
    }

    /** A profile's values, over the defaults. */
    public static Parameters of(CriteriaProfile profile) {
        return new Parameters((Project) profile.eContainer(), profile.getParameters(), Parameters::defaultText);
    }

    private static <T> String defaultText(Parameter<T> parameter) {
        return parameter.defaultValue().map(parameter::store).orElse("");
    }

    public List<Property> properties(List<Parameter<?>> parameters) {
        return parameters.stream().map(this::property).toList();
    }

    public Property property(Parameter<?> parameter) {
        Property property;
        if (parameter instanceof NumberParameter number) {
            property = typed(
                            number,
                            Property.Kind.NUMBER,
                            (words, reading) ->
                                    store(number, words.isBlank() ? null : number.store(reading.number(words))))
                    .in(number.unit().symbol());
        } else if (parameter instanceof ChoiceParameter<?> choice) {
            property = choice(choice);
        } else if (parameter instanceof FlagParameter flag) {
            property = new Property(
                    flag.key(),
                    flag.label(),
                    Property.Kind.FLAG,
                    () -> "true".equals(effective(flag)) ? Property.yes() : Property.no(),
                    (words, reading) -> choose(flag, flag.store(Property.isYes(words))));
        } else if (parameter instanceof SeriesParameter series) {
            property = series(series);
        } else {
            property = typed(
                    parameter,
                    Property.Kind.TEXT,
                    (words, reading) -> store(parameter, words.isBlank() ? null : words.strip()));
        }
        return property.explained(parameter.help()).checked(() -> problem(parameter));
    }

    private Property typed(Parameter<?> parameter, Property.Kind kind, Property.Setter setter) {
        UnaryOperator<String> shown =
                stored -> kind == Property.Kind.NUMBER && Languages.isPortuguese(Locale.getDefault())
                        ? stored.replace('.', ',')
                        : stored;
        return new Property(
                        parameter.key(),
                        parameter.label(),
                        kind,
                        () -> shown.apply(
                                Settings.get(settings, parameter.key()).orElse("")),
                        setter)
                .orElse(() -> shown.apply(effective(parameter)));
    }

    private <E extends Enum<E>> Property choice(ChoiceParameter<E> parameter) {
        return Property.choice(
                parameter.key(),
                parameter.label(),
                parameter::choices,
                choice -> Words.say(parameter.show(choice)),
                () -> parameter.choices().stream()
                        .filter(choice -> parameter.store(choice).equals(effective(parameter)))
                        .findFirst()
                        .orElse(null),
                choice -> choose(parameter, choice == null ? null : parameter.store(choice)));
    }

    /** Offers each series alone, and followed by each other that reaches the largest size of the catalogue. */
    private Property series(SeriesParameter parameter) {
        Supplier<List<List<String>>> ladders = () -> {
            Map<String, Integer> largest = new LinkedHashMap<>();
            project.getPipeTypes().stream()
                    .filter(type -> type.getSeries() != null)
                    .forEach(type -> largest.merge(type.getSeries(), type.getDn(), Math::max));
            int top = largest.values().stream().max(Integer::compare).orElse(0);
            Set<List<String>> offered = new LinkedHashSet<>();
            largest.forEach((first, reach) -> largest.forEach((second, further) ->
                    offered.add(further == top && reach < top ? List.of(first, second) : List.of(first))));
            offered.add(parameter.parse(effective(parameter)));
            return List.copyOf(offered);
        };
        return Property.choice(
                parameter.key(),
                parameter.label(),
                ladders,
                ladder -> ladder.stream()
                        .map(key -> PipeTypes.seriesName(project, key))
                        .collect(Collectors.joining(" + ")),
                () -> parameter.parse(effective(parameter)),
                ladder -> choose(parameter, ladder == null ? null : parameter.store(ladder)));
    }

    private String effective(Parameter<?> parameter) {
        return Settings.get(settings, parameter.key()).orElseGet(() -> inherited.apply(parameter));
    }

    /** Choosing what is inherited anyway goes back to inheriting it. */
    private void choose(Parameter<?> parameter, String stored) throws UserException {
        store(parameter, inherited.apply(parameter).equals(stored) ? null : stored);
    }

    private void store(Parameter<?> parameter, String stored) throws UserException {
        if (stored != null) {
            parameter.parse(stored);
        }
        Settings.put(settings, parameter.key(), stored);
        // The project has one budget, so what is typed for one system holds for all.
        if (Key.topicOf(parameter.key()).equals(BudgetKeys.TOPIC)
                && project.getSystems().stream().anyMatch(system -> system.getParameters() == settings)) {
            project.getSystems().forEach(system -> Settings.put(system.getParameters(), parameter.key(), stored));
        }
    }

    private Optional<Text> problem(Parameter<?> parameter) {
        try {
            if (!effective(parameter).isBlank()) {
                parameter.parse(effective(parameter));
            }
            return Optional.empty();
        } catch (UserException invalid) {
            return Optional.of(invalid.text());
        }
    }
}

package org.ramal.core.engine;

import java.util.Map;
import java.util.Optional;
import org.ramal.core.key.InputKey;
import org.ramal.core.solver.Parameter;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;

/** Finds the text of a system's parameters. An empty text means "no value", and hides those of later origins. */
public final class ParameterValues {
    /** Where a value comes from, the strongest first. */
    public enum Origin {
        COMMAND_LINE,
        SYSTEM,
        PROFILE,
        DEFAULT
    }

    /** A parameter's stored text, empty for no value, and its origin. */
    public record Stored(String text, Origin origin) {}

    private final WaterSystem system;
    private final Map<String, String> overrides;

    public ParameterValues(WaterSystem system, Map<String, String> overrides) {
        this.system = system;
        this.overrides = Map.copyOf(overrides);
    }

    public Stored find(Parameter<?> parameter) {
        String override = overrides.get(parameter.key());
        if (override != null) {
            return new Stored(override.strip(), Origin.COMMAND_LINE);
        }
        return Settings.get(system.getParameters(), parameter.key())
                .map(text -> new Stored(text.strip(), Origin.SYSTEM))
                .orElseGet(() -> inherited(parameter));
    }

    /** The value that the system would have if it set none itself. */
    public <T> Stored inherited(Parameter<T> parameter) {
        return inProfile(parameter.key())
                .map(text -> new Stored(text.strip(), Origin.PROFILE))
                .orElseGet(() -> new Stored(
                        parameter.defaultValue().map(parameter::store).orElse(""), Origin.DEFAULT));
    }

    /** The text that the command line, the system or its profile gives a parameter; empty when the solver's default holds. */
    public Optional<String> text(InputKey key) {
        return Optional.ofNullable(overrides.get(key.name()))
                .or(() -> Settings.get(system.getParameters(), key.name()))
                .or(() -> inProfile(key.name()))
                .map(String::strip);
    }

    private Optional<String> inProfile(String key) {
        return Optional.ofNullable(system.getCriteria()).flatMap(profile -> Settings.get(profile.getParameters(), key));
    }
}

package org.ramal.core.internal.memorial;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.model.Project;

/** Where a project is, with empty words for what is not known. A state of Brazil has its full name. */
public record Whereabouts(String locality, String municipality, String state) {
    /** Such as "Aurora, Ceará", "Aurora - CE", "Aurora/CE" and "Aurora (CE)". */
    private static final Pattern BOTH = Pattern.compile("(.*[^\\s])\\s*[,/(–-]\\s*([^,/()–-]+)\\)?");

    /** Older projects had one field for the municipality and the state. */
    public static Whereabouts of(Project project) {
        String locality = Objects.toString(project.getLocality(), "").strip();
        String municipality = Objects.toString(project.getMunicipality(), "").strip();
        String typed = Objects.toString(project.getState(), "").strip();
        String state = FederalState.named(typed).map(FederalState::title).orElse(typed);
        Matcher both = BOTH.matcher(municipality);
        boolean joined = both.matches();
        return FederalState.named(joined ? both.group(2) : municipality)
                .filter(named -> joined || !named.sharesNameWithMunicipality())
                .filter(named -> state.isEmpty() || state.equals(named.title()))
                .map(named -> new Whereabouts(locality, joined ? both.group(1) : "", named.title()))
                .orElse(new Whereabouts(locality, municipality, state));
    }

    public Optional<FederalState> federalState() {
        return FederalState.named(state);
    }

    /** Such as "Sítio Araújo, Aurora, Ceará". */
    public String line() {
        return Stream.of(locality, municipality, state).filter(Covers::isFilled).collect(Collectors.joining(", "));
    }
}

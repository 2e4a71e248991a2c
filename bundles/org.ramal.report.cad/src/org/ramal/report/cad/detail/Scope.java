package org.ramal.report.cad.detail;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One assembly within a unit. It sees its own symbols and those around it, and its own parts and those inside it. */
record Scope(WorkUnit unit, String path) {
    /** Ends a sketch that would otherwise have to invent a dimension. */
    static final class MissingSymbol extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final String assembly;

        MissingSymbol(String assembly, String symbol) {
            super(symbol);
            this.assembly = assembly;
        }
    }

    double get(String symbol) {
        String at = path;
        while (!unit.symbols.getOrDefault(at, Map.of()).containsKey(symbol)) {
            if (at.isEmpty()) {
                throw new MissingSymbol(path.substring(path.lastIndexOf('/') + 1), symbol);
            }
            at = at.substring(0, Math.max(0, at.lastIndexOf('/')));
        }
        return unit.symbols.get(at).get(symbol);
    }

    boolean is(String flag) {
        return get(flag) > 0;
    }

    /** A diameter that the assembly has in millimetres, in metres. */
    double bore(String symbol) {
        return get(symbol) / 1000;
    }

    private Stream<WorkUnit.Part> parts() {
        return unit.parts.stream().filter(part -> (part.path() + "/").startsWith(path + "/"));
    }

    /** The nearest part that has one of some names. */
    Optional<WorkUnit.Part> part(String... names) {
        return parts().filter(part -> List.of(names).contains(part.name()))
                .min(Comparator.comparingInt(part -> part.path().length()));
    }

    /** Those of a name that it holds itself. */
    List<WorkUnit.Part> own(String name) {
        return parts().filter(part -> part.path().equals(path) && part.name().equals(name))
                .toList();
    }

    boolean has(String... names) {
        return part(names).isPresent();
    }

    /** The nearest assembly of a name inside this one, if any of its parts is counted. */
    Optional<Scope> in(String assembly) {
        String step = "/" + assembly + "/";
        return parts().map(part -> part.path() + "/")
                .filter(whole -> whole.indexOf(step, path.length()) >= 0)
                .map(whole -> whole.substring(0, whole.indexOf(step, path.length()) + step.length() - 1))
                .min(Comparator.comparingInt(String::length))
                .map(inner -> new Scope(unit, inner));
    }
}

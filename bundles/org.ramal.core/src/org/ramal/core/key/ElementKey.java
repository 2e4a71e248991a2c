package org.ramal.core.key;

/** Names a parameter that is stored on a node or a link, and says what becomes of it when its pipe is cut or turned round. */
public record ElementKey(String name, Scope scope) implements Key {
    /** What part of a pipe a parameter is about. */
    public enum Scope {
        /** All of it, so both pieces of a cut pipe have it. */
        WHOLE,
        /** The end at which the water enters, so the upstream piece keeps it. */
        INLET,
        /** One spot. On a pipe the stored name ends in a dot and the whole metres from the pipe's start. */
        SPOT
    }

    /** The stored name at a distance along a pipe. Without a distance, or for another scope, it is the plain name. */
    public String at(double distance) {
        return scope != Scope.SPOT || Double.isNaN(distance) ? name : name + "." + Math.round(distance);
    }

    /** The distance in a stored name of this key; NaN when it has none. */
    public double distance(String stored) {
        if (scope != Scope.SPOT || stored == null || !stored.startsWith(name + ".")) {
            return Double.NaN;
        }
        String metres = stored.substring(name.length() + 1);
        return metres.matches("\\d{1,9}") ? Double.parseDouble(metres) : Double.NaN;
    }

    /** Whether a stored name is one of this key's. */
    public boolean matches(String stored) {
        return name.equals(stored) || !Double.isNaN(distance(stored));
    }
}

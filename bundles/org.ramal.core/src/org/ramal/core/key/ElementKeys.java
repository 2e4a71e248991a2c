package org.ramal.core.key;

import java.util.List;
import java.util.Optional;

/** The parameters that are stored on elements. One that is not declared here counts as being about its whole element. */
public final class ElementKeys {
    public static final ElementKey AIR_VALVE = new ElementKey("materials.air-valve", ElementKey.Scope.SPOT);
    public static final ElementKey WASHOUT = new ElementKey("materials.washout", ElementKey.Scope.SPOT);
    public static final ElementKey GATE_VALVE = new ElementKey("materials.gate-valve", ElementKey.Scope.INLET);
    public static final ElementKey SIZING_MARK = new ElementKey("sizing.adopted", ElementKey.Scope.WHOLE);

    private static final List<ElementKey> ALL = List.of(AIR_VALVE, WASHOUT, GATE_VALVE, SIZING_MARK);

    private ElementKeys() {}

    /** The declaration of a stored name. */
    public static Optional<ElementKey> find(String stored) {
        return ALL.stream().filter(key -> key.matches(stored)).findFirst();
    }
}

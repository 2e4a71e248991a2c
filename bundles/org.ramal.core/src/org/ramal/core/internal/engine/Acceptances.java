package org.ramal.core.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Finding;
import org.ramal.model.Acceptance;
import org.ramal.model.WaterSystem;

/** Applies the designer's written acceptances to findings. */
final class Acceptances {
    private record Key(String code, String element) {}

    private final Map<Key, List<Acceptance>> byFinding;

    Acceptances(WaterSystem system) {
        byFinding = system.getAcceptances().stream()
                .filter(acceptance -> acceptance.getReason() != null
                        && !acceptance.getReason().isBlank())
                .collect(Collectors.groupingBy(acceptance -> new Key(acceptance.getCode(), acceptance.getElement())));
    }

    Finding apply(Finding finding) {
        if (byFinding.isEmpty() || finding.kind() != Finding.Kind.DESIGN) {
            return finding;
        }
        Key key = new Key(finding.code(), finding.element().map(ElementId::id).orElse(null));
        return byFinding.getOrDefault(key, List.of()).stream()
                .filter(acceptance -> covers(acceptance, finding))
                .findFirst()
                .map(acceptance -> finding.accepted(acceptance.getReason()))
                .orElse(finding);
    }

    /** A reason given for 52 m does not cover 70 m. */
    private static boolean covers(Acceptance acceptance, Finding finding) {
        if (acceptance.getValue() == null || finding.breach().isEmpty()) {
            return true;
        }
        Finding.Breach breach = finding.breach().get();
        double printedHalfDigit = 0.5 * Math.pow(10, -breach.unit().decimals());
        double worsening = Math.signum(breach.value() - breach.limit()) * (breach.value() - acceptance.getValue());
        return worsening <= printedHalfDigit;
    }
}

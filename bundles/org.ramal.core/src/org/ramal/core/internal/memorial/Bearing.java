package org.ramal.core.internal.memorial;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ramal.core.result.Finding;
import org.ramal.text.Text;

/** What a finding means to whoever signs the design, the gravest first. */
public enum Bearing {
    /** Something could not be calculated. */
    INCOMPLETE,
    /** An error of the design, or a warning about a value beyond its limit. */
    UNMET,
    ACCEPTED,
    /** Another warning, or a note that tolerates what a page shows as beyond a limit. */
    RESERVATION,
    /** A check was left out. */
    UNCHECKED,
    REMARK,
    /** It is about the use of the program, so only the designer's checklist has it. */
    HOUSEKEEPING;

    private static final List<String> UNCHECKED_ENDINGS =
            List.of("-unchecked", "-skipped", "-not-covered", "-not-run", "-not-simulated");
    private static final Set<String> TOLERATING = Set.of(
            "transient-cavity-harmless",
            "transient-vacuum-harmless",
            "transient-overrules-hand",
            "transient-overrules-peak");
    private static final Set<String> ABOUT_THE_PROGRAM = Set.of(
            "parameter-unknown",
            "regime-set-aside",
            "adoption-lapsed",
            "design-costly",
            "sizing-nothing-free",
            "pump-dear",
            "transient-station-beyond",
            "transient-celerity-adjusted");

    public static Bearing of(Finding finding) {
        if (finding.isBlocking()) {
            return INCOMPLETE;
        }
        if (finding.breaksCriteria()) {
            return UNMET;
        }
        if (ABOUT_THE_PROGRAM.contains(finding.code())) {
            return HOUSEKEEPING;
        }
        if (finding.acceptance().isPresent()) {
            return ACCEPTED;
        }
        if (UNCHECKED_ENDINGS.stream().anyMatch(finding.code()::endsWith)) {
            return UNCHECKED;
        }
        if (finding.severity() == Finding.Severity.WARNING) {
            return finding.breach().isPresent() || "values-flagged".equals(finding.code()) ? UNMET : RESERVATION;
        }
        return TOLERATING.contains(finding.code()) ? RESERVATION : REMARK;
    }

    /** Whether a summary must tell of it. */
    public boolean qualifies() {
        return compareTo(UNCHECKED) <= 0;
    }

    public Text label() {
        return MemorialComposer.MESSAGES.text("bearing." + key());
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}

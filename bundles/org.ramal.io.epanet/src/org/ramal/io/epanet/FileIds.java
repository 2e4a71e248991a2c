package org.ramal.io.epanet;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ramal.model.Identified;
import org.ramal.model.Junction;

/** Ids that EPANET takes: no spaces, semicolons or quotes, at most 31 bytes, and each once among its kind, whatever its case. */
final class FileIds {
    private static final int LONGEST = 31;

    private final Charset charset;
    private final Map<Identified, String> ids = new IdentityHashMap<>();
    private final List<String> changes = new ArrayList<>();

    FileIds(Charset charset) {
        this.charset = charset;
    }

    /** Those that are valid keep theirs, and the others take what is left. */
    void assign(List<? extends Identified> all) {
        Set<String> taken = new HashSet<>();
        all.stream()
                .filter(each -> each.getId().equals(valid(each, ""))
                        && taken.add(each.getId().toUpperCase(Locale.ROOT)))
                .forEach(each -> ids.put(each, each.getId()));
        for (Identified each : all) {
            for (int copy = 1; !ids.containsKey(each); copy++) {
                String id = valid(each, copy == 1 ? "" : "_" + copy);
                if (taken.add(id.toUpperCase(Locale.ROOT))) {
                    ids.put(each, id);
                    changes.add(each.getId() + " → " + id);
                }
            }
        }
    }

    private String valid(Identified named, String suffix) {
        String id = named.getId();
        // Under [DEMANDS], EPANET 2.0 and 2.2 take a line that starts so for the multiplier of all demands.
        boolean multiplies = named instanceof Junction junction
                && InpWriter.listsDemands(junction)
                && id.regionMatches(true, 0, "MULT", 0, 4);
        StringBuilder stem = new StringBuilder(multiplies ? "_" : "");
        id.codePoints()
                .limit(LONGEST)
                .forEach(each -> stem.appendCodePoint(
                        each <= ' ' || ";\"\u00a0".indexOf(each) >= 0 || each == '[' && stem.length() == 0
                                ? '_'
                                : each));
        while ((stem + suffix).getBytes(charset).length > LONGEST) {
            stem.setLength(stem.offsetByCodePoints(stem.length(), -1));
        }
        return stem + suffix;
    }

    /** Empty for null. */
    String of(Identified named) {
        return named == null ? "" : ids.get(named);
    }

    List<String> changes() {
        return changes;
    }
}

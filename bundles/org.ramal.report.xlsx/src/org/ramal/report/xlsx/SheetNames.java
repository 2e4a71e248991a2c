package org.ramal.report.xlsx;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Gives sheets their names. */
final class SheetNames {
    private static final int LONGEST_NAME = 31;

    private final Set<String> names = new HashSet<>();

    /** A name that no other sheet has and that Excel takes, cut at a word. */
    String of(String title) {
        String whole = title.replaceAll("[\\[\\]:*?/\\\\'!\"\\p{Cntrl}\\p{So}]", " ")
                .replaceAll("\\s+", " ")
                .strip();
        for (int copy = 1; ; copy++) {
            String suffix = copy == 1 ? "" : " " + copy;
            int room = LONGEST_NAME - suffix.length();
            String stem = whole.length() <= room
                    ? whole
                    : whole.substring(0, room + 1).replaceFirst("(,? \\S{1,3})*,? \\S*$|.$", "");
            String name = (stem.isEmpty() ? "-" : stem) + suffix;
            if (names.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }
}

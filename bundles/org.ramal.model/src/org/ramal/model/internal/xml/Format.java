package org.ramal.model.internal.xml;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ramal.text.Messages;
import org.ramal.text.UserException;

/** The version of the file format, and the chain that brings an older file up to it. */
final class Format {
    static final Messages MESSAGES = Messages.beside(Format.class);

    /** Turns the bytes of a file of one format into those of the next. */
    @FunctionalInterface
    interface Migration {
        byte[] apply(byte[] file) throws UserException;
    }

    /** The n-th step reads format n. A new step raises the current format by one. */
    private static final List<Migration> MIGRATIONS = List.of(
            // Format 2 only adds elements and attributes.
            file -> file,
            // Format 3 adds the hours of a pump, intakes, plants and existing units.
            file -> file);

    static final int CURRENT = MIGRATIONS.size() + 1;

    private Format() {}

    /** A number that cannot be absent in the model, such as a station's ground, would silently read as zero. */
    static boolean isRequired(EStructuralFeature feature) {
        return !feature.isMany() && feature.getEType().getInstanceClass() == double.class;
    }

    static byte[] migrate(byte[] file, int format) throws UserException {
        byte[] migrated = file;
        for (Migration step : MIGRATIONS.subList(format - 1, MIGRATIONS.size())) {
            migrated = step.apply(migrated);
        }
        return migrated;
    }
}

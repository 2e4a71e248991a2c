package org.ramal.solver.materials;

import java.util.Objects;
import org.ramal.model.PipeType;

/** What a pipe's end or a piece's socket measures. Two join only when they are equal. */
record Size(String family, int dn) {
    static Size of(PipeType type) {
        return new Size(Objects.toString(type.getFamily(), ""), type.getDn());
    }

    static Size main(org.ramal.catalog.Articles.Offer piece) {
        return new Size(Objects.toString(piece.article().getFamily(), ""), piece.dn());
    }

    static Size other(org.ramal.catalog.Articles.Offer piece) {
        return new Size(
                Objects.toString(piece.article().getOtherFamily(), main(piece).family()), piece.otherDn());
    }
}

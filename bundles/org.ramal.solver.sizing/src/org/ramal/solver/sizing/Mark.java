package org.ramal.solver.sizing;

import java.util.Optional;
import org.ramal.core.key.ElementKeys;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.graph.Settings;

/**
 * What an adopted optimisation leaves on a pipe, so that the memorial can tell of it and the next one may change the pipe again.
 *
 * @param before the id of the type that the pipe had before any optimisation
 * @param flow the network's or the pump's flow then, in L/s
 */
record Mark(String chosen, String before, String method, double flow) {
    private static final String KEY = ElementKeys.SIZING_MARK.name();

    /** Empty also when the designer has since given the pipe another type. */
    static Optional<Mark> of(Pipe pipe) {
        return Settings.get(pipe.getParameters(), KEY)
                .map(text -> text.split("\\|"))
                .filter(parts -> parts.length == 4
                        && parts[2].matches("exact|near|search|main")
                        && parts[3].matches("\\d+\\.\\d+(E-?\\d+)?")
                        && pipe.getType() != null
                        && parts[0].equals(pipe.getType().getId()))
                .map(parts -> new Mark(parts[0], parts[1], parts[2], Double.parseDouble(parts[3])));
    }

    static boolean isFree(Pipe pipe, boolean adoptedToo) {
        return !pipe.isExisting()
                && pipe.getBore() == null
                && (adoptedToo || pipe.getType() == null || of(pipe).isPresent());
    }

    /** The text of the mark for a pipe that now has one type and gets another. */
    static String text(Pipe pipe, String present, PipeType chosen, String method, double flow) {
        return String.join(
                "|", chosen.getId(), of(pipe).map(Mark::before).orElse(present), method, Double.toString(flow));
    }
}

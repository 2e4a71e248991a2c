package org.ramal.solver.common;

import java.util.List;
import java.util.stream.IntStream;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Table;
import org.ramal.hydraulics.Conduit;
import org.ramal.text.Unit;

/** The losses of a rising main at any flow, from the table in which the pumping solver gives them at the design flow. */
public final class MainResistance {
    private final Table pipes;
    private final List<Conduit> conduits;

    public MainResistance(Table pipes) {
        this.pipes = pipes;
        conduits = IntStream.range(0, pipes.rows())
                .mapToObj(row -> PipeLaw.conduit(pipes, row))
                .toList();
    }

    public Table pipes() {
        return pipes;
    }

    /** The friction and minor losses of one pipe, at a flow in m³/s. */
    public double loss(int row, double flow) {
        double ratio = flow
                / Unit.LITRE_PER_SECOND.toSi(pipes.column(Columns.DESIGN_FLOW).number(row));
        return conduits.get(row).unitLoss(flow) * pipes.column(Columns.LENGTH).number(row)
                + pipes.column(Columns.MINOR_LOSS).number(row) * ratio * ratio;
    }

    /** The losses of them all, when each carries this many times its design flow. */
    public double lossAt(double ratio) {
        return IntStream.range(0, pipes.rows())
                .mapToDouble(row -> loss(
                        row,
                        ratio
                                * Unit.LITRE_PER_SECOND.toSi(
                                        pipes.column(Columns.DESIGN_FLOW).number(row))))
                .sum();
    }
}

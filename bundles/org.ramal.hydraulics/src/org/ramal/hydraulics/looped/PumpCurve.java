package org.ramal.hydraulics.looped;

import java.util.Arrays;
import java.util.Optional;

/** A pump's head against its flow at full speed, in SI, read as EPANET reads it. */
public sealed interface PumpCurve {
    double head(double flow);

    /** How much the head falls for each unit of flow. */
    double fall(double flow);

    /** The greatest head that it can deliver against. */
    double shutoffHead();

    /** The flow of its last point. */
    double lastFlow();

    /** A flow to start iterating from. */
    double designFlow();

    /**
     * One point makes a parabola, three that start at no flow make a power law, and any others are joined by straight
     * lines. Empty unless the flow rises and the head falls from point to point.
     */
    static Optional<PumpCurve> through(double[] flows, double[] heads) {
        if (flows.length == 1) {
            return through(new double[] {0, flows[0], 2 * flows[0]}, new double[] {1.33334 * heads[0], heads[0], 0});
        }
        if (flows.length == 0
                || !Polyline.rises(flows)
                || !Polyline.rises(Arrays.stream(heads).map(head -> -head).toArray())) {
            return Optional.empty();
        }
        if (flows.length != 3 || flows[0] != 0) {
            return Optional.of(new Points(new Polyline(flows, heads)));
        }
        double exponent = Math.log((heads[0] - heads[2]) / (heads[0] - heads[1])) / Math.log(flows[2] / flows[1]);
        return heads[0] > 0 && exponent <= 20
                ? Optional.of(new Fitted(
                        heads[0], (heads[0] - heads[1]) / Math.pow(flows[1], exponent), exponent, flows[1], flows[2]))
                : Optional.empty();
    }

    /** H = shutoff − r Qⁿ. */
    record Fitted(double shutoffHead, double resistance, double exponent, double designFlow, double lastFlow)
            implements PumpCurve {
        @Override
        public double head(double flow) {
            return shutoffHead - Math.copySign(resistance * Math.pow(Math.abs(flow), exponent), flow);
        }

        @Override
        public double fall(double flow) {
            return exponent * resistance * Math.pow(Math.max(1e-9, Math.abs(flow)), exponent - 1);
        }
    }

    /** Straight lines between the maker's points. */
    record Points(Polyline line) implements PumpCurve {
        @Override
        public double head(double flow) {
            return line.extended(flow);
        }

        @Override
        public double fall(double flow) {
            return -line.slope(flow);
        }

        @Override
        public double shutoffHead() {
            return line.y()[0];
        }

        @Override
        public double designFlow() {
            return (line.x()[0] + lastFlow()) / 2;
        }

        @Override
        public double lastFlow() {
            return line.x()[line.x().length - 1];
        }
    }

    /** H = P / (γ Q). */
    record ConstantPower(double watts) implements PumpCurve {
        /** Below this flow the curve goes on along its tangent, so that the head stays finite. */
        private static final double LEAST_FLOW = 1e-6;

        @Override
        public double head(double flow) {
            double least = Math.max(LEAST_FLOW, flow);
            return watts / (Epanet.SPECIFIC_WEIGHT * least) + fall(flow) * (least - flow);
        }

        @Override
        public double fall(double flow) {
            double least = Math.max(LEAST_FLOW, flow);
            return watts / (Epanet.SPECIFIC_WEIGHT * least * least);
        }

        @Override
        public double shutoffHead() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double designFlow() {
            return Epanet.CUBIC_FOOT;
        }

        @Override
        public double lastFlow() {
            return Double.POSITIVE_INFINITY;
        }
    }
}

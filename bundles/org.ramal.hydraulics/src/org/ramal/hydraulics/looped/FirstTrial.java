package org.ramal.hydraulics.looped;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.ramal.hydraulics.Groups;
import org.ramal.hydraulics.looped.PipeNetwork.Kind;

/**
 * What EPANET's first trial decides for good. It guesses a foot a second along each pipe as drawn, and shuts a PRV or PSV that
 * would have to pass water backwards to balance that guess. The valve would reopen later, but a pump of constant power that has
 * no other way for its water has by then no flow, and EPANET treats such a pump as a closed link. Both then stay shut, although
 * the network also balances with both open. EPANET 2.3 always ends so; in 2.0 and 2.2 round-off decides.
 */
final class FirstTrial {
    private final PipeNetwork network;
    private final Map<Integer, Device> devices;

    private FirstTrial(PipeNetwork network, Map<Integer, Device> devices) {
        this.network = network;
        this.devices = devices;
    }

    /** @param devices by link, in the states that they start from */
    static void shutStarvedPumps(PipeNetwork network, Map<Integer, Device> devices) {
        List<Device> pumps = devices.values().stream()
                .filter(device -> device.hasConstantPower() && !device.isClosed())
                .toList();
        if (!pumps.isEmpty()) {
            new FirstTrial(network, devices).shutStarved(pumps);
        }
    }

    private void shutStarved(List<Device> pumps) {
        BitSet shut = reversedValves();
        Groups parts = new Groups(network.demand.length);
        for (int link = 0; link < network.from.length; link++) {
            Device device = devices.get(link);
            if (device == null || !device.isClosed() && !device.hasConstantPower() && !shut.get(link)) {
                parts.join(network.from[link], network.to[link]);
            }
        }
        BitSet starved = new BitSet();
        shut.stream().forEach(link -> starved.set(parts.find(freeEnd(link))));
        for (int node = 0; node < network.demand.length; node++) {
            if (network.isFixed(node) || network.demand[node] != 0) {
                starved.clear(parts.find(node));
            }
        }
        network.outlets.forEach(outlet -> starved.clear(parts.find(outlet.node())));
        BitSet drawnFrom = new BitSet();
        BitSet pumpedTo = new BitSet();
        for (Device pump : pumps) {
            drawnFrom.set(parts.find(network.from[pump.link]));
            pumpedTo.set(parts.find(network.to[pump.link]));
        }
        // Only a part with pumps on one side is starved: water does go through one that lies between two.
        pumpedTo.xor(drawnFrom);
        starved.and(pumpedTo);
        pumps.stream()
                .filter(pump -> starved.get(parts.find(network.from[pump.link]))
                        || starved.get(parts.find(network.to[pump.link])))
                .forEach(Device::startShut);
        shut.stream()
                .filter(valve -> starved.get(parts.find(freeEnd(valve))))
                .forEach(valve -> devices.get(valve).startShut());
    }

    /** The end whose head a valve does not hold. */
    private int freeEnd(int valve) {
        return network.kind[valve] == Kind.PRV ? network.from[valve] : network.to[valve];
    }

    private BitSet reversedValves() {
        double[] surplus = new double[network.demand.length];
        for (int link = 0; link < network.from.length; link++) {
            Device device = devices.get(link);
            double flow = device == null ? Device.firstFlow(network.bore[link]) : device.firstFlow();
            if (device == null || !device.holdsHead()) {
                surplus[network.from[link]] -= flow;
                surplus[network.to[link]] += flow;
            }
        }
        BitSet reversed = new BitSet();
        for (Device valve : devices.values()) {
            int held = valve.kind == Kind.PRV ? network.to[valve.link] : network.from[valve.link];
            double excess = surplus[held] - network.demand[held];
            double passed = valve.kind == Kind.PRV ? -excess : excess;
            reversed.set(valve.link, valve.holdsHead() && passed < -Epanet.FLOW_TOLERANCE);
        }
        return reversed;
    }
}

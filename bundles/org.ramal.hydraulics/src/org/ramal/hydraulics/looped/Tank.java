package org.ramal.hydraulics.looped;

/** A tank's water, in SI. */
public final class Tank {
    final int node;
    private final Polyline volumeAtHead;
    private final double least;
    private final double most;
    private final boolean spills;
    private double volume;
    private boolean keepsToSteps;
    private boolean hasRunDry;

    /** @param volumeAtHead rising in both */
    public Tank(int node, Polyline volumeAtHead, double minHead, double maxHead, double head, boolean spills) {
        this.node = node;
        this.volumeAtHead = volumeAtHead;
        this.spills = spills;
        least = volumeAt(minHead);
        most = volumeAt(maxHead);
        volume = volumeAt(head);
    }

    public int node() {
        return node;
    }

    double volumeAt(double head) {
        return volumeAtHead.extended(head);
    }

    double volume() {
        return volume;
    }

    /** Time goes in whole seconds, so a tank within a second of its limit is at it. */
    void fill(double inflow, long seconds) {
        volume += inflow * seconds;
        if (inflow > 0 && volume + inflow >= most) {
            volume = keepsToSteps ? Math.max(volume, most) : most;
        } else if (inflow < 0 && volume + inflow <= least) {
            volume = keepsToSteps ? Math.min(volume, least) : least;
            hasRunDry = true;
        }
    }

    /** Gives the network its head and its limits. */
    public void showIn(PipeNetwork network) {
        network.fixedHead[node] =
                volumeAtHead.inverse().extended(keepsToSteps ? Math.max(least, Math.min(most, volume)) : volume);
        network.tanks.set(node);
        network.full.set(node, volume >= most && !spills);
        network.empty.set(node, volume <= least);
    }

    /** See {@link Timeline#keepToSteps}. */
    void keepToSteps() {
        keepsToSteps = true;
    }

    /** Until the moment at which it asks for a new solution. */
    double secondsToEvent(double inflow) {
        return keepsToSteps && (inflow > 0 || hasRunDry) ? Double.POSITIVE_INFINITY : secondsToLimit(inflow);
    }

    /** Until it is full or empty; infinite while it stands still. */
    double secondsToLimit(double inflow) {
        return Math.abs(inflow) < 1e-6 * Epanet.CUBIC_FOOT
                ? Double.POSITIVE_INFINITY
                : ((inflow > 0 ? most : least) - volume) / inflow;
    }
}

package org.ramal.model.scheme;

import org.ramal.model.Link;
import org.ramal.model.Reservoir;

/** Where water falls into a reservoir from above and cannot come back: the last link on its way, and the reservoir. */
public record Inlet(Link link, Reservoir reservoir) {}

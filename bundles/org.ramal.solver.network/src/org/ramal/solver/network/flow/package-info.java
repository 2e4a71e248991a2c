/** Flows, sizes and heads of the zones, branched or looped, in each design state. */
package org.ramal.solver.network.flow;

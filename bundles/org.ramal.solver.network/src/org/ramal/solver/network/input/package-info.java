/** What the calculation of the zones starts from: demands, feeds, limits and the ladder of sizes. */
package org.ramal.solver.network.input;

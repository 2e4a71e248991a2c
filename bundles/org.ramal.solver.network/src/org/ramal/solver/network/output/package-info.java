/** The tables, derivations and checks of a calculated network. */
package org.ramal.solver.network.output;

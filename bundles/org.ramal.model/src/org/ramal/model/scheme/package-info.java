/** The supply scheme: what feeds what in a system. It is derived from the graph, and never stored. */
package org.ramal.model.scheme;

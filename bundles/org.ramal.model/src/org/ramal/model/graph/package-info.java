/** Questions about a system's graph and geometry. Nothing here changes the model. */
package org.ramal.model.graph;

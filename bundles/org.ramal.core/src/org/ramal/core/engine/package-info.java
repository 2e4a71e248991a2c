/** Finds the installed plug-ins and runs them. */
package org.ramal.core.engine;

/** What solvers produce: figures, tables, charts and findings. Everything here is immutable. */
package org.ramal.core.result;

/** The label, unit and allowed range of each attribute of the model, for checks, forms and reports alike. */
package org.ramal.model.field;

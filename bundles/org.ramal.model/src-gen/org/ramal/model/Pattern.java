/**
 */
package org.ramal.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pattern</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Multipliers, one for each step of time.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Pattern#getFactors <em>Factors</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getPattern()
 * @model
 * @generated
 */
public interface Pattern extends Identified {
	/**
	 * Returns the value of the '<em><b>Factors</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Factors</em>' attribute list.
	 * @see org.ramal.model.RamalPackage#getPattern_Factors()
	 * @model unique="false"
	 * @generated
	 */
	EList<Double> getFactors();

} // Pattern

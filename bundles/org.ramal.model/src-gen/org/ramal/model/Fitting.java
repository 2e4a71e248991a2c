/**
 */
package org.ramal.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Fitting</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A number of fittings of one type, for their minor loss.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Fitting#getType <em>Type</em>}</li>
 *   <li>{@link org.ramal.model.Fitting#getCount <em>Count</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getFitting()
 * @model
 * @generated
 */
public interface Fitting extends EObject {
	/**
	 * Returns the value of the '<em><b>Type</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Type</em>' reference.
	 * @see #setType(LossType)
	 * @see org.ramal.model.RamalPackage#getFitting_Type()
	 * @model resolveProxies="false"
	 * @generated
	 */
	LossType getType();

	/**
	 * Sets the value of the '{@link org.ramal.model.Fitting#getType <em>Type</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Type</em>' reference.
	 * @see #getType()
	 * @generated
	 */
	void setType(LossType value);

	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(int)
	 * @see org.ramal.model.RamalPackage#getFitting_Count()
	 * @model default="1"
	 *        annotation="urn:ramal:field range='[1,)'"
	 * @generated
	 */
	int getCount();

	/**
	 * Sets the value of the '{@link org.ramal.model.Fitting#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(int value);

} // Fitting

/**
 */
package org.ramal.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>House</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A house or lot, supplied by a pipe.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.House#getUnits <em>Units</em>}</li>
 *   <li>{@link org.ramal.model.House#getPipe <em>Pipe</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getHouse()
 * @model
 * @generated
 */
public interface House extends Located {
	/**
	 * Returns the value of the '<em><b>Units</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many dwellings it holds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Units</em>' attribute.
	 * @see #setUnits(int)
	 * @see org.ramal.model.RamalPackage#getHouse_Units()
	 * @model default="1"
	 *        annotation="urn:ramal:field range='[1,)'"
	 * @generated
	 */
	int getUnits();

	/**
	 * Sets the value of the '{@link org.ramal.model.House#getUnits <em>Units</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Units</em>' attribute.
	 * @see #getUnits()
	 * @generated
	 */
	void setUnits(int value);

	/**
	 * Returns the value of the '<em><b>Pipe</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pipe</em>' reference.
	 * @see #setPipe(Pipe)
	 * @see org.ramal.model.RamalPackage#getHouse_Pipe()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Pipe getPipe();

	/**
	 * Sets the value of the '{@link org.ramal.model.House#getPipe <em>Pipe</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pipe</em>' reference.
	 * @see #getPipe()
	 * @generated
	 */
	void setPipe(Pipe value);

} // House

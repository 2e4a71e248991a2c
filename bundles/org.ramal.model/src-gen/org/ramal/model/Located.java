/**
 */
package org.ramal.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Located</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An element with a place of its own, which is optional.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Located#getX <em>X</em>}</li>
 *   <li>{@link org.ramal.model.Located#getY <em>Y</em>}</li>
 *   <li>{@link org.ramal.model.Located#isSketched <em>Sketched</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getLocated()
 * @model abstract="true"
 * @generated
 */
public interface Located extends Element {
	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(Double)
	 * @see org.ramal.model.RamalPackage#getLocated_X()
	 * @model annotation="urn:ramal:field unit='m'"
	 * @generated
	 */
	Double getX();

	/**
	 * Sets the value of the '{@link org.ramal.model.Located#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	void setX(Double value);

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(Double)
	 * @see org.ramal.model.RamalPackage#getLocated_Y()
	 * @model annotation="urn:ramal:field unit='m'"
	 * @generated
	 */
	Double getY();

	/**
	 * Sets the value of the '{@link org.ramal.model.Located#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(Double value);

	/**
	 * Returns the value of the '<em><b>Sketched</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The coordinates only arrange a diagram, so nothing is measured from them.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sketched</em>' attribute.
	 * @see #setSketched(boolean)
	 * @see org.ramal.model.RamalPackage#getLocated_Sketched()
	 * @model
	 * @generated
	 */
	boolean isSketched();

	/**
	 * Sets the value of the '{@link org.ramal.model.Located#isSketched <em>Sketched</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sketched</em>' attribute.
	 * @see #isSketched()
	 * @generated
	 */
	void setSketched(boolean value);

} // Located

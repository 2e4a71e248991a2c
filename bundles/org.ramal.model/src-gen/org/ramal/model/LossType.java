/**
 */
package org.ramal.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Loss Type</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A fitting's minor-loss coefficient.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.LossType#getName <em>Name</em>}</li>
 *   <li>{@link org.ramal.model.LossType#getCoefficient <em>Coefficient</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getLossType()
 * @model
 * @generated
 */
public interface LossType extends Identified {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.ramal.model.RamalPackage#getLossType_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.ramal.model.LossType#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Coefficient</em>' attribute.
	 * @see #setCoefficient(Double)
	 * @see org.ramal.model.RamalPackage#getLossType_Coefficient()
	 * @model annotation="urn:ramal:field range='[0,)'"
	 * @generated
	 */
	Double getCoefficient();

	/**
	 * Sets the value of the '{@link org.ramal.model.LossType#getCoefficient <em>Coefficient</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Coefficient</em>' attribute.
	 * @see #getCoefficient()
	 * @generated
	 */
	void setCoefficient(Double value);

} // LossType

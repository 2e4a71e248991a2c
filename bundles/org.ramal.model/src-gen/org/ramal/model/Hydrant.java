/**
 */
package org.ramal.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Hydrant</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A junction with a fire hydrant, whose flow is drawn only in a fire scenario.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Hydrant#getFireFlow <em>Fire Flow</em>}</li>
 *   <li>{@link org.ramal.model.Hydrant#getFirePressure <em>Fire Pressure</em>}</li>
 *   <li>{@link org.ramal.model.Hydrant#getReserveHours <em>Reserve Hours</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getHydrant()
 * @model
 * @generated
 */
public interface Hydrant extends Junction {
	/**
	 * Returns the value of the '<em><b>Fire Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The flow that it gives in a fire.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fire Flow</em>' attribute.
	 * @see #setFireFlow(Double)
	 * @see org.ramal.model.RamalPackage#getHydrant_FireFlow()
	 * @model annotation="urn:ramal:field unit='L/s' range='(0,1]'"
	 * @generated
	 */
	Double getFireFlow();

	/**
	 * Sets the value of the '{@link org.ramal.model.Hydrant#getFireFlow <em>Fire Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fire Flow</em>' attribute.
	 * @see #getFireFlow()
	 * @generated
	 */
	void setFireFlow(Double value);

	/**
	 * Returns the value of the '<em><b>Fire Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least pressure at it while it is open.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fire Pressure</em>' attribute.
	 * @see #setFirePressure(Double)
	 * @see org.ramal.model.RamalPackage#getHydrant_FirePressure()
	 * @model annotation="urn:ramal:field unit='mca' range='[0,200]'"
	 * @generated
	 */
	Double getFirePressure();

	/**
	 * Sets the value of the '{@link org.ramal.model.Hydrant#getFirePressure <em>Fire Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fire Pressure</em>' attribute.
	 * @see #getFirePressure()
	 * @generated
	 */
	void setFirePressure(Double value);

	/**
	 * Returns the value of the '<em><b>Reserve Hours</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The hours of its flow that its reservoir keeps for a fire; null for no reserve.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reserve Hours</em>' attribute.
	 * @see #setReserveHours(Double)
	 * @see org.ramal.model.RamalPackage#getHydrant_ReserveHours()
	 * @model annotation="urn:ramal:field unit='h' range='[0,24]'"
	 * @generated
	 */
	Double getReserveHours();

	/**
	 * Sets the value of the '{@link org.ramal.model.Hydrant#getReserveHours <em>Reserve Hours</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reserve Hours</em>' attribute.
	 * @see #getReserveHours()
	 * @generated
	 */
	void setReserveHours(Double value);

} // Hydrant

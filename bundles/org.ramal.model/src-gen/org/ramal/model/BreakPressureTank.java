/**
 */
package org.ramal.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Break Pressure Tank</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An open tank that brings the pressure down to its own water level.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.BreakPressureTank#getWaterHeight <em>Water Height</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getBreakPressureTank()
 * @model
 * @generated
 */
public interface BreakPressureTank extends Node {
	/**
	 * Returns the value of the '<em><b>Water Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The water level above the ground; zero when not typed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Water Height</em>' attribute.
	 * @see #setWaterHeight(Double)
	 * @see org.ramal.model.RamalPackage#getBreakPressureTank_WaterHeight()
	 * @model annotation="urn:ramal:field unit='m' range='[0,200]'"
	 * @generated
	 */
	Double getWaterHeight();

	/**
	 * Sets the value of the '{@link org.ramal.model.BreakPressureTank#getWaterHeight <em>Water Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Water Height</em>' attribute.
	 * @see #getWaterHeight()
	 * @generated
	 */
	void setWaterHeight(Double value);

} // BreakPressureTank

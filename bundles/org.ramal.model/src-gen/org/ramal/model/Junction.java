/**
 */
package org.ramal.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Junction</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Junction#getLots <em>Lots</em>}</li>
 *   <li>{@link org.ramal.model.Junction#getMinPressure <em>Min Pressure</em>}</li>
 *   <li>{@link org.ramal.model.Junction#getEmitter <em>Emitter</em>}</li>
 *   <li>{@link org.ramal.model.Junction#getDemands <em>Demands</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getJunction()
 * @model
 * @generated
 */
public interface Junction extends Node {
	/**
	 * Returns the value of the '<em><b>Lots</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Lots or houses supplied at this node.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lots</em>' attribute.
	 * @see #setLots(int)
	 * @see org.ramal.model.RamalPackage#getJunction_Lots()
	 * @model annotation="urn:ramal:field range='[0,)'"
	 * @generated
	 */
	int getLots();

	/**
	 * Sets the value of the '{@link org.ramal.model.Junction#getLots <em>Lots</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lots</em>' attribute.
	 * @see #getLots()
	 * @generated
	 */
	void setLots(int value);

	/**
	 * Returns the value of the '<em><b>Min Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Overrides the criteria's minimum dynamic pressure.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Min Pressure</em>' attribute.
	 * @see #setMinPressure(Double)
	 * @see org.ramal.model.RamalPackage#getJunction_MinPressure()
	 * @model annotation="urn:ramal:field unit='mca' range='[0,)'"
	 * @generated
	 */
	Double getMinPressure();

	/**
	 * Sets the value of the '{@link org.ramal.model.Junction#getMinPressure <em>Min Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Min Pressure</em>' attribute.
	 * @see #getMinPressure()
	 * @generated
	 */
	void setMinPressure(Double value);

	/**
	 * Returns the value of the '<em><b>Emitter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The emitter coefficient: the flow at a pressure of one metre.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Emitter</em>' attribute.
	 * @see #setEmitter(Double)
	 * @see org.ramal.model.RamalPackage#getJunction_Emitter()
	 * @model annotation="urn:ramal:field range='[0,)'"
	 * @generated
	 */
	Double getEmitter();

	/**
	 * Sets the value of the '{@link org.ramal.model.Junction#getEmitter <em>Emitter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Emitter</em>' attribute.
	 * @see #getEmitter()
	 * @generated
	 */
	void setEmitter(Double value);

	/**
	 * Returns the value of the '<em><b>Demands</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Demand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Demands</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getJunction_Demands()
	 * @model containment="true"
	 * @generated
	 */
	EList<Demand> getDemands();

} // Junction

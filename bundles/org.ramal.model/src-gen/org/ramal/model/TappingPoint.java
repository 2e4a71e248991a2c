/**
 */
package org.ramal.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Tapping Point</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A source of known head, such as a point on an existing main.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.TappingPoint#getPressure <em>Pressure</em>}</li>
 *   <li>{@link org.ramal.model.TappingPoint#getHead <em>Head</em>}</li>
 *   <li>{@link org.ramal.model.TappingPoint#getStaticHead <em>Static Head</em>}</li>
 *   <li>{@link org.ramal.model.TappingPoint#getHeadPattern <em>Head Pattern</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getTappingPoint()
 * @model
 * @generated
 */
public interface TappingPoint extends Node {
	/**
	 * Returns the value of the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The certified pressure. Type this or the head.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pressure</em>' attribute.
	 * @see #setPressure(Double)
	 * @see org.ramal.model.RamalPackage#getTappingPoint_Pressure()
	 * @model annotation="urn:ramal:field unit='mca' range='[0,)'"
	 * @generated
	 */
	Double getPressure();

	/**
	 * Sets the value of the '{@link org.ramal.model.TappingPoint#getPressure <em>Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pressure</em>' attribute.
	 * @see #getPressure()
	 * @generated
	 */
	void setPressure(Double value);

	/**
	 * Returns the value of the '<em><b>Head</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Head</em>' attribute.
	 * @see #setHead(Double)
	 * @see org.ramal.model.RamalPackage#getTappingPoint_Head()
	 * @model annotation="urn:ramal:field unit='m' range='[-500,9000]'"
	 * @generated
	 */
	Double getHead();

	/**
	 * Sets the value of the '{@link org.ramal.model.TappingPoint#getHead <em>Head</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Head</em>' attribute.
	 * @see #getHead()
	 * @generated
	 */
	void setHead(Double value);

	/**
	 * Returns the value of the '<em><b>Static Head</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The head with no flow, where it is higher than the working one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Static Head</em>' attribute.
	 * @see #setStaticHead(Double)
	 * @see org.ramal.model.RamalPackage#getTappingPoint_StaticHead()
	 * @model annotation="urn:ramal:field unit='m' range='[-500,9000]'"
	 * @generated
	 */
	Double getStaticHead();

	/**
	 * Sets the value of the '{@link org.ramal.model.TappingPoint#getStaticHead <em>Static Head</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Static Head</em>' attribute.
	 * @see #getStaticHead()
	 * @generated
	 */
	void setStaticHead(Double value);

	/**
	 * Returns the value of the '<em><b>Head Pattern</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Head Pattern</em>' reference.
	 * @see #setHeadPattern(Pattern)
	 * @see org.ramal.model.RamalPackage#getTappingPoint_HeadPattern()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Pattern getHeadPattern();

	/**
	 * Sets the value of the '{@link org.ramal.model.TappingPoint#getHeadPattern <em>Head Pattern</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Head Pattern</em>' reference.
	 * @see #getHeadPattern()
	 * @generated
	 */
	void setHeadPattern(Pattern value);

} // TappingPoint

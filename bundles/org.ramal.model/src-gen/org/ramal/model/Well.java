/**
 */
package org.ramal.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Well</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Depths and water levels are measured down from the ground.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Well#getDepth <em>Depth</em>}</li>
 *   <li>{@link org.ramal.model.Well#getStaticLevel <em>Static Level</em>}</li>
 *   <li>{@link org.ramal.model.Well#getDynamicLevel <em>Dynamic Level</em>}</li>
 *   <li>{@link org.ramal.model.Well#getSafeYield <em>Safe Yield</em>}</li>
 *   <li>{@link org.ramal.model.Well#isExisting <em>Existing</em>}</li>
 *   <li>{@link org.ramal.model.Well#getRock <em>Rock</em>}</li>
 *   <li>{@link org.ramal.model.Well#getCasingDiameter <em>Casing Diameter</em>}</li>
 *   <li>{@link org.ramal.model.Well#getCasedLength <em>Cased Length</em>}</li>
 *   <li>{@link org.ramal.model.Well#getScreenLength <em>Screen Length</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getWell()
 * @model
 * @generated
 */
public interface Well extends Node {
	/**
	 * Returns the value of the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Depth</em>' attribute.
	 * @see #setDepth(Double)
	 * @see org.ramal.model.RamalPackage#getWell_Depth()
	 * @model annotation="urn:ramal:field unit='m' range='(0,)'"
	 * @generated
	 */
	Double getDepth();

	/**
	 * Sets the value of the '{@link org.ramal.model.Well#getDepth <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Depth</em>' attribute.
	 * @see #getDepth()
	 * @generated
	 */
	void setDepth(Double value);

	/**
	 * Returns the value of the '<em><b>Static Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Static Level</em>' attribute.
	 * @see #setStaticLevel(Double)
	 * @see org.ramal.model.RamalPackage#getWell_StaticLevel()
	 * @model annotation="urn:ramal:field unit='m' range='[0,)'"
	 * @generated
	 */
	Double getStaticLevel();

	/**
	 * Sets the value of the '{@link org.ramal.model.Well#getStaticLevel <em>Static Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Static Level</em>' attribute.
	 * @see #getStaticLevel()
	 * @generated
	 */
	void setStaticLevel(Double value);

	/**
	 * Returns the value of the '<em><b>Dynamic Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dynamic Level</em>' attribute.
	 * @see #setDynamicLevel(Double)
	 * @see org.ramal.model.RamalPackage#getWell_DynamicLevel()
	 * @model annotation="urn:ramal:field unit='m' range='[0,)'"
	 * @generated
	 */
	Double getDynamicLevel();

	/**
	 * Sets the value of the '{@link org.ramal.model.Well#getDynamicLevel <em>Dynamic Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dynamic Level</em>' attribute.
	 * @see #getDynamicLevel()
	 * @generated
	 */
	void setDynamicLevel(Double value);

	/**
	 * Returns the value of the '<em><b>Safe Yield</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Safe Yield</em>' attribute.
	 * @see #setSafeYield(Double)
	 * @see org.ramal.model.RamalPackage#getWell_SafeYield()
	 * @model annotation="urn:ramal:field unit='L/s' range='(0,)'"
	 * @generated
	 */
	Double getSafeYield();

	/**
	 * Sets the value of the '{@link org.ramal.model.Well#getSafeYield <em>Safe Yield</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Safe Yield</em>' attribute.
	 * @see #getSafeYield()
	 * @generated
	 */
	void setSafeYield(Double value);

	/**
	 * Returns the value of the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It is there already, so it is checked and not bought.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Existing</em>' attribute.
	 * @see #setExisting(boolean)
	 * @see org.ramal.model.RamalPackage#getWell_Existing()
	 * @model
	 * @generated
	 */
	boolean isExisting();

	/**
	 * Sets the value of the '{@link org.ramal.model.Well#isExisting <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Existing</em>' attribute.
	 * @see #isExisting()
	 * @generated
	 */
	void setExisting(boolean value);

	/**
	 * Returns the value of the '<em><b>Rock</b></em>' attribute.
	 * The literals are from the enumeration {@link org.ramal.model.WellRock}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A crystalline well is cased only through its soil; a sedimentary one has a screen and gravel.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rock</em>' attribute.
	 * @see org.ramal.model.WellRock
	 * @see #setRock(WellRock)
	 * @see org.ramal.model.RamalPackage#getWell_Rock()
	 * @model
	 * @generated
	 */
	WellRock getRock();

	/**
	 * Sets the value of the '{@link org.ramal.model.Well#getRock <em>Rock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rock</em>' attribute.
	 * @see org.ramal.model.WellRock
	 * @see #getRock()
	 * @generated
	 */
	void setRock(WellRock value);

	/**
	 * Returns the value of the '<em><b>Casing Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The nominal diameter of the casing.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Casing Diameter</em>' attribute.
	 * @see #setCasingDiameter(Double)
	 * @see org.ramal.model.RamalPackage#getWell_CasingDiameter()
	 * @model annotation="urn:ramal:field unit='mm' range='[0.1,0.5]'"
	 * @generated
	 */
	Double getCasingDiameter();

	/**
	 * Sets the value of the '{@link org.ramal.model.Well#getCasingDiameter <em>Casing Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Casing Diameter</em>' attribute.
	 * @see #getCasingDiameter()
	 * @generated
	 */
	void setCasingDiameter(Double value);

	/**
	 * Returns the value of the '<em><b>Cased Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The depth down to which it is lined, screens included.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cased Length</em>' attribute.
	 * @see #setCasedLength(Double)
	 * @see org.ramal.model.RamalPackage#getWell_CasedLength()
	 * @model annotation="urn:ramal:field unit='m' range='(0,)'"
	 * @generated
	 */
	Double getCasedLength();

	/**
	 * Sets the value of the '{@link org.ramal.model.Well#getCasedLength <em>Cased Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cased Length</em>' attribute.
	 * @see #getCasedLength()
	 * @generated
	 */
	void setCasedLength(Double value);

	/**
	 * Returns the value of the '<em><b>Screen Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How much of the lining is screen.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Screen Length</em>' attribute.
	 * @see #setScreenLength(Double)
	 * @see org.ramal.model.RamalPackage#getWell_ScreenLength()
	 * @model annotation="urn:ramal:field unit='m' range='[0,)'"
	 * @generated
	 */
	Double getScreenLength();

	/**
	 * Sets the value of the '{@link org.ramal.model.Well#getScreenLength <em>Screen Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Screen Length</em>' attribute.
	 * @see #getScreenLength()
	 * @generated
	 */
	void setScreenLength(Double value);

} // Well

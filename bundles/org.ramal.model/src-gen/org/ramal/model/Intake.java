/**
 */
package org.ramal.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Intake</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where water is taken from a pond, a river or a spring. Its water is never storage.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Intake#getKind <em>Kind</em>}</li>
 *   <li>{@link org.ramal.model.Intake#getLowestLevel <em>Lowest Level</em>}</li>
 *   <li>{@link org.ramal.model.Intake#getHighestLevel <em>Highest Level</em>}</li>
 *   <li>{@link org.ramal.model.Intake#getFirmYield <em>Firm Yield</em>}</li>
 *   <li>{@link org.ramal.model.Intake#isExisting <em>Existing</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getIntake()
 * @model
 * @generated
 */
public interface Intake extends Node {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.ramal.model.IntakeKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How it is built.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.ramal.model.IntakeKind
	 * @see #setKind(IntakeKind)
	 * @see org.ramal.model.RamalPackage#getIntake_Kind()
	 * @model
	 * @generated
	 */
	IntakeKind getKind();

	/**
	 * Sets the value of the '{@link org.ramal.model.Intake#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.ramal.model.IntakeKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(IntakeKind value);

	/**
	 * Returns the value of the '<em><b>Lowest Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The lowest level of the water, which sets the lift.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lowest Level</em>' attribute.
	 * @see #setLowestLevel(Double)
	 * @see org.ramal.model.RamalPackage#getIntake_LowestLevel()
	 * @model annotation="urn:ramal:field unit='m' range='[-500,9000]'"
	 * @generated
	 */
	Double getLowestLevel();

	/**
	 * Sets the value of the '{@link org.ramal.model.Intake#getLowestLevel <em>Lowest Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lowest Level</em>' attribute.
	 * @see #getLowestLevel()
	 * @generated
	 */
	void setLowestLevel(Double value);

	/**
	 * Returns the value of the '<em><b>Highest Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The highest level of the water, which sets the static pressure.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Highest Level</em>' attribute.
	 * @see #setHighestLevel(Double)
	 * @see org.ramal.model.RamalPackage#getIntake_HighestLevel()
	 * @model annotation="urn:ramal:field unit='m' range='[-500,9000]'"
	 * @generated
	 */
	Double getHighestLevel();

	/**
	 * Sets the value of the '{@link org.ramal.model.Intake#getHighestLevel <em>Highest Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Highest Level</em>' attribute.
	 * @see #getHighestLevel()
	 * @generated
	 */
	void setHighestLevel(Double value);

	/**
	 * Returns the value of the '<em><b>Firm Yield</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The flow that may be taken in the dry season.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Firm Yield</em>' attribute.
	 * @see #setFirmYield(Double)
	 * @see org.ramal.model.RamalPackage#getIntake_FirmYield()
	 * @model annotation="urn:ramal:field unit='L/s' range='(0,)'"
	 * @generated
	 */
	Double getFirmYield();

	/**
	 * Sets the value of the '{@link org.ramal.model.Intake#getFirmYield <em>Firm Yield</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Firm Yield</em>' attribute.
	 * @see #getFirmYield()
	 * @generated
	 */
	void setFirmYield(Double value);

	/**
	 * Returns the value of the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It is there already, so it is checked and not bought.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Existing</em>' attribute.
	 * @see #setExisting(boolean)
	 * @see org.ramal.model.RamalPackage#getIntake_Existing()
	 * @model
	 * @generated
	 */
	boolean isExisting();

	/**
	 * Sets the value of the '{@link org.ramal.model.Intake#isExisting <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Existing</em>' attribute.
	 * @see #isExisting()
	 * @generated
	 */
	void setExisting(boolean value);

} // Intake

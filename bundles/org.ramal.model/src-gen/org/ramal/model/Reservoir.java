/**
 */
package org.ramal.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Reservoir</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A storage tank, on the ground or on a shaft. Depths are measured up from its floor.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Reservoir#getVolume <em>Volume</em>}</li>
 *   <li>{@link org.ramal.model.Reservoir#getDiameter <em>Diameter</em>}</li>
 *   <li>{@link org.ramal.model.Reservoir#isAutomaticDiameter <em>Automatic Diameter</em>}</li>
 *   <li>{@link org.ramal.model.Reservoir#getShaft <em>Shaft</em>}</li>
 *   <li>{@link org.ramal.model.Reservoir#getMinDepth <em>Min Depth</em>}</li>
 *   <li>{@link org.ramal.model.Reservoir#getMaxDepth <em>Max Depth</em>}</li>
 *   <li>{@link org.ramal.model.Reservoir#getInitialDepth <em>Initial Depth</em>}</li>
 *   <li>{@link org.ramal.model.Reservoir#getSlab <em>Slab</em>}</li>
 *   <li>{@link org.ramal.model.Reservoir#getInletLevel <em>Inlet Level</em>}</li>
 *   <li>{@link org.ramal.model.Reservoir#getVolumeCurve <em>Volume Curve</em>}</li>
 *   <li>{@link org.ramal.model.Reservoir#getMinVolume <em>Min Volume</em>}</li>
 *   <li>{@link org.ramal.model.Reservoir#isOverflow <em>Overflow</em>}</li>
 *   <li>{@link org.ramal.model.Reservoir#isExisting <em>Existing</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getReservoir()
 * @model
 * @generated
 */
public interface Reservoir extends Node {
	/**
	 * Returns the value of the '<em><b>Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The adopted volume.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Volume</em>' attribute.
	 * @see #setVolume(Double)
	 * @see org.ramal.model.RamalPackage#getReservoir_Volume()
	 * @model annotation="urn:ramal:field unit='m3' range='(0,)'"
	 * @generated
	 */
	Double getVolume();

	/**
	 * Sets the value of the '{@link org.ramal.model.Reservoir#getVolume <em>Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Volume</em>' attribute.
	 * @see #getVolume()
	 * @generated
	 */
	void setVolume(Double value);

	/**
	 * Returns the value of the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Diameter</em>' attribute.
	 * @see #setDiameter(Double)
	 * @see org.ramal.model.RamalPackage#getReservoir_Diameter()
	 * @model annotation="urn:ramal:field unit='m' range='(0,)'"
	 * @generated
	 */
	Double getDiameter();

	/**
	 * Sets the value of the '{@link org.ramal.model.Reservoir#getDiameter <em>Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Diameter</em>' attribute.
	 * @see #getDiameter()
	 * @generated
	 */
	void setDiameter(Double value);

	/**
	 * Returns the value of the '<em><b>Automatic Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the diameter is calculated while none is typed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Automatic Diameter</em>' attribute.
	 * @see #setAutomaticDiameter(boolean)
	 * @see org.ramal.model.RamalPackage#getReservoir_AutomaticDiameter()
	 * @model
	 * @generated
	 */
	boolean isAutomaticDiameter();

	/**
	 * Sets the value of the '{@link org.ramal.model.Reservoir#isAutomaticDiameter <em>Automatic Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Automatic Diameter</em>' attribute.
	 * @see #isAutomaticDiameter()
	 * @generated
	 */
	void setAutomaticDiameter(boolean value);

	/**
	 * Returns the value of the '<em><b>Shaft</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The adopted height of the floor above the ground.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shaft</em>' attribute.
	 * @see #setShaft(Double)
	 * @see org.ramal.model.RamalPackage#getReservoir_Shaft()
	 * @model annotation="urn:ramal:field unit='m' range='[0,200]'"
	 * @generated
	 */
	Double getShaft();

	/**
	 * Sets the value of the '{@link org.ramal.model.Reservoir#getShaft <em>Shaft</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shaft</em>' attribute.
	 * @see #getShaft()
	 * @generated
	 */
	void setShaft(Double value);

	/**
	 * Returns the value of the '<em><b>Min Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Min Depth</em>' attribute.
	 * @see #setMinDepth(Double)
	 * @see org.ramal.model.RamalPackage#getReservoir_MinDepth()
	 * @model annotation="urn:ramal:field unit='m' range='[0,)'"
	 * @generated
	 */
	Double getMinDepth();

	/**
	 * Sets the value of the '{@link org.ramal.model.Reservoir#getMinDepth <em>Min Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Min Depth</em>' attribute.
	 * @see #getMinDepth()
	 * @generated
	 */
	void setMinDepth(Double value);

	/**
	 * Returns the value of the '<em><b>Max Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Max Depth</em>' attribute.
	 * @see #setMaxDepth(Double)
	 * @see org.ramal.model.RamalPackage#getReservoir_MaxDepth()
	 * @model annotation="urn:ramal:field unit='m' range='(0,)'"
	 * @generated
	 */
	Double getMaxDepth();

	/**
	 * Sets the value of the '{@link org.ramal.model.Reservoir#getMaxDepth <em>Max Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Depth</em>' attribute.
	 * @see #getMaxDepth()
	 * @generated
	 */
	void setMaxDepth(Double value);

	/**
	 * Returns the value of the '<em><b>Initial Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Initial Depth</em>' attribute.
	 * @see #setInitialDepth(Double)
	 * @see org.ramal.model.RamalPackage#getReservoir_InitialDepth()
	 * @model annotation="urn:ramal:field unit='m' range='[0,)'"
	 * @generated
	 */
	Double getInitialDepth();

	/**
	 * Sets the value of the '{@link org.ramal.model.Reservoir#getInitialDepth <em>Initial Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Initial Depth</em>' attribute.
	 * @see #getInitialDepth()
	 * @generated
	 */
	void setInitialDepth(Double value);

	/**
	 * Returns the value of the '<em><b>Slab</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The thickness of each of the two slabs.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Slab</em>' attribute.
	 * @see #setSlab(Double)
	 * @see org.ramal.model.RamalPackage#getReservoir_Slab()
	 * @model annotation="urn:ramal:field unit='m' range='[0,2]'"
	 * @generated
	 */
	Double getSlab();

	/**
	 * Sets the value of the '{@link org.ramal.model.Reservoir#getSlab <em>Slab</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Slab</em>' attribute.
	 * @see #getSlab()
	 * @generated
	 */
	void setSlab(Double value);

	/**
	 * Returns the value of the '<em><b>Inlet Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The level to which a main delivers, where the geometry does not give it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Inlet Level</em>' attribute.
	 * @see #setInletLevel(Double)
	 * @see org.ramal.model.RamalPackage#getReservoir_InletLevel()
	 * @model annotation="urn:ramal:field unit='m' range='[-500,9000]'"
	 * @generated
	 */
	Double getInletLevel();

	/**
	 * Sets the value of the '{@link org.ramal.model.Reservoir#getInletLevel <em>Inlet Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inlet Level</em>' attribute.
	 * @see #getInletLevel()
	 * @generated
	 */
	void setInletLevel(Double value);

	/**
	 * Returns the value of the '<em><b>Volume Curve</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Volume Curve</em>' reference.
	 * @see #setVolumeCurve(Curve)
	 * @see org.ramal.model.RamalPackage#getReservoir_VolumeCurve()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Curve getVolumeCurve();

	/**
	 * Sets the value of the '{@link org.ramal.model.Reservoir#getVolumeCurve <em>Volume Curve</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Volume Curve</em>' reference.
	 * @see #getVolumeCurve()
	 * @generated
	 */
	void setVolumeCurve(Curve value);

	/**
	 * Returns the value of the '<em><b>Min Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What it holds at its least depth. It matters to water quality alone.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Min Volume</em>' attribute.
	 * @see #setMinVolume(Double)
	 * @see org.ramal.model.RamalPackage#getReservoir_MinVolume()
	 * @model annotation="urn:ramal:field unit='m3' range='[0,)'"
	 * @generated
	 */
	Double getMinVolume();

	/**
	 * Sets the value of the '{@link org.ramal.model.Reservoir#getMinVolume <em>Min Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Min Volume</em>' attribute.
	 * @see #getMinVolume()
	 * @generated
	 */
	void setMinVolume(Double value);

	/**
	 * Returns the value of the '<em><b>Overflow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * When full it spills, and its inlet stays open.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Overflow</em>' attribute.
	 * @see #setOverflow(boolean)
	 * @see org.ramal.model.RamalPackage#getReservoir_Overflow()
	 * @model
	 * @generated
	 */
	boolean isOverflow();

	/**
	 * Sets the value of the '{@link org.ramal.model.Reservoir#isOverflow <em>Overflow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Overflow</em>' attribute.
	 * @see #isOverflow()
	 * @generated
	 */
	void setOverflow(boolean value);

	/**
	 * Returns the value of the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It is there already, so it is checked and not bought.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Existing</em>' attribute.
	 * @see #setExisting(boolean)
	 * @see org.ramal.model.RamalPackage#getReservoir_Existing()
	 * @model
	 * @generated
	 */
	boolean isExisting();

	/**
	 * Sets the value of the '{@link org.ramal.model.Reservoir#isExisting <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Existing</em>' attribute.
	 * @see #isExisting()
	 * @generated
	 */
	void setExisting(boolean value);

} // Reservoir

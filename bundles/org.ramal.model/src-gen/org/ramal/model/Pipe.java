/**
 */
package org.ramal.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pipe</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The direction in which a pipe was drawn has no hydraulic meaning, unless it has a check valve.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Pipe#getLength <em>Length</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getSurveyedLength <em>Surveyed Length</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getType <em>Type</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getBore <em>Bore</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getHazenWilliams <em>Hazen Williams</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getRoughness <em>Roughness</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getManning <em>Manning</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getMinorLoss <em>Minor Loss</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getLots <em>Lots</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#isTransit <em>Transit</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#isExisting <em>Existing</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#isCheckValve <em>Check Valve</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getProfileKey <em>Profile Key</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getFittings <em>Fittings</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getProfile <em>Profile</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getLeakArea <em>Leak Area</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getLeakExpansion <em>Leak Expansion</em>}</li>
 *   <li>{@link org.ramal.model.Pipe#getPaving <em>Paving</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getPipe()
 * @model
 * @generated
 */
public interface Pipe extends Link {
	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The length as typed. It wins over the surveyed and the drawn one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(Double)
	 * @see org.ramal.model.RamalPackage#getPipe_Length()
	 * @model annotation="urn:ramal:field unit='m' range='(0,)'"
	 * @generated
	 */
	Double getLength();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(Double value);

	/**
	 * Returns the value of the '<em><b>Surveyed Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The true length of an imported route, whose arcs the vertices only approximate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Surveyed Length</em>' attribute.
	 * @see #setSurveyedLength(Double)
	 * @see org.ramal.model.RamalPackage#getPipe_SurveyedLength()
	 * @model annotation="urn:ramal:field unit='m' range='(0,)'"
	 * @generated
	 */
	Double getSurveyedLength();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#getSurveyedLength <em>Surveyed Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Surveyed Length</em>' attribute.
	 * @see #getSurveyedLength()
	 * @generated
	 */
	void setSurveyedLength(Double value);

	/**
	 * Returns the value of the '<em><b>Type</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The adopted pipe; null leaves the choice to the solvers.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Type</em>' reference.
	 * @see #setType(PipeType)
	 * @see org.ramal.model.RamalPackage#getPipe_Type()
	 * @model resolveProxies="false"
	 * @generated
	 */
	PipeType getType();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#getType <em>Type</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Type</em>' reference.
	 * @see #getType()
	 * @generated
	 */
	void setType(PipeType value);

	/**
	 * Returns the value of the '<em><b>Bore</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The bore of a pipe that is in no catalogue. It wins over that of the type.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bore</em>' attribute.
	 * @see #setBore(Double)
	 * @see org.ramal.model.RamalPackage#getPipe_Bore()
	 * @model annotation="urn:ramal:field unit='mm' range='(0,5]'"
	 * @generated
	 */
	Double getBore();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#getBore <em>Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bore</em>' attribute.
	 * @see #getBore()
	 * @generated
	 */
	void setBore(Double value);

	/**
	 * Returns the value of the '<em><b>Hazen Williams</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Hazen Williams</em>' attribute.
	 * @see #setHazenWilliams(Double)
	 * @see org.ramal.model.RamalPackage#getPipe_HazenWilliams()
	 * @model annotation="urn:ramal:field range='[10,200]'"
	 * @generated
	 */
	Double getHazenWilliams();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#getHazenWilliams <em>Hazen Williams</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hazen Williams</em>' attribute.
	 * @see #getHazenWilliams()
	 * @generated
	 */
	void setHazenWilliams(Double value);

	/**
	 * Returns the value of the '<em><b>Roughness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Roughness</em>' attribute.
	 * @see #setRoughness(Double)
	 * @see org.ramal.model.RamalPackage#getPipe_Roughness()
	 * @model annotation="urn:ramal:field unit='mm' range='[0,0.05]'"
	 * @generated
	 */
	Double getRoughness();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#getRoughness <em>Roughness</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Roughness</em>' attribute.
	 * @see #getRoughness()
	 * @generated
	 */
	void setRoughness(Double value);

	/**
	 * Returns the value of the '<em><b>Manning</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Manning</em>' attribute.
	 * @see #setManning(Double)
	 * @see org.ramal.model.RamalPackage#getPipe_Manning()
	 * @model annotation="urn:ramal:field range='(0,1]'"
	 * @generated
	 */
	Double getManning();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#getManning <em>Manning</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Manning</em>' attribute.
	 * @see #getManning()
	 * @generated
	 */
	void setManning(Double value);

	/**
	 * Returns the value of the '<em><b>Minor Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A minor-loss coefficient, added to that of the fittings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Minor Loss</em>' attribute.
	 * @see #setMinorLoss(Double)
	 * @see org.ramal.model.RamalPackage#getPipe_MinorLoss()
	 * @model annotation="urn:ramal:field range='[0,)'"
	 * @generated
	 */
	Double getMinorLoss();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#getMinorLoss <em>Minor Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Minor Loss</em>' attribute.
	 * @see #getMinorLoss()
	 * @generated
	 */
	void setMinorLoss(Double value);

	/**
	 * Returns the value of the '<em><b>Lots</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Lots or houses supplied along the pipe, besides the houses drawn.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lots</em>' attribute.
	 * @see #setLots(int)
	 * @see org.ramal.model.RamalPackage#getPipe_Lots()
	 * @model annotation="urn:ramal:field range='[0,)'"
	 * @generated
	 */
	int getLots();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#getLots <em>Lots</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lots</em>' attribute.
	 * @see #getLots()
	 * @generated
	 */
	void setLots(int value);

	/**
	 * Returns the value of the '<em><b>Transit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The pipe supplies nobody, so it takes no demand by length.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Transit</em>' attribute.
	 * @see #setTransit(boolean)
	 * @see org.ramal.model.RamalPackage#getPipe_Transit()
	 * @model
	 * @generated
	 */
	boolean isTransit();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#isTransit <em>Transit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Transit</em>' attribute.
	 * @see #isTransit()
	 * @generated
	 */
	void setTransit(boolean value);

	/**
	 * Returns the value of the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The pipe is in the ground already.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Existing</em>' attribute.
	 * @see #setExisting(boolean)
	 * @see org.ramal.model.RamalPackage#getPipe_Existing()
	 * @model
	 * @generated
	 */
	boolean isExisting();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#isExisting <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Existing</em>' attribute.
	 * @see #isExisting()
	 * @generated
	 */
	void setExisting(boolean value);

	/**
	 * Returns the value of the '<em><b>Check Valve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Check Valve</em>' attribute.
	 * @see #setCheckValve(boolean)
	 * @see org.ramal.model.RamalPackage#getPipe_CheckValve()
	 * @model
	 * @generated
	 */
	boolean isCheckValve();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#isCheckValve <em>Check Valve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Check Valve</em>' attribute.
	 * @see #isCheckValve()
	 * @generated
	 */
	void setCheckValve(boolean value);

	/**
	 * Returns the value of the '<em><b>Profile Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Set while the profile is the terrain's and not typed: a digest of the route and terrain that it was read from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Profile Key</em>' attribute.
	 * @see #setProfileKey(String)
	 * @see org.ramal.model.RamalPackage#getPipe_ProfileKey()
	 * @model
	 * @generated
	 */
	String getProfileKey();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#getProfileKey <em>Profile Key</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Profile Key</em>' attribute.
	 * @see #getProfileKey()
	 * @generated
	 */
	void setProfileKey(String value);

	/**
	 * Returns the value of the '<em><b>Fittings</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Fitting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fittings</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getPipe_Fittings()
	 * @model containment="true"
	 * @generated
	 */
	EList<Fitting> getFittings();

	/**
	 * Returns the value of the '<em><b>Profile</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Station}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Ground levels along the pipe, in rising distance from its start.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Profile</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getPipe_Profile()
	 * @model containment="true"
	 * @generated
	 */
	EList<Station> getProfile();

	/**
	 * Returns the value of the '<em><b>Leak Area</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The area of its cracks, in square metres for each metre of pipe.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Leak Area</em>' attribute.
	 * @see #setLeakArea(Double)
	 * @see org.ramal.model.RamalPackage#getPipe_LeakArea()
	 * @model annotation="urn:ramal:field range='[0,)'"
	 * @generated
	 */
	Double getLeakArea();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#getLeakArea <em>Leak Area</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Leak Area</em>' attribute.
	 * @see #getLeakArea()
	 * @generated
	 */
	void setLeakArea(Double value);

	/**
	 * Returns the value of the '<em><b>Leak Expansion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How much that area grows for each metre of pressure.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Leak Expansion</em>' attribute.
	 * @see #setLeakExpansion(Double)
	 * @see org.ramal.model.RamalPackage#getPipe_LeakExpansion()
	 * @model annotation="urn:ramal:field range='[0,)'"
	 * @generated
	 */
	Double getLeakExpansion();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#getLeakExpansion <em>Leak Expansion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Leak Expansion</em>' attribute.
	 * @see #getLeakExpansion()
	 * @generated
	 */
	void setLeakExpansion(Double value);

	/**
	 * Returns the value of the '<em><b>Paving</b></em>' attribute.
	 * The literals are from the enumeration {@link org.ramal.model.Paving}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Paving</em>' attribute.
	 * @see org.ramal.model.Paving
	 * @see #setPaving(Paving)
	 * @see org.ramal.model.RamalPackage#getPipe_Paving()
	 * @model
	 * @generated
	 */
	Paving getPaving();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pipe#getPaving <em>Paving</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Paving</em>' attribute.
	 * @see org.ramal.model.Paving
	 * @see #getPaving()
	 * @generated
	 */
	void setPaving(Paving value);

} // Pipe

/**
 */
package org.ramal.model.internal.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.ramal.model.Fitting;
import org.ramal.model.Paving;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.RamalPackage;
import org.ramal.model.Station;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Pipe</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getSurveyedLength <em>Surveyed Length</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getType <em>Type</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getBore <em>Bore</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getHazenWilliams <em>Hazen Williams</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getRoughness <em>Roughness</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getManning <em>Manning</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getMinorLoss <em>Minor Loss</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getLots <em>Lots</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#isTransit <em>Transit</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#isExisting <em>Existing</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#isCheckValve <em>Check Valve</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getProfileKey <em>Profile Key</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getFittings <em>Fittings</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getProfile <em>Profile</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getLeakArea <em>Leak Area</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getLeakExpansion <em>Leak Expansion</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeImpl#getPaving <em>Paving</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PipeImpl extends LinkImpl implements Pipe {
	/**
	 * The default value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected static final Double LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected Double length = LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getSurveyedLength() <em>Surveyed Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSurveyedLength()
	 * @generated
	 * @ordered
	 */
	protected static final Double SURVEYED_LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSurveyedLength() <em>Surveyed Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSurveyedLength()
	 * @generated
	 * @ordered
	 */
	protected Double surveyedLength = SURVEYED_LENGTH_EDEFAULT;

	/**
	 * The cached value of the '{@link #getType() <em>Type</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getType()
	 * @generated
	 * @ordered
	 */
	protected PipeType type;

	/**
	 * The default value of the '{@link #getBore() <em>Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBore()
	 * @generated
	 * @ordered
	 */
	protected static final Double BORE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBore() <em>Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBore()
	 * @generated
	 * @ordered
	 */
	protected Double bore = BORE_EDEFAULT;

	/**
	 * The default value of the '{@link #getHazenWilliams() <em>Hazen Williams</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHazenWilliams()
	 * @generated
	 * @ordered
	 */
	protected static final Double HAZEN_WILLIAMS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHazenWilliams() <em>Hazen Williams</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHazenWilliams()
	 * @generated
	 * @ordered
	 */
	protected Double hazenWilliams = HAZEN_WILLIAMS_EDEFAULT;

	/**
	 * The default value of the '{@link #getRoughness() <em>Roughness</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoughness()
	 * @generated
	 * @ordered
	 */
	protected static final Double ROUGHNESS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRoughness() <em>Roughness</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoughness()
	 * @generated
	 * @ordered
	 */
	protected Double roughness = ROUGHNESS_EDEFAULT;

	/**
	 * The default value of the '{@link #getManning() <em>Manning</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getManning()
	 * @generated
	 * @ordered
	 */
	protected static final Double MANNING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getManning() <em>Manning</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getManning()
	 * @generated
	 * @ordered
	 */
	protected Double manning = MANNING_EDEFAULT;

	/**
	 * The default value of the '{@link #getMinorLoss() <em>Minor Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinorLoss()
	 * @generated
	 * @ordered
	 */
	protected static final Double MINOR_LOSS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMinorLoss() <em>Minor Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinorLoss()
	 * @generated
	 * @ordered
	 */
	protected Double minorLoss = MINOR_LOSS_EDEFAULT;

	/**
	 * The default value of the '{@link #getLots() <em>Lots</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLots()
	 * @generated
	 * @ordered
	 */
	protected static final int LOTS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getLots() <em>Lots</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLots()
	 * @generated
	 * @ordered
	 */
	protected int lots = LOTS_EDEFAULT;

	/**
	 * The default value of the '{@link #isTransit() <em>Transit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTransit()
	 * @generated
	 * @ordered
	 */
	protected static final boolean TRANSIT_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isTransit() <em>Transit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTransit()
	 * @generated
	 * @ordered
	 */
	protected boolean transit = TRANSIT_EDEFAULT;

	/**
	 * The default value of the '{@link #isExisting() <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExisting()
	 * @generated
	 * @ordered
	 */
	protected static final boolean EXISTING_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isExisting() <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExisting()
	 * @generated
	 * @ordered
	 */
	protected boolean existing = EXISTING_EDEFAULT;

	/**
	 * The default value of the '{@link #isCheckValve() <em>Check Valve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCheckValve()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CHECK_VALVE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCheckValve() <em>Check Valve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCheckValve()
	 * @generated
	 * @ordered
	 */
	protected boolean checkValve = CHECK_VALVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getProfileKey() <em>Profile Key</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProfileKey()
	 * @generated
	 * @ordered
	 */
	protected static final String PROFILE_KEY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getProfileKey() <em>Profile Key</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProfileKey()
	 * @generated
	 * @ordered
	 */
	protected String profileKey = PROFILE_KEY_EDEFAULT;

	/**
	 * The cached value of the '{@link #getFittings() <em>Fittings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFittings()
	 * @generated
	 * @ordered
	 */
	protected EList<Fitting> fittings;

	/**
	 * The cached value of the '{@link #getProfile() <em>Profile</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProfile()
	 * @generated
	 * @ordered
	 */
	protected EList<Station> profile;

	/**
	 * The default value of the '{@link #getLeakArea() <em>Leak Area</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeakArea()
	 * @generated
	 * @ordered
	 */
	protected static final Double LEAK_AREA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLeakArea() <em>Leak Area</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeakArea()
	 * @generated
	 * @ordered
	 */
	protected Double leakArea = LEAK_AREA_EDEFAULT;

	/**
	 * The default value of the '{@link #getLeakExpansion() <em>Leak Expansion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeakExpansion()
	 * @generated
	 * @ordered
	 */
	protected static final Double LEAK_EXPANSION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLeakExpansion() <em>Leak Expansion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeakExpansion()
	 * @generated
	 * @ordered
	 */
	protected Double leakExpansion = LEAK_EXPANSION_EDEFAULT;

	/**
	 * The default value of the '{@link #getPaving() <em>Paving</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPaving()
	 * @generated
	 * @ordered
	 */
	protected static final Paving PAVING_EDEFAULT = Paving.DEFAULT;

	/**
	 * The cached value of the '{@link #getPaving() <em>Paving</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPaving()
	 * @generated
	 * @ordered
	 */
	protected Paving paving = PAVING_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PipeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.PIPE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLength() {
		return length;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLength(Double newLength) {
		Double oldLength = length;
		length = newLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__LENGTH, oldLength, length));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSurveyedLength() {
		return surveyedLength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSurveyedLength(Double newSurveyedLength) {
		Double oldSurveyedLength = surveyedLength;
		surveyedLength = newSurveyedLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__SURVEYED_LENGTH, oldSurveyedLength, surveyedLength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PipeType getType() {
		return type;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setType(PipeType newType) {
		PipeType oldType = type;
		type = newType;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__TYPE, oldType, type));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBore() {
		return bore;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBore(Double newBore) {
		Double oldBore = bore;
		bore = newBore;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__BORE, oldBore, bore));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHazenWilliams() {
		return hazenWilliams;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHazenWilliams(Double newHazenWilliams) {
		Double oldHazenWilliams = hazenWilliams;
		hazenWilliams = newHazenWilliams;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__HAZEN_WILLIAMS, oldHazenWilliams, hazenWilliams));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getRoughness() {
		return roughness;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRoughness(Double newRoughness) {
		Double oldRoughness = roughness;
		roughness = newRoughness;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__ROUGHNESS, oldRoughness, roughness));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getManning() {
		return manning;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setManning(Double newManning) {
		Double oldManning = manning;
		manning = newManning;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__MANNING, oldManning, manning));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMinorLoss() {
		return minorLoss;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinorLoss(Double newMinorLoss) {
		Double oldMinorLoss = minorLoss;
		minorLoss = newMinorLoss;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__MINOR_LOSS, oldMinorLoss, minorLoss));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getLots() {
		return lots;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLots(int newLots) {
		int oldLots = lots;
		lots = newLots;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__LOTS, oldLots, lots));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isTransit() {
		return transit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTransit(boolean newTransit) {
		boolean oldTransit = transit;
		transit = newTransit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__TRANSIT, oldTransit, transit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isExisting() {
		return existing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExisting(boolean newExisting) {
		boolean oldExisting = existing;
		existing = newExisting;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__EXISTING, oldExisting, existing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCheckValve() {
		return checkValve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCheckValve(boolean newCheckValve) {
		boolean oldCheckValve = checkValve;
		checkValve = newCheckValve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__CHECK_VALVE, oldCheckValve, checkValve));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getProfileKey() {
		return profileKey;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setProfileKey(String newProfileKey) {
		String oldProfileKey = profileKey;
		profileKey = newProfileKey;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__PROFILE_KEY, oldProfileKey, profileKey));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Fitting> getFittings() {
		if (fittings == null) {
			fittings = new EObjectContainmentEList<Fitting>(Fitting.class, this, RamalPackage.PIPE__FITTINGS);
		}
		return fittings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Station> getProfile() {
		if (profile == null) {
			profile = new EObjectContainmentEList<Station>(Station.class, this, RamalPackage.PIPE__PROFILE);
		}
		return profile;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLeakArea() {
		return leakArea;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLeakArea(Double newLeakArea) {
		Double oldLeakArea = leakArea;
		leakArea = newLeakArea;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__LEAK_AREA, oldLeakArea, leakArea));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLeakExpansion() {
		return leakExpansion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLeakExpansion(Double newLeakExpansion) {
		Double oldLeakExpansion = leakExpansion;
		leakExpansion = newLeakExpansion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__LEAK_EXPANSION, oldLeakExpansion, leakExpansion));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Paving getPaving() {
		return paving;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPaving(Paving newPaving) {
		Paving oldPaving = paving;
		paving = newPaving == null ? PAVING_EDEFAULT : newPaving;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE__PAVING, oldPaving, paving));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RamalPackage.PIPE__FITTINGS:
				return ((InternalEList<?>)getFittings()).basicRemove(otherEnd, msgs);
			case RamalPackage.PIPE__PROFILE:
				return ((InternalEList<?>)getProfile()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RamalPackage.PIPE__LENGTH:
				return getLength();
			case RamalPackage.PIPE__SURVEYED_LENGTH:
				return getSurveyedLength();
			case RamalPackage.PIPE__TYPE:
				return getType();
			case RamalPackage.PIPE__BORE:
				return getBore();
			case RamalPackage.PIPE__HAZEN_WILLIAMS:
				return getHazenWilliams();
			case RamalPackage.PIPE__ROUGHNESS:
				return getRoughness();
			case RamalPackage.PIPE__MANNING:
				return getManning();
			case RamalPackage.PIPE__MINOR_LOSS:
				return getMinorLoss();
			case RamalPackage.PIPE__LOTS:
				return getLots();
			case RamalPackage.PIPE__TRANSIT:
				return isTransit();
			case RamalPackage.PIPE__EXISTING:
				return isExisting();
			case RamalPackage.PIPE__CHECK_VALVE:
				return isCheckValve();
			case RamalPackage.PIPE__PROFILE_KEY:
				return getProfileKey();
			case RamalPackage.PIPE__FITTINGS:
				return getFittings();
			case RamalPackage.PIPE__PROFILE:
				return getProfile();
			case RamalPackage.PIPE__LEAK_AREA:
				return getLeakArea();
			case RamalPackage.PIPE__LEAK_EXPANSION:
				return getLeakExpansion();
			case RamalPackage.PIPE__PAVING:
				return getPaving();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RamalPackage.PIPE__LENGTH:
				setLength((Double)newValue);
				return;
			case RamalPackage.PIPE__SURVEYED_LENGTH:
				setSurveyedLength((Double)newValue);
				return;
			case RamalPackage.PIPE__TYPE:
				setType((PipeType)newValue);
				return;
			case RamalPackage.PIPE__BORE:
				setBore((Double)newValue);
				return;
			case RamalPackage.PIPE__HAZEN_WILLIAMS:
				setHazenWilliams((Double)newValue);
				return;
			case RamalPackage.PIPE__ROUGHNESS:
				setRoughness((Double)newValue);
				return;
			case RamalPackage.PIPE__MANNING:
				setManning((Double)newValue);
				return;
			case RamalPackage.PIPE__MINOR_LOSS:
				setMinorLoss((Double)newValue);
				return;
			case RamalPackage.PIPE__LOTS:
				setLots((Integer)newValue);
				return;
			case RamalPackage.PIPE__TRANSIT:
				setTransit((Boolean)newValue);
				return;
			case RamalPackage.PIPE__EXISTING:
				setExisting((Boolean)newValue);
				return;
			case RamalPackage.PIPE__CHECK_VALVE:
				setCheckValve((Boolean)newValue);
				return;
			case RamalPackage.PIPE__PROFILE_KEY:
				setProfileKey((String)newValue);
				return;
			case RamalPackage.PIPE__FITTINGS:
				getFittings().clear();
				getFittings().addAll((Collection<? extends Fitting>)newValue);
				return;
			case RamalPackage.PIPE__PROFILE:
				getProfile().clear();
				getProfile().addAll((Collection<? extends Station>)newValue);
				return;
			case RamalPackage.PIPE__LEAK_AREA:
				setLeakArea((Double)newValue);
				return;
			case RamalPackage.PIPE__LEAK_EXPANSION:
				setLeakExpansion((Double)newValue);
				return;
			case RamalPackage.PIPE__PAVING:
				setPaving((Paving)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case RamalPackage.PIPE__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case RamalPackage.PIPE__SURVEYED_LENGTH:
				setSurveyedLength(SURVEYED_LENGTH_EDEFAULT);
				return;
			case RamalPackage.PIPE__TYPE:
				setType((PipeType)null);
				return;
			case RamalPackage.PIPE__BORE:
				setBore(BORE_EDEFAULT);
				return;
			case RamalPackage.PIPE__HAZEN_WILLIAMS:
				setHazenWilliams(HAZEN_WILLIAMS_EDEFAULT);
				return;
			case RamalPackage.PIPE__ROUGHNESS:
				setRoughness(ROUGHNESS_EDEFAULT);
				return;
			case RamalPackage.PIPE__MANNING:
				setManning(MANNING_EDEFAULT);
				return;
			case RamalPackage.PIPE__MINOR_LOSS:
				setMinorLoss(MINOR_LOSS_EDEFAULT);
				return;
			case RamalPackage.PIPE__LOTS:
				setLots(LOTS_EDEFAULT);
				return;
			case RamalPackage.PIPE__TRANSIT:
				setTransit(TRANSIT_EDEFAULT);
				return;
			case RamalPackage.PIPE__EXISTING:
				setExisting(EXISTING_EDEFAULT);
				return;
			case RamalPackage.PIPE__CHECK_VALVE:
				setCheckValve(CHECK_VALVE_EDEFAULT);
				return;
			case RamalPackage.PIPE__PROFILE_KEY:
				setProfileKey(PROFILE_KEY_EDEFAULT);
				return;
			case RamalPackage.PIPE__FITTINGS:
				getFittings().clear();
				return;
			case RamalPackage.PIPE__PROFILE:
				getProfile().clear();
				return;
			case RamalPackage.PIPE__LEAK_AREA:
				setLeakArea(LEAK_AREA_EDEFAULT);
				return;
			case RamalPackage.PIPE__LEAK_EXPANSION:
				setLeakExpansion(LEAK_EXPANSION_EDEFAULT);
				return;
			case RamalPackage.PIPE__PAVING:
				setPaving(PAVING_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case RamalPackage.PIPE__LENGTH:
				return LENGTH_EDEFAULT == null ? length != null : !LENGTH_EDEFAULT.equals(length);
			case RamalPackage.PIPE__SURVEYED_LENGTH:
				return SURVEYED_LENGTH_EDEFAULT == null ? surveyedLength != null : !SURVEYED_LENGTH_EDEFAULT.equals(surveyedLength);
			case RamalPackage.PIPE__TYPE:
				return type != null;
			case RamalPackage.PIPE__BORE:
				return BORE_EDEFAULT == null ? bore != null : !BORE_EDEFAULT.equals(bore);
			case RamalPackage.PIPE__HAZEN_WILLIAMS:
				return HAZEN_WILLIAMS_EDEFAULT == null ? hazenWilliams != null : !HAZEN_WILLIAMS_EDEFAULT.equals(hazenWilliams);
			case RamalPackage.PIPE__ROUGHNESS:
				return ROUGHNESS_EDEFAULT == null ? roughness != null : !ROUGHNESS_EDEFAULT.equals(roughness);
			case RamalPackage.PIPE__MANNING:
				return MANNING_EDEFAULT == null ? manning != null : !MANNING_EDEFAULT.equals(manning);
			case RamalPackage.PIPE__MINOR_LOSS:
				return MINOR_LOSS_EDEFAULT == null ? minorLoss != null : !MINOR_LOSS_EDEFAULT.equals(minorLoss);
			case RamalPackage.PIPE__LOTS:
				return lots != LOTS_EDEFAULT;
			case RamalPackage.PIPE__TRANSIT:
				return transit != TRANSIT_EDEFAULT;
			case RamalPackage.PIPE__EXISTING:
				return existing != EXISTING_EDEFAULT;
			case RamalPackage.PIPE__CHECK_VALVE:
				return checkValve != CHECK_VALVE_EDEFAULT;
			case RamalPackage.PIPE__PROFILE_KEY:
				return PROFILE_KEY_EDEFAULT == null ? profileKey != null : !PROFILE_KEY_EDEFAULT.equals(profileKey);
			case RamalPackage.PIPE__FITTINGS:
				return fittings != null && !fittings.isEmpty();
			case RamalPackage.PIPE__PROFILE:
				return profile != null && !profile.isEmpty();
			case RamalPackage.PIPE__LEAK_AREA:
				return LEAK_AREA_EDEFAULT == null ? leakArea != null : !LEAK_AREA_EDEFAULT.equals(leakArea);
			case RamalPackage.PIPE__LEAK_EXPANSION:
				return LEAK_EXPANSION_EDEFAULT == null ? leakExpansion != null : !LEAK_EXPANSION_EDEFAULT.equals(leakExpansion);
			case RamalPackage.PIPE__PAVING:
				return paving != PAVING_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (length: ");
		result.append(length);
		result.append(", surveyedLength: ");
		result.append(surveyedLength);
		result.append(", bore: ");
		result.append(bore);
		result.append(", hazenWilliams: ");
		result.append(hazenWilliams);
		result.append(", roughness: ");
		result.append(roughness);
		result.append(", manning: ");
		result.append(manning);
		result.append(", minorLoss: ");
		result.append(minorLoss);
		result.append(", lots: ");
		result.append(lots);
		result.append(", transit: ");
		result.append(transit);
		result.append(", existing: ");
		result.append(existing);
		result.append(", checkValve: ");
		result.append(checkValve);
		result.append(", profileKey: ");
		result.append(profileKey);
		result.append(", leakArea: ");
		result.append(leakArea);
		result.append(", leakExpansion: ");
		result.append(leakExpansion);
		result.append(", paving: ");
		result.append(paving);
		result.append(')');
		return result.toString();
	}

} //PipeImpl

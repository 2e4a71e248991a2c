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

import org.ramal.model.PipeType;
import org.ramal.model.RamalPackage;
import org.ramal.model.Setting;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Pipe Type</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getFamily <em>Family</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getPressureClass <em>Pressure Class</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getSeries <em>Series</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getDn <em>Dn</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getOuterDiameter <em>Outer Diameter</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getWall <em>Wall</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getBore <em>Bore</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getRating <em>Rating</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getHazenWilliams <em>Hazen Williams</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getRoughness <em>Roughness</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getSurgeFactor <em>Surge Factor</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getBarLength <em>Bar Length</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getCode <em>Code</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PipeTypeImpl#getCodes <em>Codes</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PipeTypeImpl extends IdentifiedImpl implements PipeType {
	/**
	 * The default value of the '{@link #getFamily() <em>Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFamily()
	 * @generated
	 * @ordered
	 */
	protected static final String FAMILY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFamily() <em>Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFamily()
	 * @generated
	 * @ordered
	 */
	protected String family = FAMILY_EDEFAULT;

	/**
	 * The default value of the '{@link #getPressureClass() <em>Pressure Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressureClass()
	 * @generated
	 * @ordered
	 */
	protected static final String PRESSURE_CLASS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPressureClass() <em>Pressure Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressureClass()
	 * @generated
	 * @ordered
	 */
	protected String pressureClass = PRESSURE_CLASS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeries() <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeries()
	 * @generated
	 * @ordered
	 */
	protected static final String SERIES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSeries() <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeries()
	 * @generated
	 * @ordered
	 */
	protected String series = SERIES_EDEFAULT;

	/**
	 * The default value of the '{@link #getDn() <em>Dn</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDn()
	 * @generated
	 * @ordered
	 */
	protected static final int DN_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getDn() <em>Dn</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDn()
	 * @generated
	 * @ordered
	 */
	protected int dn = DN_EDEFAULT;

	/**
	 * The default value of the '{@link #getOuterDiameter() <em>Outer Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOuterDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final Double OUTER_DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOuterDiameter() <em>Outer Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOuterDiameter()
	 * @generated
	 * @ordered
	 */
	protected Double outerDiameter = OUTER_DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getWall() <em>Wall</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWall()
	 * @generated
	 * @ordered
	 */
	protected static final Double WALL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWall() <em>Wall</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWall()
	 * @generated
	 * @ordered
	 */
	protected Double wall = WALL_EDEFAULT;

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
	 * The default value of the '{@link #getRating() <em>Rating</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRating()
	 * @generated
	 * @ordered
	 */
	protected static final Double RATING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRating() <em>Rating</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRating()
	 * @generated
	 * @ordered
	 */
	protected Double rating = RATING_EDEFAULT;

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
	 * The default value of the '{@link #getSurgeFactor() <em>Surge Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSurgeFactor()
	 * @generated
	 * @ordered
	 */
	protected static final Double SURGE_FACTOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSurgeFactor() <em>Surge Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSurgeFactor()
	 * @generated
	 * @ordered
	 */
	protected Double surgeFactor = SURGE_FACTOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getBarLength() <em>Bar Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBarLength()
	 * @generated
	 * @ordered
	 */
	protected static final Double BAR_LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBarLength() <em>Bar Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBarLength()
	 * @generated
	 * @ordered
	 */
	protected Double barLength = BAR_LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getCode() <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCode()
	 * @generated
	 * @ordered
	 */
	protected static final String CODE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCode() <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCode()
	 * @generated
	 * @ordered
	 */
	protected String code = CODE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getCodes() <em>Codes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCodes()
	 * @generated
	 * @ordered
	 */
	protected EList<Setting> codes;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PipeTypeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.PIPE_TYPE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFamily() {
		return family;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFamily(String newFamily) {
		String oldFamily = family;
		family = newFamily;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE_TYPE__FAMILY, oldFamily, family));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPressureClass() {
		return pressureClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPressureClass(String newPressureClass) {
		String oldPressureClass = pressureClass;
		pressureClass = newPressureClass;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE_TYPE__PRESSURE_CLASS, oldPressureClass, pressureClass));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSeries() {
		return series;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeries(String newSeries) {
		String oldSeries = series;
		series = newSeries;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE_TYPE__SERIES, oldSeries, series));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getDn() {
		return dn;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDn(int newDn) {
		int oldDn = dn;
		dn = newDn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE_TYPE__DN, oldDn, dn));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getOuterDiameter() {
		return outerDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOuterDiameter(Double newOuterDiameter) {
		Double oldOuterDiameter = outerDiameter;
		outerDiameter = newOuterDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE_TYPE__OUTER_DIAMETER, oldOuterDiameter, outerDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getWall() {
		return wall;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWall(Double newWall) {
		Double oldWall = wall;
		wall = newWall;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE_TYPE__WALL, oldWall, wall));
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
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE_TYPE__BORE, oldBore, bore));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getRating() {
		return rating;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRating(Double newRating) {
		Double oldRating = rating;
		rating = newRating;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE_TYPE__RATING, oldRating, rating));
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
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE_TYPE__HAZEN_WILLIAMS, oldHazenWilliams, hazenWilliams));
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
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE_TYPE__ROUGHNESS, oldRoughness, roughness));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSurgeFactor() {
		return surgeFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSurgeFactor(Double newSurgeFactor) {
		Double oldSurgeFactor = surgeFactor;
		surgeFactor = newSurgeFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE_TYPE__SURGE_FACTOR, oldSurgeFactor, surgeFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBarLength() {
		return barLength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBarLength(Double newBarLength) {
		Double oldBarLength = barLength;
		barLength = newBarLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE_TYPE__BAR_LENGTH, oldBarLength, barLength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCode() {
		return code;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCode(String newCode) {
		String oldCode = code;
		code = newCode;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PIPE_TYPE__CODE, oldCode, code));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getCodes() {
		if (codes == null) {
			codes = new EObjectContainmentEList<Setting>(Setting.class, this, RamalPackage.PIPE_TYPE__CODES);
		}
		return codes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RamalPackage.PIPE_TYPE__CODES:
				return ((InternalEList<?>)getCodes()).basicRemove(otherEnd, msgs);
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
			case RamalPackage.PIPE_TYPE__FAMILY:
				return getFamily();
			case RamalPackage.PIPE_TYPE__PRESSURE_CLASS:
				return getPressureClass();
			case RamalPackage.PIPE_TYPE__SERIES:
				return getSeries();
			case RamalPackage.PIPE_TYPE__DN:
				return getDn();
			case RamalPackage.PIPE_TYPE__OUTER_DIAMETER:
				return getOuterDiameter();
			case RamalPackage.PIPE_TYPE__WALL:
				return getWall();
			case RamalPackage.PIPE_TYPE__BORE:
				return getBore();
			case RamalPackage.PIPE_TYPE__RATING:
				return getRating();
			case RamalPackage.PIPE_TYPE__HAZEN_WILLIAMS:
				return getHazenWilliams();
			case RamalPackage.PIPE_TYPE__ROUGHNESS:
				return getRoughness();
			case RamalPackage.PIPE_TYPE__SURGE_FACTOR:
				return getSurgeFactor();
			case RamalPackage.PIPE_TYPE__BAR_LENGTH:
				return getBarLength();
			case RamalPackage.PIPE_TYPE__CODE:
				return getCode();
			case RamalPackage.PIPE_TYPE__CODES:
				return getCodes();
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
			case RamalPackage.PIPE_TYPE__FAMILY:
				setFamily((String)newValue);
				return;
			case RamalPackage.PIPE_TYPE__PRESSURE_CLASS:
				setPressureClass((String)newValue);
				return;
			case RamalPackage.PIPE_TYPE__SERIES:
				setSeries((String)newValue);
				return;
			case RamalPackage.PIPE_TYPE__DN:
				setDn((Integer)newValue);
				return;
			case RamalPackage.PIPE_TYPE__OUTER_DIAMETER:
				setOuterDiameter((Double)newValue);
				return;
			case RamalPackage.PIPE_TYPE__WALL:
				setWall((Double)newValue);
				return;
			case RamalPackage.PIPE_TYPE__BORE:
				setBore((Double)newValue);
				return;
			case RamalPackage.PIPE_TYPE__RATING:
				setRating((Double)newValue);
				return;
			case RamalPackage.PIPE_TYPE__HAZEN_WILLIAMS:
				setHazenWilliams((Double)newValue);
				return;
			case RamalPackage.PIPE_TYPE__ROUGHNESS:
				setRoughness((Double)newValue);
				return;
			case RamalPackage.PIPE_TYPE__SURGE_FACTOR:
				setSurgeFactor((Double)newValue);
				return;
			case RamalPackage.PIPE_TYPE__BAR_LENGTH:
				setBarLength((Double)newValue);
				return;
			case RamalPackage.PIPE_TYPE__CODE:
				setCode((String)newValue);
				return;
			case RamalPackage.PIPE_TYPE__CODES:
				getCodes().clear();
				getCodes().addAll((Collection<? extends Setting>)newValue);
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
			case RamalPackage.PIPE_TYPE__FAMILY:
				setFamily(FAMILY_EDEFAULT);
				return;
			case RamalPackage.PIPE_TYPE__PRESSURE_CLASS:
				setPressureClass(PRESSURE_CLASS_EDEFAULT);
				return;
			case RamalPackage.PIPE_TYPE__SERIES:
				setSeries(SERIES_EDEFAULT);
				return;
			case RamalPackage.PIPE_TYPE__DN:
				setDn(DN_EDEFAULT);
				return;
			case RamalPackage.PIPE_TYPE__OUTER_DIAMETER:
				setOuterDiameter(OUTER_DIAMETER_EDEFAULT);
				return;
			case RamalPackage.PIPE_TYPE__WALL:
				setWall(WALL_EDEFAULT);
				return;
			case RamalPackage.PIPE_TYPE__BORE:
				setBore(BORE_EDEFAULT);
				return;
			case RamalPackage.PIPE_TYPE__RATING:
				setRating(RATING_EDEFAULT);
				return;
			case RamalPackage.PIPE_TYPE__HAZEN_WILLIAMS:
				setHazenWilliams(HAZEN_WILLIAMS_EDEFAULT);
				return;
			case RamalPackage.PIPE_TYPE__ROUGHNESS:
				setRoughness(ROUGHNESS_EDEFAULT);
				return;
			case RamalPackage.PIPE_TYPE__SURGE_FACTOR:
				setSurgeFactor(SURGE_FACTOR_EDEFAULT);
				return;
			case RamalPackage.PIPE_TYPE__BAR_LENGTH:
				setBarLength(BAR_LENGTH_EDEFAULT);
				return;
			case RamalPackage.PIPE_TYPE__CODE:
				setCode(CODE_EDEFAULT);
				return;
			case RamalPackage.PIPE_TYPE__CODES:
				getCodes().clear();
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
			case RamalPackage.PIPE_TYPE__FAMILY:
				return FAMILY_EDEFAULT == null ? family != null : !FAMILY_EDEFAULT.equals(family);
			case RamalPackage.PIPE_TYPE__PRESSURE_CLASS:
				return PRESSURE_CLASS_EDEFAULT == null ? pressureClass != null : !PRESSURE_CLASS_EDEFAULT.equals(pressureClass);
			case RamalPackage.PIPE_TYPE__SERIES:
				return SERIES_EDEFAULT == null ? series != null : !SERIES_EDEFAULT.equals(series);
			case RamalPackage.PIPE_TYPE__DN:
				return dn != DN_EDEFAULT;
			case RamalPackage.PIPE_TYPE__OUTER_DIAMETER:
				return OUTER_DIAMETER_EDEFAULT == null ? outerDiameter != null : !OUTER_DIAMETER_EDEFAULT.equals(outerDiameter);
			case RamalPackage.PIPE_TYPE__WALL:
				return WALL_EDEFAULT == null ? wall != null : !WALL_EDEFAULT.equals(wall);
			case RamalPackage.PIPE_TYPE__BORE:
				return BORE_EDEFAULT == null ? bore != null : !BORE_EDEFAULT.equals(bore);
			case RamalPackage.PIPE_TYPE__RATING:
				return RATING_EDEFAULT == null ? rating != null : !RATING_EDEFAULT.equals(rating);
			case RamalPackage.PIPE_TYPE__HAZEN_WILLIAMS:
				return HAZEN_WILLIAMS_EDEFAULT == null ? hazenWilliams != null : !HAZEN_WILLIAMS_EDEFAULT.equals(hazenWilliams);
			case RamalPackage.PIPE_TYPE__ROUGHNESS:
				return ROUGHNESS_EDEFAULT == null ? roughness != null : !ROUGHNESS_EDEFAULT.equals(roughness);
			case RamalPackage.PIPE_TYPE__SURGE_FACTOR:
				return SURGE_FACTOR_EDEFAULT == null ? surgeFactor != null : !SURGE_FACTOR_EDEFAULT.equals(surgeFactor);
			case RamalPackage.PIPE_TYPE__BAR_LENGTH:
				return BAR_LENGTH_EDEFAULT == null ? barLength != null : !BAR_LENGTH_EDEFAULT.equals(barLength);
			case RamalPackage.PIPE_TYPE__CODE:
				return CODE_EDEFAULT == null ? code != null : !CODE_EDEFAULT.equals(code);
			case RamalPackage.PIPE_TYPE__CODES:
				return codes != null && !codes.isEmpty();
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
		result.append(" (family: ");
		result.append(family);
		result.append(", pressureClass: ");
		result.append(pressureClass);
		result.append(", series: ");
		result.append(series);
		result.append(", dn: ");
		result.append(dn);
		result.append(", outerDiameter: ");
		result.append(outerDiameter);
		result.append(", wall: ");
		result.append(wall);
		result.append(", bore: ");
		result.append(bore);
		result.append(", rating: ");
		result.append(rating);
		result.append(", hazenWilliams: ");
		result.append(hazenWilliams);
		result.append(", roughness: ");
		result.append(roughness);
		result.append(", surgeFactor: ");
		result.append(surgeFactor);
		result.append(", barLength: ");
		result.append(barLength);
		result.append(", code: ");
		result.append(code);
		result.append(')');
		return result.toString();
	}

} //PipeTypeImpl

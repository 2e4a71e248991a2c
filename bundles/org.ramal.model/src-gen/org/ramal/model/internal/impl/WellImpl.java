/**
 */
package org.ramal.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.ramal.model.RamalPackage;
import org.ramal.model.Well;
import org.ramal.model.WellRock;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Well</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.WellImpl#getDepth <em>Depth</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WellImpl#getStaticLevel <em>Static Level</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WellImpl#getDynamicLevel <em>Dynamic Level</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WellImpl#getSafeYield <em>Safe Yield</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WellImpl#isExisting <em>Existing</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WellImpl#getRock <em>Rock</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WellImpl#getCasingDiameter <em>Casing Diameter</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WellImpl#getCasedLength <em>Cased Length</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WellImpl#getScreenLength <em>Screen Length</em>}</li>
 * </ul>
 *
 * @generated
 */
public class WellImpl extends NodeImpl implements Well {
	/**
	 * The default value of the '{@link #getDepth() <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepth()
	 * @generated
	 * @ordered
	 */
	protected static final Double DEPTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDepth() <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepth()
	 * @generated
	 * @ordered
	 */
	protected Double depth = DEPTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getStaticLevel() <em>Static Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStaticLevel()
	 * @generated
	 * @ordered
	 */
	protected static final Double STATIC_LEVEL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStaticLevel() <em>Static Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStaticLevel()
	 * @generated
	 * @ordered
	 */
	protected Double staticLevel = STATIC_LEVEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getDynamicLevel() <em>Dynamic Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDynamicLevel()
	 * @generated
	 * @ordered
	 */
	protected static final Double DYNAMIC_LEVEL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDynamicLevel() <em>Dynamic Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDynamicLevel()
	 * @generated
	 * @ordered
	 */
	protected Double dynamicLevel = DYNAMIC_LEVEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getSafeYield() <em>Safe Yield</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSafeYield()
	 * @generated
	 * @ordered
	 */
	protected static final Double SAFE_YIELD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSafeYield() <em>Safe Yield</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSafeYield()
	 * @generated
	 * @ordered
	 */
	protected Double safeYield = SAFE_YIELD_EDEFAULT;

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
	 * The default value of the '{@link #getRock() <em>Rock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRock()
	 * @generated
	 * @ordered
	 */
	protected static final WellRock ROCK_EDEFAULT = WellRock.CRYSTALLINE;

	/**
	 * The cached value of the '{@link #getRock() <em>Rock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRock()
	 * @generated
	 * @ordered
	 */
	protected WellRock rock = ROCK_EDEFAULT;

	/**
	 * The default value of the '{@link #getCasingDiameter() <em>Casing Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCasingDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final Double CASING_DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCasingDiameter() <em>Casing Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCasingDiameter()
	 * @generated
	 * @ordered
	 */
	protected Double casingDiameter = CASING_DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getCasedLength() <em>Cased Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCasedLength()
	 * @generated
	 * @ordered
	 */
	protected static final Double CASED_LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCasedLength() <em>Cased Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCasedLength()
	 * @generated
	 * @ordered
	 */
	protected Double casedLength = CASED_LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getScreenLength() <em>Screen Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScreenLength()
	 * @generated
	 * @ordered
	 */
	protected static final Double SCREEN_LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getScreenLength() <em>Screen Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScreenLength()
	 * @generated
	 * @ordered
	 */
	protected Double screenLength = SCREEN_LENGTH_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected WellImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.WELL;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDepth() {
		return depth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDepth(Double newDepth) {
		Double oldDepth = depth;
		depth = newDepth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WELL__DEPTH, oldDepth, depth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getStaticLevel() {
		return staticLevel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStaticLevel(Double newStaticLevel) {
		Double oldStaticLevel = staticLevel;
		staticLevel = newStaticLevel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WELL__STATIC_LEVEL, oldStaticLevel, staticLevel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDynamicLevel() {
		return dynamicLevel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDynamicLevel(Double newDynamicLevel) {
		Double oldDynamicLevel = dynamicLevel;
		dynamicLevel = newDynamicLevel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WELL__DYNAMIC_LEVEL, oldDynamicLevel, dynamicLevel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSafeYield() {
		return safeYield;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSafeYield(Double newSafeYield) {
		Double oldSafeYield = safeYield;
		safeYield = newSafeYield;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WELL__SAFE_YIELD, oldSafeYield, safeYield));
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
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WELL__EXISTING, oldExisting, existing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public WellRock getRock() {
		return rock;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRock(WellRock newRock) {
		WellRock oldRock = rock;
		rock = newRock == null ? ROCK_EDEFAULT : newRock;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WELL__ROCK, oldRock, rock));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCasingDiameter() {
		return casingDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCasingDiameter(Double newCasingDiameter) {
		Double oldCasingDiameter = casingDiameter;
		casingDiameter = newCasingDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WELL__CASING_DIAMETER, oldCasingDiameter, casingDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getCasedLength() {
		return casedLength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCasedLength(Double newCasedLength) {
		Double oldCasedLength = casedLength;
		casedLength = newCasedLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WELL__CASED_LENGTH, oldCasedLength, casedLength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getScreenLength() {
		return screenLength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScreenLength(Double newScreenLength) {
		Double oldScreenLength = screenLength;
		screenLength = newScreenLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WELL__SCREEN_LENGTH, oldScreenLength, screenLength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RamalPackage.WELL__DEPTH:
				return getDepth();
			case RamalPackage.WELL__STATIC_LEVEL:
				return getStaticLevel();
			case RamalPackage.WELL__DYNAMIC_LEVEL:
				return getDynamicLevel();
			case RamalPackage.WELL__SAFE_YIELD:
				return getSafeYield();
			case RamalPackage.WELL__EXISTING:
				return isExisting();
			case RamalPackage.WELL__ROCK:
				return getRock();
			case RamalPackage.WELL__CASING_DIAMETER:
				return getCasingDiameter();
			case RamalPackage.WELL__CASED_LENGTH:
				return getCasedLength();
			case RamalPackage.WELL__SCREEN_LENGTH:
				return getScreenLength();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RamalPackage.WELL__DEPTH:
				setDepth((Double)newValue);
				return;
			case RamalPackage.WELL__STATIC_LEVEL:
				setStaticLevel((Double)newValue);
				return;
			case RamalPackage.WELL__DYNAMIC_LEVEL:
				setDynamicLevel((Double)newValue);
				return;
			case RamalPackage.WELL__SAFE_YIELD:
				setSafeYield((Double)newValue);
				return;
			case RamalPackage.WELL__EXISTING:
				setExisting((Boolean)newValue);
				return;
			case RamalPackage.WELL__ROCK:
				setRock((WellRock)newValue);
				return;
			case RamalPackage.WELL__CASING_DIAMETER:
				setCasingDiameter((Double)newValue);
				return;
			case RamalPackage.WELL__CASED_LENGTH:
				setCasedLength((Double)newValue);
				return;
			case RamalPackage.WELL__SCREEN_LENGTH:
				setScreenLength((Double)newValue);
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
			case RamalPackage.WELL__DEPTH:
				setDepth(DEPTH_EDEFAULT);
				return;
			case RamalPackage.WELL__STATIC_LEVEL:
				setStaticLevel(STATIC_LEVEL_EDEFAULT);
				return;
			case RamalPackage.WELL__DYNAMIC_LEVEL:
				setDynamicLevel(DYNAMIC_LEVEL_EDEFAULT);
				return;
			case RamalPackage.WELL__SAFE_YIELD:
				setSafeYield(SAFE_YIELD_EDEFAULT);
				return;
			case RamalPackage.WELL__EXISTING:
				setExisting(EXISTING_EDEFAULT);
				return;
			case RamalPackage.WELL__ROCK:
				setRock(ROCK_EDEFAULT);
				return;
			case RamalPackage.WELL__CASING_DIAMETER:
				setCasingDiameter(CASING_DIAMETER_EDEFAULT);
				return;
			case RamalPackage.WELL__CASED_LENGTH:
				setCasedLength(CASED_LENGTH_EDEFAULT);
				return;
			case RamalPackage.WELL__SCREEN_LENGTH:
				setScreenLength(SCREEN_LENGTH_EDEFAULT);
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
			case RamalPackage.WELL__DEPTH:
				return DEPTH_EDEFAULT == null ? depth != null : !DEPTH_EDEFAULT.equals(depth);
			case RamalPackage.WELL__STATIC_LEVEL:
				return STATIC_LEVEL_EDEFAULT == null ? staticLevel != null : !STATIC_LEVEL_EDEFAULT.equals(staticLevel);
			case RamalPackage.WELL__DYNAMIC_LEVEL:
				return DYNAMIC_LEVEL_EDEFAULT == null ? dynamicLevel != null : !DYNAMIC_LEVEL_EDEFAULT.equals(dynamicLevel);
			case RamalPackage.WELL__SAFE_YIELD:
				return SAFE_YIELD_EDEFAULT == null ? safeYield != null : !SAFE_YIELD_EDEFAULT.equals(safeYield);
			case RamalPackage.WELL__EXISTING:
				return existing != EXISTING_EDEFAULT;
			case RamalPackage.WELL__ROCK:
				return rock != ROCK_EDEFAULT;
			case RamalPackage.WELL__CASING_DIAMETER:
				return CASING_DIAMETER_EDEFAULT == null ? casingDiameter != null : !CASING_DIAMETER_EDEFAULT.equals(casingDiameter);
			case RamalPackage.WELL__CASED_LENGTH:
				return CASED_LENGTH_EDEFAULT == null ? casedLength != null : !CASED_LENGTH_EDEFAULT.equals(casedLength);
			case RamalPackage.WELL__SCREEN_LENGTH:
				return SCREEN_LENGTH_EDEFAULT == null ? screenLength != null : !SCREEN_LENGTH_EDEFAULT.equals(screenLength);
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
		result.append(" (depth: ");
		result.append(depth);
		result.append(", staticLevel: ");
		result.append(staticLevel);
		result.append(", dynamicLevel: ");
		result.append(dynamicLevel);
		result.append(", safeYield: ");
		result.append(safeYield);
		result.append(", existing: ");
		result.append(existing);
		result.append(", rock: ");
		result.append(rock);
		result.append(", casingDiameter: ");
		result.append(casingDiameter);
		result.append(", casedLength: ");
		result.append(casedLength);
		result.append(", screenLength: ");
		result.append(screenLength);
		result.append(')');
		return result.toString();
	}

} //WellImpl

/**
 */
package org.ramal.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.ramal.model.Intake;
import org.ramal.model.IntakeKind;
import org.ramal.model.RamalPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Intake</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.IntakeImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.IntakeImpl#getLowestLevel <em>Lowest Level</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.IntakeImpl#getHighestLevel <em>Highest Level</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.IntakeImpl#getFirmYield <em>Firm Yield</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.IntakeImpl#isExisting <em>Existing</em>}</li>
 * </ul>
 *
 * @generated
 */
public class IntakeImpl extends NodeImpl implements Intake {
	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final IntakeKind KIND_EDEFAULT = IntakeKind.FLOATING;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected IntakeKind kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getLowestLevel() <em>Lowest Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowestLevel()
	 * @generated
	 * @ordered
	 */
	protected static final Double LOWEST_LEVEL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLowestLevel() <em>Lowest Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowestLevel()
	 * @generated
	 * @ordered
	 */
	protected Double lowestLevel = LOWEST_LEVEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getHighestLevel() <em>Highest Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHighestLevel()
	 * @generated
	 * @ordered
	 */
	protected static final Double HIGHEST_LEVEL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHighestLevel() <em>Highest Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHighestLevel()
	 * @generated
	 * @ordered
	 */
	protected Double highestLevel = HIGHEST_LEVEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getFirmYield() <em>Firm Yield</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirmYield()
	 * @generated
	 * @ordered
	 */
	protected static final Double FIRM_YIELD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFirmYield() <em>Firm Yield</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirmYield()
	 * @generated
	 * @ordered
	 */
	protected Double firmYield = FIRM_YIELD_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected IntakeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.INTAKE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public IntakeKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(IntakeKind newKind) {
		IntakeKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.INTAKE__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLowestLevel() {
		return lowestLevel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLowestLevel(Double newLowestLevel) {
		Double oldLowestLevel = lowestLevel;
		lowestLevel = newLowestLevel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.INTAKE__LOWEST_LEVEL, oldLowestLevel, lowestLevel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHighestLevel() {
		return highestLevel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHighestLevel(Double newHighestLevel) {
		Double oldHighestLevel = highestLevel;
		highestLevel = newHighestLevel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.INTAKE__HIGHEST_LEVEL, oldHighestLevel, highestLevel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFirmYield() {
		return firmYield;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFirmYield(Double newFirmYield) {
		Double oldFirmYield = firmYield;
		firmYield = newFirmYield;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.INTAKE__FIRM_YIELD, oldFirmYield, firmYield));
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
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.INTAKE__EXISTING, oldExisting, existing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RamalPackage.INTAKE__KIND:
				return getKind();
			case RamalPackage.INTAKE__LOWEST_LEVEL:
				return getLowestLevel();
			case RamalPackage.INTAKE__HIGHEST_LEVEL:
				return getHighestLevel();
			case RamalPackage.INTAKE__FIRM_YIELD:
				return getFirmYield();
			case RamalPackage.INTAKE__EXISTING:
				return isExisting();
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
			case RamalPackage.INTAKE__KIND:
				setKind((IntakeKind)newValue);
				return;
			case RamalPackage.INTAKE__LOWEST_LEVEL:
				setLowestLevel((Double)newValue);
				return;
			case RamalPackage.INTAKE__HIGHEST_LEVEL:
				setHighestLevel((Double)newValue);
				return;
			case RamalPackage.INTAKE__FIRM_YIELD:
				setFirmYield((Double)newValue);
				return;
			case RamalPackage.INTAKE__EXISTING:
				setExisting((Boolean)newValue);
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
			case RamalPackage.INTAKE__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case RamalPackage.INTAKE__LOWEST_LEVEL:
				setLowestLevel(LOWEST_LEVEL_EDEFAULT);
				return;
			case RamalPackage.INTAKE__HIGHEST_LEVEL:
				setHighestLevel(HIGHEST_LEVEL_EDEFAULT);
				return;
			case RamalPackage.INTAKE__FIRM_YIELD:
				setFirmYield(FIRM_YIELD_EDEFAULT);
				return;
			case RamalPackage.INTAKE__EXISTING:
				setExisting(EXISTING_EDEFAULT);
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
			case RamalPackage.INTAKE__KIND:
				return kind != KIND_EDEFAULT;
			case RamalPackage.INTAKE__LOWEST_LEVEL:
				return LOWEST_LEVEL_EDEFAULT == null ? lowestLevel != null : !LOWEST_LEVEL_EDEFAULT.equals(lowestLevel);
			case RamalPackage.INTAKE__HIGHEST_LEVEL:
				return HIGHEST_LEVEL_EDEFAULT == null ? highestLevel != null : !HIGHEST_LEVEL_EDEFAULT.equals(highestLevel);
			case RamalPackage.INTAKE__FIRM_YIELD:
				return FIRM_YIELD_EDEFAULT == null ? firmYield != null : !FIRM_YIELD_EDEFAULT.equals(firmYield);
			case RamalPackage.INTAKE__EXISTING:
				return existing != EXISTING_EDEFAULT;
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
		result.append(" (kind: ");
		result.append(kind);
		result.append(", lowestLevel: ");
		result.append(lowestLevel);
		result.append(", highestLevel: ");
		result.append(highestLevel);
		result.append(", firmYield: ");
		result.append(firmYield);
		result.append(", existing: ");
		result.append(existing);
		result.append(')');
		return result.toString();
	}

} //IntakeImpl

/**
 */
package org.ramal.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.ramal.model.BreakPressureTank;
import org.ramal.model.RamalPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Break Pressure Tank</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.BreakPressureTankImpl#getWaterHeight <em>Water Height</em>}</li>
 * </ul>
 *
 * @generated
 */
public class BreakPressureTankImpl extends NodeImpl implements BreakPressureTank {
	/**
	 * The default value of the '{@link #getWaterHeight() <em>Water Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWaterHeight()
	 * @generated
	 * @ordered
	 */
	protected static final Double WATER_HEIGHT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWaterHeight() <em>Water Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWaterHeight()
	 * @generated
	 * @ordered
	 */
	protected Double waterHeight = WATER_HEIGHT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BreakPressureTankImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.BREAK_PRESSURE_TANK;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getWaterHeight() {
		return waterHeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWaterHeight(Double newWaterHeight) {
		Double oldWaterHeight = waterHeight;
		waterHeight = newWaterHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.BREAK_PRESSURE_TANK__WATER_HEIGHT, oldWaterHeight, waterHeight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RamalPackage.BREAK_PRESSURE_TANK__WATER_HEIGHT:
				return getWaterHeight();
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
			case RamalPackage.BREAK_PRESSURE_TANK__WATER_HEIGHT:
				setWaterHeight((Double)newValue);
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
			case RamalPackage.BREAK_PRESSURE_TANK__WATER_HEIGHT:
				setWaterHeight(WATER_HEIGHT_EDEFAULT);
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
			case RamalPackage.BREAK_PRESSURE_TANK__WATER_HEIGHT:
				return WATER_HEIGHT_EDEFAULT == null ? waterHeight != null : !WATER_HEIGHT_EDEFAULT.equals(waterHeight);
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
		result.append(" (waterHeight: ");
		result.append(waterHeight);
		result.append(')');
		return result.toString();
	}

} //BreakPressureTankImpl

/**
 */
package org.ramal.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.ramal.model.Hydrant;
import org.ramal.model.RamalPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Hydrant</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.HydrantImpl#getFireFlow <em>Fire Flow</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.HydrantImpl#getFirePressure <em>Fire Pressure</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.HydrantImpl#getReserveHours <em>Reserve Hours</em>}</li>
 * </ul>
 *
 * @generated
 */
public class HydrantImpl extends JunctionImpl implements Hydrant {
	/**
	 * The default value of the '{@link #getFireFlow() <em>Fire Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFireFlow()
	 * @generated
	 * @ordered
	 */
	protected static final Double FIRE_FLOW_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFireFlow() <em>Fire Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFireFlow()
	 * @generated
	 * @ordered
	 */
	protected Double fireFlow = FIRE_FLOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getFirePressure() <em>Fire Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirePressure()
	 * @generated
	 * @ordered
	 */
	protected static final Double FIRE_PRESSURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFirePressure() <em>Fire Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirePressure()
	 * @generated
	 * @ordered
	 */
	protected Double firePressure = FIRE_PRESSURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getReserveHours() <em>Reserve Hours</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReserveHours()
	 * @generated
	 * @ordered
	 */
	protected static final Double RESERVE_HOURS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReserveHours() <em>Reserve Hours</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReserveHours()
	 * @generated
	 * @ordered
	 */
	protected Double reserveHours = RESERVE_HOURS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected HydrantImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.HYDRANT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFireFlow() {
		return fireFlow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFireFlow(Double newFireFlow) {
		Double oldFireFlow = fireFlow;
		fireFlow = newFireFlow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.HYDRANT__FIRE_FLOW, oldFireFlow, fireFlow));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFirePressure() {
		return firePressure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFirePressure(Double newFirePressure) {
		Double oldFirePressure = firePressure;
		firePressure = newFirePressure;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.HYDRANT__FIRE_PRESSURE, oldFirePressure, firePressure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getReserveHours() {
		return reserveHours;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReserveHours(Double newReserveHours) {
		Double oldReserveHours = reserveHours;
		reserveHours = newReserveHours;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.HYDRANT__RESERVE_HOURS, oldReserveHours, reserveHours));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RamalPackage.HYDRANT__FIRE_FLOW:
				return getFireFlow();
			case RamalPackage.HYDRANT__FIRE_PRESSURE:
				return getFirePressure();
			case RamalPackage.HYDRANT__RESERVE_HOURS:
				return getReserveHours();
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
			case RamalPackage.HYDRANT__FIRE_FLOW:
				setFireFlow((Double)newValue);
				return;
			case RamalPackage.HYDRANT__FIRE_PRESSURE:
				setFirePressure((Double)newValue);
				return;
			case RamalPackage.HYDRANT__RESERVE_HOURS:
				setReserveHours((Double)newValue);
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
			case RamalPackage.HYDRANT__FIRE_FLOW:
				setFireFlow(FIRE_FLOW_EDEFAULT);
				return;
			case RamalPackage.HYDRANT__FIRE_PRESSURE:
				setFirePressure(FIRE_PRESSURE_EDEFAULT);
				return;
			case RamalPackage.HYDRANT__RESERVE_HOURS:
				setReserveHours(RESERVE_HOURS_EDEFAULT);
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
			case RamalPackage.HYDRANT__FIRE_FLOW:
				return FIRE_FLOW_EDEFAULT == null ? fireFlow != null : !FIRE_FLOW_EDEFAULT.equals(fireFlow);
			case RamalPackage.HYDRANT__FIRE_PRESSURE:
				return FIRE_PRESSURE_EDEFAULT == null ? firePressure != null : !FIRE_PRESSURE_EDEFAULT.equals(firePressure);
			case RamalPackage.HYDRANT__RESERVE_HOURS:
				return RESERVE_HOURS_EDEFAULT == null ? reserveHours != null : !RESERVE_HOURS_EDEFAULT.equals(reserveHours);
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
		result.append(" (fireFlow: ");
		result.append(fireFlow);
		result.append(", firePressure: ");
		result.append(firePressure);
		result.append(", reserveHours: ");
		result.append(reserveHours);
		result.append(')');
		return result.toString();
	}

} //HydrantImpl

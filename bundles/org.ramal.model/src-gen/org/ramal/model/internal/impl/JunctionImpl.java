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

import org.ramal.model.Demand;
import org.ramal.model.Junction;
import org.ramal.model.RamalPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Junction</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.JunctionImpl#getLots <em>Lots</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.JunctionImpl#getMinPressure <em>Min Pressure</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.JunctionImpl#getEmitter <em>Emitter</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.JunctionImpl#getDemands <em>Demands</em>}</li>
 * </ul>
 *
 * @generated
 */
public class JunctionImpl extends NodeImpl implements Junction {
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
	 * The default value of the '{@link #getMinPressure() <em>Min Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinPressure()
	 * @generated
	 * @ordered
	 */
	protected static final Double MIN_PRESSURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMinPressure() <em>Min Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinPressure()
	 * @generated
	 * @ordered
	 */
	protected Double minPressure = MIN_PRESSURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getEmitter() <em>Emitter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEmitter()
	 * @generated
	 * @ordered
	 */
	protected static final Double EMITTER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEmitter() <em>Emitter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEmitter()
	 * @generated
	 * @ordered
	 */
	protected Double emitter = EMITTER_EDEFAULT;

	/**
	 * The cached value of the '{@link #getDemands() <em>Demands</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDemands()
	 * @generated
	 * @ordered
	 */
	protected EList<Demand> demands;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected JunctionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.JUNCTION;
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
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.JUNCTION__LOTS, oldLots, lots));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMinPressure() {
		return minPressure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinPressure(Double newMinPressure) {
		Double oldMinPressure = minPressure;
		minPressure = newMinPressure;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.JUNCTION__MIN_PRESSURE, oldMinPressure, minPressure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getEmitter() {
		return emitter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEmitter(Double newEmitter) {
		Double oldEmitter = emitter;
		emitter = newEmitter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.JUNCTION__EMITTER, oldEmitter, emitter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Demand> getDemands() {
		if (demands == null) {
			demands = new EObjectContainmentEList<Demand>(Demand.class, this, RamalPackage.JUNCTION__DEMANDS);
		}
		return demands;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RamalPackage.JUNCTION__DEMANDS:
				return ((InternalEList<?>)getDemands()).basicRemove(otherEnd, msgs);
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
			case RamalPackage.JUNCTION__LOTS:
				return getLots();
			case RamalPackage.JUNCTION__MIN_PRESSURE:
				return getMinPressure();
			case RamalPackage.JUNCTION__EMITTER:
				return getEmitter();
			case RamalPackage.JUNCTION__DEMANDS:
				return getDemands();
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
			case RamalPackage.JUNCTION__LOTS:
				setLots((Integer)newValue);
				return;
			case RamalPackage.JUNCTION__MIN_PRESSURE:
				setMinPressure((Double)newValue);
				return;
			case RamalPackage.JUNCTION__EMITTER:
				setEmitter((Double)newValue);
				return;
			case RamalPackage.JUNCTION__DEMANDS:
				getDemands().clear();
				getDemands().addAll((Collection<? extends Demand>)newValue);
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
			case RamalPackage.JUNCTION__LOTS:
				setLots(LOTS_EDEFAULT);
				return;
			case RamalPackage.JUNCTION__MIN_PRESSURE:
				setMinPressure(MIN_PRESSURE_EDEFAULT);
				return;
			case RamalPackage.JUNCTION__EMITTER:
				setEmitter(EMITTER_EDEFAULT);
				return;
			case RamalPackage.JUNCTION__DEMANDS:
				getDemands().clear();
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
			case RamalPackage.JUNCTION__LOTS:
				return lots != LOTS_EDEFAULT;
			case RamalPackage.JUNCTION__MIN_PRESSURE:
				return MIN_PRESSURE_EDEFAULT == null ? minPressure != null : !MIN_PRESSURE_EDEFAULT.equals(minPressure);
			case RamalPackage.JUNCTION__EMITTER:
				return EMITTER_EDEFAULT == null ? emitter != null : !EMITTER_EDEFAULT.equals(emitter);
			case RamalPackage.JUNCTION__DEMANDS:
				return demands != null && !demands.isEmpty();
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
		result.append(" (lots: ");
		result.append(lots);
		result.append(", minPressure: ");
		result.append(minPressure);
		result.append(", emitter: ");
		result.append(emitter);
		result.append(')');
		return result.toString();
	}

} //JunctionImpl

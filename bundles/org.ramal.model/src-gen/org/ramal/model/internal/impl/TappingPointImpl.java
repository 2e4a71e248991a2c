/**
 */
package org.ramal.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.ramal.model.Pattern;
import org.ramal.model.RamalPackage;
import org.ramal.model.TappingPoint;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Tapping Point</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.TappingPointImpl#getPressure <em>Pressure</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.TappingPointImpl#getHead <em>Head</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.TappingPointImpl#getStaticHead <em>Static Head</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.TappingPointImpl#getHeadPattern <em>Head Pattern</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TappingPointImpl extends NodeImpl implements TappingPoint {
	/**
	 * The default value of the '{@link #getPressure() <em>Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressure()
	 * @generated
	 * @ordered
	 */
	protected static final Double PRESSURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPressure() <em>Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressure()
	 * @generated
	 * @ordered
	 */
	protected Double pressure = PRESSURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getHead() <em>Head</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHead()
	 * @generated
	 * @ordered
	 */
	protected static final Double HEAD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHead() <em>Head</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHead()
	 * @generated
	 * @ordered
	 */
	protected Double head = HEAD_EDEFAULT;

	/**
	 * The default value of the '{@link #getStaticHead() <em>Static Head</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStaticHead()
	 * @generated
	 * @ordered
	 */
	protected static final Double STATIC_HEAD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStaticHead() <em>Static Head</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStaticHead()
	 * @generated
	 * @ordered
	 */
	protected Double staticHead = STATIC_HEAD_EDEFAULT;

	/**
	 * The cached value of the '{@link #getHeadPattern() <em>Head Pattern</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeadPattern()
	 * @generated
	 * @ordered
	 */
	protected Pattern headPattern;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TappingPointImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.TAPPING_POINT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getPressure() {
		return pressure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPressure(Double newPressure) {
		Double oldPressure = pressure;
		pressure = newPressure;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.TAPPING_POINT__PRESSURE, oldPressure, pressure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHead() {
		return head;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHead(Double newHead) {
		Double oldHead = head;
		head = newHead;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.TAPPING_POINT__HEAD, oldHead, head));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getStaticHead() {
		return staticHead;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStaticHead(Double newStaticHead) {
		Double oldStaticHead = staticHead;
		staticHead = newStaticHead;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.TAPPING_POINT__STATIC_HEAD, oldStaticHead, staticHead));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Pattern getHeadPattern() {
		return headPattern;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeadPattern(Pattern newHeadPattern) {
		Pattern oldHeadPattern = headPattern;
		headPattern = newHeadPattern;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.TAPPING_POINT__HEAD_PATTERN, oldHeadPattern, headPattern));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RamalPackage.TAPPING_POINT__PRESSURE:
				return getPressure();
			case RamalPackage.TAPPING_POINT__HEAD:
				return getHead();
			case RamalPackage.TAPPING_POINT__STATIC_HEAD:
				return getStaticHead();
			case RamalPackage.TAPPING_POINT__HEAD_PATTERN:
				return getHeadPattern();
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
			case RamalPackage.TAPPING_POINT__PRESSURE:
				setPressure((Double)newValue);
				return;
			case RamalPackage.TAPPING_POINT__HEAD:
				setHead((Double)newValue);
				return;
			case RamalPackage.TAPPING_POINT__STATIC_HEAD:
				setStaticHead((Double)newValue);
				return;
			case RamalPackage.TAPPING_POINT__HEAD_PATTERN:
				setHeadPattern((Pattern)newValue);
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
			case RamalPackage.TAPPING_POINT__PRESSURE:
				setPressure(PRESSURE_EDEFAULT);
				return;
			case RamalPackage.TAPPING_POINT__HEAD:
				setHead(HEAD_EDEFAULT);
				return;
			case RamalPackage.TAPPING_POINT__STATIC_HEAD:
				setStaticHead(STATIC_HEAD_EDEFAULT);
				return;
			case RamalPackage.TAPPING_POINT__HEAD_PATTERN:
				setHeadPattern((Pattern)null);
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
			case RamalPackage.TAPPING_POINT__PRESSURE:
				return PRESSURE_EDEFAULT == null ? pressure != null : !PRESSURE_EDEFAULT.equals(pressure);
			case RamalPackage.TAPPING_POINT__HEAD:
				return HEAD_EDEFAULT == null ? head != null : !HEAD_EDEFAULT.equals(head);
			case RamalPackage.TAPPING_POINT__STATIC_HEAD:
				return STATIC_HEAD_EDEFAULT == null ? staticHead != null : !STATIC_HEAD_EDEFAULT.equals(staticHead);
			case RamalPackage.TAPPING_POINT__HEAD_PATTERN:
				return headPattern != null;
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
		result.append(" (pressure: ");
		result.append(pressure);
		result.append(", head: ");
		result.append(head);
		result.append(", staticHead: ");
		result.append(staticHead);
		result.append(')');
		return result.toString();
	}

} //TappingPointImpl

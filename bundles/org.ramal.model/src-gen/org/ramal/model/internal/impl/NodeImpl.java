/**
 */
package org.ramal.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.ramal.model.Node;
import org.ramal.model.RamalPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Node</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.NodeImpl#getGround <em>Ground</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.NodeImpl#getSurveyedGround <em>Surveyed Ground</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class NodeImpl extends LocatedImpl implements Node {
	/**
	 * The default value of the '{@link #getGround() <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGround()
	 * @generated
	 * @ordered
	 */
	protected static final Double GROUND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGround() <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGround()
	 * @generated
	 * @ordered
	 */
	protected Double ground = GROUND_EDEFAULT;

	/**
	 * The default value of the '{@link #getSurveyedGround() <em>Surveyed Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSurveyedGround()
	 * @generated
	 * @ordered
	 */
	protected static final Double SURVEYED_GROUND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSurveyedGround() <em>Surveyed Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSurveyedGround()
	 * @generated
	 * @ordered
	 */
	protected Double surveyedGround = SURVEYED_GROUND_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected NodeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.NODE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getGround() {
		return ground;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGround(Double newGround) {
		Double oldGround = ground;
		ground = newGround;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.NODE__GROUND, oldGround, ground));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSurveyedGround() {
		return surveyedGround;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSurveyedGround(Double newSurveyedGround) {
		Double oldSurveyedGround = surveyedGround;
		surveyedGround = newSurveyedGround;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.NODE__SURVEYED_GROUND, oldSurveyedGround, surveyedGround));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RamalPackage.NODE__GROUND:
				return getGround();
			case RamalPackage.NODE__SURVEYED_GROUND:
				return getSurveyedGround();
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
			case RamalPackage.NODE__GROUND:
				setGround((Double)newValue);
				return;
			case RamalPackage.NODE__SURVEYED_GROUND:
				setSurveyedGround((Double)newValue);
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
			case RamalPackage.NODE__GROUND:
				setGround(GROUND_EDEFAULT);
				return;
			case RamalPackage.NODE__SURVEYED_GROUND:
				setSurveyedGround(SURVEYED_GROUND_EDEFAULT);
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
			case RamalPackage.NODE__GROUND:
				return GROUND_EDEFAULT == null ? ground != null : !GROUND_EDEFAULT.equals(ground);
			case RamalPackage.NODE__SURVEYED_GROUND:
				return SURVEYED_GROUND_EDEFAULT == null ? surveyedGround != null : !SURVEYED_GROUND_EDEFAULT.equals(surveyedGround);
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
		result.append(" (ground: ");
		result.append(ground);
		result.append(", surveyedGround: ");
		result.append(surveyedGround);
		result.append(')');
		return result.toString();
	}

} //NodeImpl

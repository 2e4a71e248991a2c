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

import org.ramal.model.Node;
import org.ramal.model.Piece;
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
 *   <li>{@link org.ramal.model.internal.impl.NodeImpl#isOwnPieces <em>Own Pieces</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.NodeImpl#getPieces <em>Pieces</em>}</li>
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
	 * The default value of the '{@link #isOwnPieces() <em>Own Pieces</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOwnPieces()
	 * @generated
	 * @ordered
	 */
	protected static final boolean OWN_PIECES_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isOwnPieces() <em>Own Pieces</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOwnPieces()
	 * @generated
	 * @ordered
	 */
	protected boolean ownPieces = OWN_PIECES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getPieces() <em>Pieces</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPieces()
	 * @generated
	 * @ordered
	 */
	protected EList<Piece> pieces;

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
	public boolean isOwnPieces() {
		return ownPieces;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOwnPieces(boolean newOwnPieces) {
		boolean oldOwnPieces = ownPieces;
		ownPieces = newOwnPieces;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.NODE__OWN_PIECES, oldOwnPieces, ownPieces));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Piece> getPieces() {
		if (pieces == null) {
			pieces = new EObjectContainmentEList<Piece>(Piece.class, this, RamalPackage.NODE__PIECES);
		}
		return pieces;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RamalPackage.NODE__PIECES:
				return ((InternalEList<?>)getPieces()).basicRemove(otherEnd, msgs);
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
			case RamalPackage.NODE__GROUND:
				return getGround();
			case RamalPackage.NODE__SURVEYED_GROUND:
				return getSurveyedGround();
			case RamalPackage.NODE__OWN_PIECES:
				return isOwnPieces();
			case RamalPackage.NODE__PIECES:
				return getPieces();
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
			case RamalPackage.NODE__GROUND:
				setGround((Double)newValue);
				return;
			case RamalPackage.NODE__SURVEYED_GROUND:
				setSurveyedGround((Double)newValue);
				return;
			case RamalPackage.NODE__OWN_PIECES:
				setOwnPieces((Boolean)newValue);
				return;
			case RamalPackage.NODE__PIECES:
				getPieces().clear();
				getPieces().addAll((Collection<? extends Piece>)newValue);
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
			case RamalPackage.NODE__OWN_PIECES:
				setOwnPieces(OWN_PIECES_EDEFAULT);
				return;
			case RamalPackage.NODE__PIECES:
				getPieces().clear();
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
			case RamalPackage.NODE__OWN_PIECES:
				return ownPieces != OWN_PIECES_EDEFAULT;
			case RamalPackage.NODE__PIECES:
				return pieces != null && !pieces.isEmpty();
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
		result.append(", ownPieces: ");
		result.append(ownPieces);
		result.append(')');
		return result.toString();
	}

} //NodeImpl

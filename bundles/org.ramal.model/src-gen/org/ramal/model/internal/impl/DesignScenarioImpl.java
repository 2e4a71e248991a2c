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

import org.ramal.model.DesignScenario;
import org.ramal.model.RamalPackage;
import org.ramal.model.ScenarioChange;
import org.ramal.model.ScenarioKind;
import org.ramal.model.Setting;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Design Scenario</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.DesignScenarioImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.DesignScenarioImpl#isAlternative <em>Alternative</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.DesignScenarioImpl#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.DesignScenarioImpl#getChanges <em>Changes</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DesignScenarioImpl extends IdentifiedImpl implements DesignScenario {
	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final ScenarioKind KIND_EDEFAULT = ScenarioKind.CUSTOM;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected ScenarioKind kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #isAlternative() <em>Alternative</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAlternative()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ALTERNATIVE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isAlternative() <em>Alternative</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAlternative()
	 * @generated
	 * @ordered
	 */
	protected boolean alternative = ALTERNATIVE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getParameters() <em>Parameters</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameters()
	 * @generated
	 * @ordered
	 */
	protected EList<Setting> parameters;

	/**
	 * The cached value of the '{@link #getChanges() <em>Changes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChanges()
	 * @generated
	 * @ordered
	 */
	protected EList<ScenarioChange> changes;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DesignScenarioImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.DESIGN_SCENARIO;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ScenarioKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(ScenarioKind newKind) {
		ScenarioKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.DESIGN_SCENARIO__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAlternative() {
		return alternative;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAlternative(boolean newAlternative) {
		boolean oldAlternative = alternative;
		alternative = newAlternative;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.DESIGN_SCENARIO__ALTERNATIVE, oldAlternative, alternative));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getParameters() {
		if (parameters == null) {
			parameters = new EObjectContainmentEList<Setting>(Setting.class, this, RamalPackage.DESIGN_SCENARIO__PARAMETERS);
		}
		return parameters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ScenarioChange> getChanges() {
		if (changes == null) {
			changes = new EObjectContainmentEList<ScenarioChange>(ScenarioChange.class, this, RamalPackage.DESIGN_SCENARIO__CHANGES);
		}
		return changes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RamalPackage.DESIGN_SCENARIO__PARAMETERS:
				return ((InternalEList<?>)getParameters()).basicRemove(otherEnd, msgs);
			case RamalPackage.DESIGN_SCENARIO__CHANGES:
				return ((InternalEList<?>)getChanges()).basicRemove(otherEnd, msgs);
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
			case RamalPackage.DESIGN_SCENARIO__KIND:
				return getKind();
			case RamalPackage.DESIGN_SCENARIO__ALTERNATIVE:
				return isAlternative();
			case RamalPackage.DESIGN_SCENARIO__PARAMETERS:
				return getParameters();
			case RamalPackage.DESIGN_SCENARIO__CHANGES:
				return getChanges();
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
			case RamalPackage.DESIGN_SCENARIO__KIND:
				setKind((ScenarioKind)newValue);
				return;
			case RamalPackage.DESIGN_SCENARIO__ALTERNATIVE:
				setAlternative((Boolean)newValue);
				return;
			case RamalPackage.DESIGN_SCENARIO__PARAMETERS:
				getParameters().clear();
				getParameters().addAll((Collection<? extends Setting>)newValue);
				return;
			case RamalPackage.DESIGN_SCENARIO__CHANGES:
				getChanges().clear();
				getChanges().addAll((Collection<? extends ScenarioChange>)newValue);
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
			case RamalPackage.DESIGN_SCENARIO__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case RamalPackage.DESIGN_SCENARIO__ALTERNATIVE:
				setAlternative(ALTERNATIVE_EDEFAULT);
				return;
			case RamalPackage.DESIGN_SCENARIO__PARAMETERS:
				getParameters().clear();
				return;
			case RamalPackage.DESIGN_SCENARIO__CHANGES:
				getChanges().clear();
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
			case RamalPackage.DESIGN_SCENARIO__KIND:
				return kind != KIND_EDEFAULT;
			case RamalPackage.DESIGN_SCENARIO__ALTERNATIVE:
				return alternative != ALTERNATIVE_EDEFAULT;
			case RamalPackage.DESIGN_SCENARIO__PARAMETERS:
				return parameters != null && !parameters.isEmpty();
			case RamalPackage.DESIGN_SCENARIO__CHANGES:
				return changes != null && !changes.isEmpty();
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
		result.append(", alternative: ");
		result.append(alternative);
		result.append(')');
		return result.toString();
	}

} //DesignScenarioImpl

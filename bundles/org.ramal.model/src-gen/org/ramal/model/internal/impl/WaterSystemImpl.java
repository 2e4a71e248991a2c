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
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.ramal.model.Acceptance;
import org.ramal.model.BudgetLine;
import org.ramal.model.CriteriaProfile;
import org.ramal.model.DesignScenario;
import org.ramal.model.House;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.RamalPackage;
import org.ramal.model.Rule;
import org.ramal.model.Setting;
import org.ramal.model.WaterSystem;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Water System</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#getDescription <em>Description</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#getCriteria <em>Criteria</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#getNodes <em>Nodes</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#getLinks <em>Links</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#getHouses <em>Houses</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#getAcceptances <em>Acceptances</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#getBudgetLines <em>Budget Lines</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#isSimulated <em>Simulated</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#getRules <em>Rules</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#getKeptSections <em>Kept Sections</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#getScenarios <em>Scenarios</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.WaterSystemImpl#getApplied <em>Applied</em>}</li>
 * </ul>
 *
 * @generated
 */
public class WaterSystemImpl extends MinimalEObjectImpl.Container implements WaterSystem {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected static final String DESCRIPTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected String description = DESCRIPTION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getCriteria() <em>Criteria</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCriteria()
	 * @generated
	 * @ordered
	 */
	protected CriteriaProfile criteria;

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
	 * The cached value of the '{@link #getNodes() <em>Nodes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNodes()
	 * @generated
	 * @ordered
	 */
	protected EList<Node> nodes;

	/**
	 * The cached value of the '{@link #getLinks() <em>Links</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLinks()
	 * @generated
	 * @ordered
	 */
	protected EList<Link> links;

	/**
	 * The cached value of the '{@link #getHouses() <em>Houses</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHouses()
	 * @generated
	 * @ordered
	 */
	protected EList<House> houses;

	/**
	 * The cached value of the '{@link #getAcceptances() <em>Acceptances</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAcceptances()
	 * @generated
	 * @ordered
	 */
	protected EList<Acceptance> acceptances;

	/**
	 * The cached value of the '{@link #getBudgetLines() <em>Budget Lines</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBudgetLines()
	 * @generated
	 * @ordered
	 */
	protected EList<BudgetLine> budgetLines;

	/**
	 * The default value of the '{@link #isSimulated() <em>Simulated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSimulated()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SIMULATED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSimulated() <em>Simulated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSimulated()
	 * @generated
	 * @ordered
	 */
	protected boolean simulated = SIMULATED_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRules() <em>Rules</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRules()
	 * @generated
	 * @ordered
	 */
	protected EList<Rule> rules;

	/**
	 * The cached value of the '{@link #getKeptSections() <em>Kept Sections</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKeptSections()
	 * @generated
	 * @ordered
	 */
	protected EList<Setting> keptSections;

	/**
	 * The cached value of the '{@link #getScenarios() <em>Scenarios</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScenarios()
	 * @generated
	 * @ordered
	 */
	protected EList<DesignScenario> scenarios;

	/**
	 * The cached value of the '{@link #getApplied() <em>Applied</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getApplied()
	 * @generated
	 * @ordered
	 */
	protected DesignScenario applied;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected WaterSystemImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.WATER_SYSTEM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WATER_SYSTEM__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDescription() {
		return description;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDescription(String newDescription) {
		String oldDescription = description;
		description = newDescription;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WATER_SYSTEM__DESCRIPTION, oldDescription, description));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CriteriaProfile getCriteria() {
		return criteria;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCriteria(CriteriaProfile newCriteria) {
		CriteriaProfile oldCriteria = criteria;
		criteria = newCriteria;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WATER_SYSTEM__CRITERIA, oldCriteria, criteria));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getParameters() {
		if (parameters == null) {
			parameters = new EObjectContainmentEList<Setting>(Setting.class, this, RamalPackage.WATER_SYSTEM__PARAMETERS);
		}
		return parameters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Node> getNodes() {
		if (nodes == null) {
			nodes = new EObjectContainmentEList<Node>(Node.class, this, RamalPackage.WATER_SYSTEM__NODES);
		}
		return nodes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Link> getLinks() {
		if (links == null) {
			links = new EObjectContainmentEList<Link>(Link.class, this, RamalPackage.WATER_SYSTEM__LINKS);
		}
		return links;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<House> getHouses() {
		if (houses == null) {
			houses = new EObjectContainmentEList<House>(House.class, this, RamalPackage.WATER_SYSTEM__HOUSES);
		}
		return houses;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Acceptance> getAcceptances() {
		if (acceptances == null) {
			acceptances = new EObjectContainmentEList<Acceptance>(Acceptance.class, this, RamalPackage.WATER_SYSTEM__ACCEPTANCES);
		}
		return acceptances;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<BudgetLine> getBudgetLines() {
		if (budgetLines == null) {
			budgetLines = new EObjectContainmentEList<BudgetLine>(BudgetLine.class, this, RamalPackage.WATER_SYSTEM__BUDGET_LINES);
		}
		return budgetLines;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSimulated() {
		return simulated;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSimulated(boolean newSimulated) {
		boolean oldSimulated = simulated;
		simulated = newSimulated;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WATER_SYSTEM__SIMULATED, oldSimulated, simulated));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Rule> getRules() {
		if (rules == null) {
			rules = new EObjectContainmentEList<Rule>(Rule.class, this, RamalPackage.WATER_SYSTEM__RULES);
		}
		return rules;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getKeptSections() {
		if (keptSections == null) {
			keptSections = new EObjectContainmentEList<Setting>(Setting.class, this, RamalPackage.WATER_SYSTEM__KEPT_SECTIONS);
		}
		return keptSections;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<DesignScenario> getScenarios() {
		if (scenarios == null) {
			scenarios = new EObjectContainmentEList<DesignScenario>(DesignScenario.class, this, RamalPackage.WATER_SYSTEM__SCENARIOS);
		}
		return scenarios;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DesignScenario getApplied() {
		return applied;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setApplied(DesignScenario newApplied) {
		DesignScenario oldApplied = applied;
		applied = newApplied;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.WATER_SYSTEM__APPLIED, oldApplied, applied));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RamalPackage.WATER_SYSTEM__PARAMETERS:
				return ((InternalEList<?>)getParameters()).basicRemove(otherEnd, msgs);
			case RamalPackage.WATER_SYSTEM__NODES:
				return ((InternalEList<?>)getNodes()).basicRemove(otherEnd, msgs);
			case RamalPackage.WATER_SYSTEM__LINKS:
				return ((InternalEList<?>)getLinks()).basicRemove(otherEnd, msgs);
			case RamalPackage.WATER_SYSTEM__HOUSES:
				return ((InternalEList<?>)getHouses()).basicRemove(otherEnd, msgs);
			case RamalPackage.WATER_SYSTEM__ACCEPTANCES:
				return ((InternalEList<?>)getAcceptances()).basicRemove(otherEnd, msgs);
			case RamalPackage.WATER_SYSTEM__BUDGET_LINES:
				return ((InternalEList<?>)getBudgetLines()).basicRemove(otherEnd, msgs);
			case RamalPackage.WATER_SYSTEM__RULES:
				return ((InternalEList<?>)getRules()).basicRemove(otherEnd, msgs);
			case RamalPackage.WATER_SYSTEM__KEPT_SECTIONS:
				return ((InternalEList<?>)getKeptSections()).basicRemove(otherEnd, msgs);
			case RamalPackage.WATER_SYSTEM__SCENARIOS:
				return ((InternalEList<?>)getScenarios()).basicRemove(otherEnd, msgs);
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
			case RamalPackage.WATER_SYSTEM__NAME:
				return getName();
			case RamalPackage.WATER_SYSTEM__DESCRIPTION:
				return getDescription();
			case RamalPackage.WATER_SYSTEM__CRITERIA:
				return getCriteria();
			case RamalPackage.WATER_SYSTEM__PARAMETERS:
				return getParameters();
			case RamalPackage.WATER_SYSTEM__NODES:
				return getNodes();
			case RamalPackage.WATER_SYSTEM__LINKS:
				return getLinks();
			case RamalPackage.WATER_SYSTEM__HOUSES:
				return getHouses();
			case RamalPackage.WATER_SYSTEM__ACCEPTANCES:
				return getAcceptances();
			case RamalPackage.WATER_SYSTEM__BUDGET_LINES:
				return getBudgetLines();
			case RamalPackage.WATER_SYSTEM__SIMULATED:
				return isSimulated();
			case RamalPackage.WATER_SYSTEM__RULES:
				return getRules();
			case RamalPackage.WATER_SYSTEM__KEPT_SECTIONS:
				return getKeptSections();
			case RamalPackage.WATER_SYSTEM__SCENARIOS:
				return getScenarios();
			case RamalPackage.WATER_SYSTEM__APPLIED:
				return getApplied();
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
			case RamalPackage.WATER_SYSTEM__NAME:
				setName((String)newValue);
				return;
			case RamalPackage.WATER_SYSTEM__DESCRIPTION:
				setDescription((String)newValue);
				return;
			case RamalPackage.WATER_SYSTEM__CRITERIA:
				setCriteria((CriteriaProfile)newValue);
				return;
			case RamalPackage.WATER_SYSTEM__PARAMETERS:
				getParameters().clear();
				getParameters().addAll((Collection<? extends Setting>)newValue);
				return;
			case RamalPackage.WATER_SYSTEM__NODES:
				getNodes().clear();
				getNodes().addAll((Collection<? extends Node>)newValue);
				return;
			case RamalPackage.WATER_SYSTEM__LINKS:
				getLinks().clear();
				getLinks().addAll((Collection<? extends Link>)newValue);
				return;
			case RamalPackage.WATER_SYSTEM__HOUSES:
				getHouses().clear();
				getHouses().addAll((Collection<? extends House>)newValue);
				return;
			case RamalPackage.WATER_SYSTEM__ACCEPTANCES:
				getAcceptances().clear();
				getAcceptances().addAll((Collection<? extends Acceptance>)newValue);
				return;
			case RamalPackage.WATER_SYSTEM__BUDGET_LINES:
				getBudgetLines().clear();
				getBudgetLines().addAll((Collection<? extends BudgetLine>)newValue);
				return;
			case RamalPackage.WATER_SYSTEM__SIMULATED:
				setSimulated((Boolean)newValue);
				return;
			case RamalPackage.WATER_SYSTEM__RULES:
				getRules().clear();
				getRules().addAll((Collection<? extends Rule>)newValue);
				return;
			case RamalPackage.WATER_SYSTEM__KEPT_SECTIONS:
				getKeptSections().clear();
				getKeptSections().addAll((Collection<? extends Setting>)newValue);
				return;
			case RamalPackage.WATER_SYSTEM__SCENARIOS:
				getScenarios().clear();
				getScenarios().addAll((Collection<? extends DesignScenario>)newValue);
				return;
			case RamalPackage.WATER_SYSTEM__APPLIED:
				setApplied((DesignScenario)newValue);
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
			case RamalPackage.WATER_SYSTEM__NAME:
				setName(NAME_EDEFAULT);
				return;
			case RamalPackage.WATER_SYSTEM__DESCRIPTION:
				setDescription(DESCRIPTION_EDEFAULT);
				return;
			case RamalPackage.WATER_SYSTEM__CRITERIA:
				setCriteria((CriteriaProfile)null);
				return;
			case RamalPackage.WATER_SYSTEM__PARAMETERS:
				getParameters().clear();
				return;
			case RamalPackage.WATER_SYSTEM__NODES:
				getNodes().clear();
				return;
			case RamalPackage.WATER_SYSTEM__LINKS:
				getLinks().clear();
				return;
			case RamalPackage.WATER_SYSTEM__HOUSES:
				getHouses().clear();
				return;
			case RamalPackage.WATER_SYSTEM__ACCEPTANCES:
				getAcceptances().clear();
				return;
			case RamalPackage.WATER_SYSTEM__BUDGET_LINES:
				getBudgetLines().clear();
				return;
			case RamalPackage.WATER_SYSTEM__SIMULATED:
				setSimulated(SIMULATED_EDEFAULT);
				return;
			case RamalPackage.WATER_SYSTEM__RULES:
				getRules().clear();
				return;
			case RamalPackage.WATER_SYSTEM__KEPT_SECTIONS:
				getKeptSections().clear();
				return;
			case RamalPackage.WATER_SYSTEM__SCENARIOS:
				getScenarios().clear();
				return;
			case RamalPackage.WATER_SYSTEM__APPLIED:
				setApplied((DesignScenario)null);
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
			case RamalPackage.WATER_SYSTEM__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case RamalPackage.WATER_SYSTEM__DESCRIPTION:
				return DESCRIPTION_EDEFAULT == null ? description != null : !DESCRIPTION_EDEFAULT.equals(description);
			case RamalPackage.WATER_SYSTEM__CRITERIA:
				return criteria != null;
			case RamalPackage.WATER_SYSTEM__PARAMETERS:
				return parameters != null && !parameters.isEmpty();
			case RamalPackage.WATER_SYSTEM__NODES:
				return nodes != null && !nodes.isEmpty();
			case RamalPackage.WATER_SYSTEM__LINKS:
				return links != null && !links.isEmpty();
			case RamalPackage.WATER_SYSTEM__HOUSES:
				return houses != null && !houses.isEmpty();
			case RamalPackage.WATER_SYSTEM__ACCEPTANCES:
				return acceptances != null && !acceptances.isEmpty();
			case RamalPackage.WATER_SYSTEM__BUDGET_LINES:
				return budgetLines != null && !budgetLines.isEmpty();
			case RamalPackage.WATER_SYSTEM__SIMULATED:
				return simulated != SIMULATED_EDEFAULT;
			case RamalPackage.WATER_SYSTEM__RULES:
				return rules != null && !rules.isEmpty();
			case RamalPackage.WATER_SYSTEM__KEPT_SECTIONS:
				return keptSections != null && !keptSections.isEmpty();
			case RamalPackage.WATER_SYSTEM__SCENARIOS:
				return scenarios != null && !scenarios.isEmpty();
			case RamalPackage.WATER_SYSTEM__APPLIED:
				return applied != null;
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
		result.append(" (name: ");
		result.append(name);
		result.append(", description: ");
		result.append(description);
		result.append(", simulated: ");
		result.append(simulated);
		result.append(')');
		return result.toString();
	}

} //WaterSystemImpl

/**
 */
package org.ramal.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Water System</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One graph of nodes and links with its parameters. Every part is optional.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.WaterSystem#getName <em>Name</em>}</li>
 *   <li>{@link org.ramal.model.WaterSystem#getDescription <em>Description</em>}</li>
 *   <li>{@link org.ramal.model.WaterSystem#getCriteria <em>Criteria</em>}</li>
 *   <li>{@link org.ramal.model.WaterSystem#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.ramal.model.WaterSystem#getNodes <em>Nodes</em>}</li>
 *   <li>{@link org.ramal.model.WaterSystem#getLinks <em>Links</em>}</li>
 *   <li>{@link org.ramal.model.WaterSystem#getHouses <em>Houses</em>}</li>
 *   <li>{@link org.ramal.model.WaterSystem#getAcceptances <em>Acceptances</em>}</li>
 *   <li>{@link org.ramal.model.WaterSystem#getBudgetLines <em>Budget Lines</em>}</li>
 *   <li>{@link org.ramal.model.WaterSystem#isSimulated <em>Simulated</em>}</li>
 *   <li>{@link org.ramal.model.WaterSystem#getRules <em>Rules</em>}</li>
 *   <li>{@link org.ramal.model.WaterSystem#getKeptSections <em>Kept Sections</em>}</li>
 *   <li>{@link org.ramal.model.WaterSystem#getScenarios <em>Scenarios</em>}</li>
 *   <li>{@link org.ramal.model.WaterSystem#getApplied <em>Applied</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getWaterSystem()
 * @model
 * @generated
 */
public interface WaterSystem extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.ramal.model.RamalPackage#getWaterSystem_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.ramal.model.WaterSystem#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Description</em>' attribute.
	 * @see #setDescription(String)
	 * @see org.ramal.model.RamalPackage#getWaterSystem_Description()
	 * @model
	 * @generated
	 */
	String getDescription();

	/**
	 * Sets the value of the '{@link org.ramal.model.WaterSystem#getDescription <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' attribute.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(String value);

	/**
	 * Returns the value of the '<em><b>Criteria</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Criteria</em>' reference.
	 * @see #setCriteria(CriteriaProfile)
	 * @see org.ramal.model.RamalPackage#getWaterSystem_Criteria()
	 * @model resolveProxies="false"
	 * @generated
	 */
	CriteriaProfile getCriteria();

	/**
	 * Sets the value of the '{@link org.ramal.model.WaterSystem#getCriteria <em>Criteria</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Criteria</em>' reference.
	 * @see #getCriteria()
	 * @generated
	 */
	void setCriteria(CriteriaProfile value);

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Overrides the criteria profile. Keys of plug-ins that are not installed are kept.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getWaterSystem_Parameters()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getParameters();

	/**
	 * Returns the value of the '<em><b>Nodes</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Node}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Nodes</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getWaterSystem_Nodes()
	 * @model containment="true"
	 * @generated
	 */
	EList<Node> getNodes();

	/**
	 * Returns the value of the '<em><b>Links</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Link}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Links</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getWaterSystem_Links()
	 * @model containment="true"
	 * @generated
	 */
	EList<Link> getLinks();

	/**
	 * Returns the value of the '<em><b>Houses</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.House}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Houses</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getWaterSystem_Houses()
	 * @model containment="true"
	 * @generated
	 */
	EList<House> getHouses();

	/**
	 * Returns the value of the '<em><b>Acceptances</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Acceptance}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Acceptances</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getWaterSystem_Acceptances()
	 * @model containment="true"
	 * @generated
	 */
	EList<Acceptance> getAcceptances();

	/**
	 * Returns the value of the '<em><b>Budget Lines</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.BudgetLine}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Budget Lines</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getWaterSystem_BudgetLines()
	 * @model containment="true"
	 * @generated
	 */
	EList<BudgetLine> getBudgetLines();

	/**
	 * Returns the value of the '<em><b>Simulated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The graph is solved as it stands, as EPANET would: nothing is sized, and pumps follow their curves.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Simulated</em>' attribute.
	 * @see #setSimulated(boolean)
	 * @see org.ramal.model.RamalPackage#getWaterSystem_Simulated()
	 * @model
	 * @generated
	 */
	boolean isSimulated();

	/**
	 * Sets the value of the '{@link org.ramal.model.WaterSystem#isSimulated <em>Simulated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Simulated</em>' attribute.
	 * @see #isSimulated()
	 * @generated
	 */
	void setSimulated(boolean value);

	/**
	 * Returns the value of the '<em><b>Rules</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Rule}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rules</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getWaterSystem_Rules()
	 * @model containment="true"
	 * @generated
	 */
	EList<Rule> getRules();

	/**
	 * Returns the value of the '<em><b>Kept Sections</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Parts of an EPANET file that no calculation uses, by section, to be written back.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kept Sections</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getWaterSystem_KeptSections()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getKeptSections();

	/**
	 * Returns the value of the '<em><b>Scenarios</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.DesignScenario}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Scenarios</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getWaterSystem_Scenarios()
	 * @model containment="true"
	 * @generated
	 */
	EList<DesignScenario> getScenarios();

	/**
	 * Returns the value of the '<em><b>Applied</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Set only in the copy that is calculated for a scenario, and never saved.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Applied</em>' reference.
	 * @see #setApplied(DesignScenario)
	 * @see org.ramal.model.RamalPackage#getWaterSystem_Applied()
	 * @model resolveProxies="false" transient="true"
	 * @generated
	 */
	DesignScenario getApplied();

	/**
	 * Sets the value of the '{@link org.ramal.model.WaterSystem#getApplied <em>Applied</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Applied</em>' reference.
	 * @see #getApplied()
	 * @generated
	 */
	void setApplied(DesignScenario value);

} // WaterSystem

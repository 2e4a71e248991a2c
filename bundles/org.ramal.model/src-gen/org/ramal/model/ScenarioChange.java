/**
 */
package org.ramal.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Scenario Change</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What a scenario does to one node or link.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.ScenarioChange#getKind <em>Kind</em>}</li>
 *   <li>{@link org.ramal.model.ScenarioChange#getNode <em>Node</em>}</li>
 *   <li>{@link org.ramal.model.ScenarioChange#getLink <em>Link</em>}</li>
 *   <li>{@link org.ramal.model.ScenarioChange#getFlow <em>Flow</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getScenarioChange()
 * @model
 * @generated
 */
public interface ScenarioChange extends EObject {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.ramal.model.ChangeKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.ramal.model.ChangeKind
	 * @see #setKind(ChangeKind)
	 * @see org.ramal.model.RamalPackage#getScenarioChange_Kind()
	 * @model
	 * @generated
	 */
	ChangeKind getKind();

	/**
	 * Sets the value of the '{@link org.ramal.model.ScenarioChange#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.ramal.model.ChangeKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(ChangeKind value);

	/**
	 * Returns the value of the '<em><b>Node</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Node</em>' reference.
	 * @see #setNode(Node)
	 * @see org.ramal.model.RamalPackage#getScenarioChange_Node()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Node getNode();

	/**
	 * Sets the value of the '{@link org.ramal.model.ScenarioChange#getNode <em>Node</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Node</em>' reference.
	 * @see #getNode()
	 * @generated
	 */
	void setNode(Node value);

	/**
	 * Returns the value of the '<em><b>Link</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Link</em>' reference.
	 * @see #setLink(Link)
	 * @see org.ramal.model.RamalPackage#getScenarioChange_Link()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Link getLink();

	/**
	 * Sets the value of the '{@link org.ramal.model.ScenarioChange#getLink <em>Link</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Link</em>' reference.
	 * @see #getLink()
	 * @generated
	 */
	void setLink(Link value);

	/**
	 * Returns the value of the '<em><b>Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The extra flow at the peak hour.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Flow</em>' attribute.
	 * @see #setFlow(Double)
	 * @see org.ramal.model.RamalPackage#getScenarioChange_Flow()
	 * @model annotation="urn:ramal:field unit='L/s' range='[0,)'"
	 * @generated
	 */
	Double getFlow();

	/**
	 * Sets the value of the '{@link org.ramal.model.ScenarioChange#getFlow <em>Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flow</em>' attribute.
	 * @see #getFlow()
	 * @generated
	 */
	void setFlow(Double value);

} // ScenarioChange

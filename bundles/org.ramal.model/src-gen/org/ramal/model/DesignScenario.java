/**
 */
package org.ramal.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Design Scenario</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A named set of changes to a system. Its id is its name.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.DesignScenario#getKind <em>Kind</em>}</li>
 *   <li>{@link org.ramal.model.DesignScenario#isAlternative <em>Alternative</em>}</li>
 *   <li>{@link org.ramal.model.DesignScenario#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.ramal.model.DesignScenario#getChanges <em>Changes</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getDesignScenario()
 * @model
 * @generated
 */
public interface DesignScenario extends Identified {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.ramal.model.ScenarioKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.ramal.model.ScenarioKind
	 * @see #setKind(ScenarioKind)
	 * @see org.ramal.model.RamalPackage#getDesignScenario_Kind()
	 * @model
	 * @generated
	 */
	ScenarioKind getKind();

	/**
	 * Sets the value of the '{@link org.ramal.model.DesignScenario#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.ramal.model.ScenarioKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(ScenarioKind value);

	/**
	 * Returns the value of the '<em><b>Alternative</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It is designed and priced on its own, and does not hold the sizes of the base design.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Alternative</em>' attribute.
	 * @see #setAlternative(boolean)
	 * @see org.ramal.model.RamalPackage#getDesignScenario_Alternative()
	 * @model
	 * @generated
	 */
	boolean isAlternative();

	/**
	 * Sets the value of the '{@link org.ramal.model.DesignScenario#isAlternative <em>Alternative</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Alternative</em>' attribute.
	 * @see #isAlternative()
	 * @generated
	 */
	void setAlternative(boolean value);

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Overrides those of the system.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getDesignScenario_Parameters()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getParameters();

	/**
	 * Returns the value of the '<em><b>Changes</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.ScenarioChange}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Changes</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getDesignScenario_Changes()
	 * @model containment="true"
	 * @generated
	 */
	EList<ScenarioChange> getChanges();

} // DesignScenario

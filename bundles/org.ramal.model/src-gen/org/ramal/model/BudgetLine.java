/**
 */
package org.ramal.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Budget Line</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A line that the designer adds to a system's budget.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.BudgetLine#getStage <em>Stage</em>}</li>
 *   <li>{@link org.ramal.model.BudgetLine#getCode <em>Code</em>}</li>
 *   <li>{@link org.ramal.model.BudgetLine#getDescription <em>Description</em>}</li>
 *   <li>{@link org.ramal.model.BudgetLine#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.ramal.model.BudgetLine#getQuantity <em>Quantity</em>}</li>
 *   <li>{@link org.ramal.model.BudgetLine#getPrice <em>Price</em>}</li>
 *   <li>{@link org.ramal.model.BudgetLine#isSupply <em>Supply</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getBudgetLine()
 * @model
 * @generated
 */
public interface BudgetLine extends EObject {
	/**
	 * Returns the value of the '<em><b>Stage</b></em>' attribute.
	 * The literals are from the enumeration {@link org.ramal.model.Stage}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stage</em>' attribute.
	 * @see org.ramal.model.Stage
	 * @see #setStage(Stage)
	 * @see org.ramal.model.RamalPackage#getBudgetLine_Stage()
	 * @model
	 * @generated
	 */
	Stage getStage();

	/**
	 * Sets the value of the '{@link org.ramal.model.BudgetLine#getStage <em>Stage</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stage</em>' attribute.
	 * @see org.ramal.model.Stage
	 * @see #getStage()
	 * @generated
	 */
	void setStage(Stage value);

	/**
	 * Returns the value of the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Code</em>' attribute.
	 * @see #setCode(String)
	 * @see org.ramal.model.RamalPackage#getBudgetLine_Code()
	 * @model
	 * @generated
	 */
	String getCode();

	/**
	 * Sets the value of the '{@link org.ramal.model.BudgetLine#getCode <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Code</em>' attribute.
	 * @see #getCode()
	 * @generated
	 */
	void setCode(String value);

	/**
	 * Returns the value of the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Description</em>' attribute.
	 * @see #setDescription(String)
	 * @see org.ramal.model.RamalPackage#getBudgetLine_Description()
	 * @model
	 * @generated
	 */
	String getDescription();

	/**
	 * Sets the value of the '{@link org.ramal.model.BudgetLine#getDescription <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' attribute.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(String value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.ramal.model.RamalPackage#getBudgetLine_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.ramal.model.BudgetLine#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Quantity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Quantity</em>' attribute.
	 * @see #setQuantity(Double)
	 * @see org.ramal.model.RamalPackage#getBudgetLine_Quantity()
	 * @model annotation="urn:ramal:field range='[0,1000000000]'"
	 * @generated
	 */
	Double getQuantity();

	/**
	 * Sets the value of the '{@link org.ramal.model.BudgetLine#getQuantity <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Quantity</em>' attribute.
	 * @see #getQuantity()
	 * @generated
	 */
	void setQuantity(Double value);

	/**
	 * Returns the value of the '<em><b>Price</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The unit cost in reais; null takes that of the code.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Price</em>' attribute.
	 * @see #setPrice(Double)
	 * @see org.ramal.model.RamalPackage#getBudgetLine_Price()
	 * @model annotation="urn:ramal:field range='(0,1000000000]'"
	 * @generated
	 */
	Double getPrice();

	/**
	 * Sets the value of the '{@link org.ramal.model.BudgetLine#getPrice <em>Price</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Price</em>' attribute.
	 * @see #getPrice()
	 * @generated
	 */
	void setPrice(Double value);

	/**
	 * Returns the value of the '<em><b>Supply</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Supply</em>' attribute.
	 * @see #setSupply(boolean)
	 * @see org.ramal.model.RamalPackage#getBudgetLine_Supply()
	 * @model
	 * @generated
	 */
	boolean isSupply();

	/**
	 * Sets the value of the '{@link org.ramal.model.BudgetLine#isSupply <em>Supply</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Supply</em>' attribute.
	 * @see #isSupply()
	 * @generated
	 */
	void setSupply(boolean value);

} // BudgetLine

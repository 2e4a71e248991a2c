/**
 */
package org.ramal.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Price Table</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Unit costs from one source.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.PriceTable#getSource <em>Source</em>}</li>
 *   <li>{@link org.ramal.model.PriceTable#getState <em>State</em>}</li>
 *   <li>{@link org.ramal.model.PriceTable#getMonth <em>Month</em>}</li>
 *   <li>{@link org.ramal.model.PriceTable#getRegime <em>Regime</em>}</li>
 *   <li>{@link org.ramal.model.PriceTable#getKind <em>Kind</em>}</li>
 *   <li>{@link org.ramal.model.PriceTable#isIllustrative <em>Illustrative</em>}</li>
 *   <li>{@link org.ramal.model.PriceTable#getData <em>Data</em>}</li>
 *   <li>{@link org.ramal.model.PriceTable#isOwnNumbering <em>Own Numbering</em>}</li>
 *   <li>{@link org.ramal.model.PriceTable#getParts <em>Parts</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getPriceTable()
 * @model
 * @generated
 */
public interface PriceTable extends EObject {
	/**
	 * Returns the value of the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Source</em>' attribute.
	 * @see #setSource(String)
	 * @see org.ramal.model.RamalPackage#getPriceTable_Source()
	 * @model
	 * @generated
	 */
	String getSource();

	/**
	 * Sets the value of the '{@link org.ramal.model.PriceTable#getSource <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' attribute.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(String value);

	/**
	 * Returns the value of the '<em><b>State</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>State</em>' attribute.
	 * @see #setState(String)
	 * @see org.ramal.model.RamalPackage#getPriceTable_State()
	 * @model
	 * @generated
	 */
	String getState();

	/**
	 * Sets the value of the '{@link org.ramal.model.PriceTable#getState <em>State</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>State</em>' attribute.
	 * @see #getState()
	 * @generated
	 */
	void setState(String value);

	/**
	 * Returns the value of the '<em><b>Month</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Month</em>' attribute.
	 * @see #setMonth(String)
	 * @see org.ramal.model.RamalPackage#getPriceTable_Month()
	 * @model
	 * @generated
	 */
	String getMonth();

	/**
	 * Sets the value of the '{@link org.ramal.model.PriceTable#getMonth <em>Month</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Month</em>' attribute.
	 * @see #getMonth()
	 * @generated
	 */
	void setMonth(String value);

	/**
	 * Returns the value of the '<em><b>Regime</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The payroll regime.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Regime</em>' attribute.
	 * @see #setRegime(String)
	 * @see org.ramal.model.RamalPackage#getPriceTable_Regime()
	 * @model
	 * @generated
	 */
	String getRegime();

	/**
	 * Sets the value of the '{@link org.ramal.model.PriceTable#getRegime <em>Regime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Regime</em>' attribute.
	 * @see #getRegime()
	 * @generated
	 */
	void setRegime(String value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.ramal.model.PriceKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.ramal.model.PriceKind
	 * @see #setKind(PriceKind)
	 * @see org.ramal.model.RamalPackage#getPriceTable_Kind()
	 * @model
	 * @generated
	 */
	PriceKind getKind();

	/**
	 * Sets the value of the '{@link org.ramal.model.PriceTable#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.ramal.model.PriceKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(PriceKind value);

	/**
	 * Returns the value of the '<em><b>Illustrative</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The prices are made up, and no budget may be signed on them.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Illustrative</em>' attribute.
	 * @see #setIllustrative(boolean)
	 * @see org.ramal.model.RamalPackage#getPriceTable_Illustrative()
	 * @model
	 * @generated
	 */
	boolean isIllustrative();

	/**
	 * Sets the value of the '{@link org.ramal.model.PriceTable#isIllustrative <em>Illustrative</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Illustrative</em>' attribute.
	 * @see #isIllustrative()
	 * @generated
	 */
	void setIllustrative(boolean value);

	/**
	 * Returns the value of the '<em><b>Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A line for each item: code, cost, unit and description, separated by bars.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Data</em>' attribute.
	 * @see #setData(String)
	 * @see org.ramal.model.RamalPackage#getPriceTable_Data()
	 * @model
	 * @generated
	 */
	String getData();

	/**
	 * Sets the value of the '{@link org.ramal.model.PriceTable#getData <em>Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Data</em>' attribute.
	 * @see #getData()
	 * @generated
	 */
	void setData(String value);

	/**
	 * Returns the value of the '<em><b>Own Numbering</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its numbers are its own, so the catalogue's SINAPI codes mean nothing in it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Own Numbering</em>' attribute.
	 * @see #setOwnNumbering(boolean)
	 * @see org.ramal.model.RamalPackage#getPriceTable_OwnNumbering()
	 * @model
	 * @generated
	 */
	boolean isOwnNumbering();

	/**
	 * Sets the value of the '{@link org.ramal.model.PriceTable#isOwnNumbering <em>Own Numbering</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Own Numbering</em>' attribute.
	 * @see #isOwnNumbering()
	 * @generated
	 */
	void setOwnNumbering(boolean value);

	/**
	 * Returns the value of the '<em><b>Parts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The inputs and coefficients of its compositions.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parts</em>' attribute.
	 * @see #setParts(String)
	 * @see org.ramal.model.RamalPackage#getPriceTable_Parts()
	 * @model
	 * @generated
	 */
	String getParts();

	/**
	 * Sets the value of the '{@link org.ramal.model.PriceTable#getParts <em>Parts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Parts</em>' attribute.
	 * @see #getParts()
	 * @generated
	 */
	void setParts(String value);

} // PriceTable

/**
 */
package org.ramal.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Article</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A piece or a service, in all its sizes.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Article#getKind <em>Kind</em>}</li>
 *   <li>{@link org.ramal.model.Article#getName <em>Name</em>}</li>
 *   <li>{@link org.ramal.model.Article#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.ramal.model.Article#getFamily <em>Family</em>}</li>
 *   <li>{@link org.ramal.model.Article#getOtherFamily <em>Other Family</em>}</li>
 *   <li>{@link org.ramal.model.Article#getSizes <em>Sizes</em>}</li>
 *   <li>{@link org.ramal.model.Article#getCode <em>Code</em>}</li>
 *   <li>{@link org.ramal.model.Article#isService <em>Service</em>}</li>
 *   <li>{@link org.ramal.model.Article#getCodes <em>Codes</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getArticle()
 * @model
 * @generated
 */
public interface Article extends Identified {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the bill of materials uses it as, such as tee or saddle.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see #setKind(String)
	 * @see org.ramal.model.RamalPackage#getArticle_Kind()
	 * @model
	 * @generated
	 */
	String getKind();

	/**
	 * Sets the value of the '{@link org.ramal.model.Article#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see #getKind()
	 * @generated
	 */
	void setKind(String value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.ramal.model.RamalPackage#getArticle_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.ramal.model.Article#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.ramal.model.RamalPackage#getArticle_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.ramal.model.Article#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The pipe family that it fits.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Family</em>' attribute.
	 * @see #setFamily(String)
	 * @see org.ramal.model.RamalPackage#getArticle_Family()
	 * @model
	 * @generated
	 */
	String getFamily();

	/**
	 * Sets the value of the '{@link org.ramal.model.Article#getFamily <em>Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Family</em>' attribute.
	 * @see #getFamily()
	 * @generated
	 */
	void setFamily(String value);

	/**
	 * Returns the value of the '<em><b>Other Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The family at an adapter's other end.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Other Family</em>' attribute.
	 * @see #setOtherFamily(String)
	 * @see org.ramal.model.RamalPackage#getArticle_OtherFamily()
	 * @model
	 * @generated
	 */
	String getOtherFamily();

	/**
	 * Sets the value of the '{@link org.ramal.model.Article#getOtherFamily <em>Other Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Other Family</em>' attribute.
	 * @see #getOtherFamily()
	 * @generated
	 */
	void setOtherFamily(String value);

	/**
	 * Returns the value of the '<em><b>Sizes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its DNs, each with its price code where it has one: 50=7048 75x50=11493 150.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sizes</em>' attribute.
	 * @see #setSizes(String)
	 * @see org.ramal.model.RamalPackage#getArticle_Sizes()
	 * @model
	 * @generated
	 */
	String getSizes();

	/**
	 * Sets the value of the '{@link org.ramal.model.Article#getSizes <em>Sizes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sizes</em>' attribute.
	 * @see #getSizes()
	 * @generated
	 */
	void setSizes(String value);

	/**
	 * Returns the value of the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The price code of an article that has no sizes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Code</em>' attribute.
	 * @see #setCode(String)
	 * @see org.ramal.model.RamalPackage#getArticle_Code()
	 * @model
	 * @generated
	 */
	String getCode();

	/**
	 * Sets the value of the '{@link org.ramal.model.Article#getCode <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Code</em>' attribute.
	 * @see #getCode()
	 * @generated
	 */
	void setCode(String value);

	/**
	 * Returns the value of the '<em><b>Service</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It is work, and not a supply, which has a BDI of its own.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Service</em>' attribute.
	 * @see #setService(boolean)
	 * @see org.ramal.model.RamalPackage#getArticle_Service()
	 * @model
	 * @generated
	 */
	boolean isService();

	/**
	 * Sets the value of the '{@link org.ramal.model.Article#isService <em>Service</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Service</em>' attribute.
	 * @see #isService()
	 * @generated
	 */
	void setService(boolean value);

	/**
	 * Returns the value of the '<em><b>Codes</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * By the name of a source of prices, its codes there.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Codes</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getArticle_Codes()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getCodes();

} // Article

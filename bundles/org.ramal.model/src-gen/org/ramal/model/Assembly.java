/**
 */
package org.ramal.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Assembly</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A unit of the works, such as a well or a valve box, as the parts that it is budgeted by.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Assembly#getName <em>Name</em>}</li>
 *   <li>{@link org.ramal.model.Assembly#getParts <em>Parts</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getAssembly()
 * @model
 * @generated
 */
public interface Assembly extends Identified {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.ramal.model.RamalPackage#getAssembly_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.ramal.model.Assembly#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Parts</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.AssemblyPart}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parts</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getAssembly_Parts()
	 * @model containment="true"
	 * @generated
	 */
	EList<AssemblyPart> getParts();

} // Assembly

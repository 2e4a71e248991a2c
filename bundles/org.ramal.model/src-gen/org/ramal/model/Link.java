/**
 */
package org.ramal.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Link</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Link#getFrom <em>From</em>}</li>
 *   <li>{@link org.ramal.model.Link#getTo <em>To</em>}</li>
 *   <li>{@link org.ramal.model.Link#getStatus <em>Status</em>}</li>
 *   <li>{@link org.ramal.model.Link#getVertices <em>Vertices</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getLink()
 * @model abstract="true"
 * @generated
 */
public interface Link extends Element {
	/**
	 * Returns the value of the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' reference.
	 * @see #setFrom(Node)
	 * @see org.ramal.model.RamalPackage#getLink_From()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Node getFrom();

	/**
	 * Sets the value of the '{@link org.ramal.model.Link#getFrom <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' reference.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(Node value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To</em>' reference.
	 * @see #setTo(Node)
	 * @see org.ramal.model.RamalPackage#getLink_To()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Node getTo();

	/**
	 * Sets the value of the '{@link org.ramal.model.Link#getTo <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' reference.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(Node value);

	/**
	 * Returns the value of the '<em><b>Status</b></em>' attribute.
	 * The literals are from the enumeration {@link org.ramal.model.LinkStatus}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Status</em>' attribute.
	 * @see org.ramal.model.LinkStatus
	 * @see #setStatus(LinkStatus)
	 * @see org.ramal.model.RamalPackage#getLink_Status()
	 * @model
	 * @generated
	 */
	LinkStatus getStatus();

	/**
	 * Sets the value of the '{@link org.ramal.model.Link#getStatus <em>Status</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Status</em>' attribute.
	 * @see org.ramal.model.LinkStatus
	 * @see #getStatus()
	 * @generated
	 */
	void setStatus(LinkStatus value);

	/**
	 * Returns the value of the '<em><b>Vertices</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Point}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The bends on the plan, in order from the start to the end.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Vertices</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getLink_Vertices()
	 * @model containment="true"
	 * @generated
	 */
	EList<Point> getVertices();

} // Link
